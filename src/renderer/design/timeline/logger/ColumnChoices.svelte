<!-- Which columns are read, and how. -->
<script lang="ts">
  import {
    type Column,
    DATE_ORDER_NAMES,
    DATE_ORDERS,
    TEMPERATURE_UNITS,
    UNIT_NAMES,
  } from '../../../../tables/dated/index.ts';
  import { formatNumber } from '../../../../analysis/format.ts';
  import type { Draft } from './draft.svelte.ts';
  import TypedField from '../../../shared/fields/TypedField.svelte';

  const { draft }: { draft: Draft } = $props();

  const hasOneOrder = $derived(draft.table?.dates.every(({ parts }) => parts[0] > 99));
  const reference = $derived(draft.plan?.weather?.wetness?.reference);
</script>

{#snippet columns(offered: Column[])}
  {#each offered as column (column)}
    <option value={column}>
      {column.number}{column.heading && `: ${column.heading}`} ({formatNumber(column.lowest)} to {formatNumber(
        column.highest,
      )})
    </option>
  {/each}
{/snippet}

<div class="choices">
  <label>
    <span>Temperature column</span>
    <select class:open={!draft.column} bind:value={draft.column}>
      <option value={undefined} disabled>Choose…</option>
      {@render columns(draft.offered)}
    </select>
  </label>
  <label>
    <span>Unit</span>
    <select class:open={draft.column && !draft.unit} bind:value={draft.unit}>
      <option value={undefined} disabled>Choose…</option>
      {#each TEMPERATURE_UNITS as unit (unit)}<option value={unit}>{UNIT_NAMES[unit]}</option>{/each}
    </select>
  </label>
  <label>
    <span>Order of dates</span>
    <select class:open={!draft.order} disabled={hasOneOrder} bind:value={draft.order}>
      <option value={undefined} disabled>Choose…</option>
      {#each DATE_ORDERS as order (order)}<option value={order}>{DATE_ORDER_NAMES[order]}</option>{/each}
    </select>
  </label>
  <label>
    <span>Moisture column</span>
    <select bind:value={draft.moistureColumn} onchange={() => (draft.referenceText = '')}>
      <option value={undefined}>None</option>
      {@render columns(draft.offered)}
    </select>
  </label>
  {#if draft.moistureColumn}
    <label>
      <span>Moisture at wetness 1</span>
      <TypedField
        kind="number"
        placeholder="median{reference ? `, ${formatNumber(reference, 4)}` : ''}"
        bind:text={draft.referenceText}
      />
    </label>
  {/if}
</div>

<style>
  .choices {
    display: grid;
    grid-template-columns: 4fr 125px 165px 3fr 140px;
    gap: 10px;
  }
  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
  }
  span {
    color: var(--muted);
    font-size: 12px;
  }
  .open {
    border-color: var(--accent);
    background-color: var(--accent-soft);
  }
</style>
