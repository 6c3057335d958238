<script lang="ts">
  import { effectsInWords, effectTable } from '../../../analysis/experiments/effect-table.ts';
  import type { Effects } from '../../../analysis/experiments/effects.ts';
  import { withUnit } from '../../../analysis/experiments/grouping.ts';
  import Choice from '../../shared/Choice.svelte';
  import TableCard from '../../shared/TableCard.svelte';
  import { view } from '../view.svelte.ts';

  const { effects }: { effects: Effects } = $props();

  const MOST_SHOWN = 120;
  const { response, factor, classes, control } = $derived(effects);
</script>

<TableCard title="Effects" source={response.setting.outline.name} table={() => effectTable(effects)}>
  {#snippet controls()}
    {#if factor && control !== undefined}
      <Choice
        label="Control"
        options={classes.map(({ label }, value) => ({ label: withUnit(factor, label), value }))}
        bind:value={() => control, (chosen) => (view.plot.control = chosen)}
      />
    {/if}
  {/snippet}
  {#each effectsInWords(effects) as { header, rows, note }, place (place)}
    <table>
      <thead>
        <tr>
          {#each header as heading, column (column)}<th>{heading}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, MOST_SHOWN) as cells, row (row)}
          <tr>
            {#each cells as { text, detail }, column (column)}
              <td class:estimate={column > 0 && detail}>
                {text}{#if detail}<span class="muted">{` ${detail}`}</span>{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="muted">
      {note}
      {#if rows.length > MOST_SHOWN}The CSV file has all {rows.length} rows.{/if}
    </p>
  {/each}
</TableCard>

<style>
  td span {
    display: block;
    font-weight: 400;
  }
  .estimate {
    font-weight: 600;
  }
  td:not(:first-child) {
    white-space: nowrap;
  }
  p {
    margin-block: 6px;
  }
</style>
