<script lang="ts">
  import { untrack } from 'svelte';
  import type { RunRecord } from '../../workbench/api/types.ts';
  import Dialog from '../shared/Dialog.svelte';
  import { formatCount } from '../../analysis/format.ts';
  import type { Answerable } from '../shared/dialogs.svelte.ts';
  import TypedField from '../shared/fields/TypedField.svelte';
  import { parseNumber } from '../../params/index.ts';

  let { record, done }: { record: RunRecord } & Answerable<number> = $props();

  const population = $derived(record.summary?.species.reduce((total, { population }) => total + population, 0) ?? 0);
  let text = $state(untrack(() => String(Number((2 * Math.max(1, population)).toPrecision(2)))));
  const limit = $derived(parseNumber(text) ?? NaN);
  const enough = $derived(Number.isSafeInteger(limit) && limit > population);
</script>

<Dialog title="Resume with a higher limit" onclose={done} onsubmit={() => enough && done(limit)}>
  <p>{record.reason}</p>
  <label class="row">
    New population limit <TypedField kind="integer" size={12} bind:text /> animals
  </label>
  {#if !enough}
    <p class="problem" role="alert">Give a whole number above the {formatCount(population)} animals there are now.</p>
  {/if}
  {#snippet actions()}
    <button type="button" onclick={() => done()}>Cancel</button>
    <button type="submit" class="primary" aria-disabled={!enough}>Resume</button>
  {/snippet}
</Dialog>
