<!-- Under a plot of numbers: which treatment of the user's own counts it shows. Without counts there is nothing. -->
<script lang="ts">
  import { counts, treatmentLabel } from '../state/counts.svelte.ts';
  import Choice from './Choice.svelte';

  /** `matching` is for a plot that finds the treatment of each line by itself. */
  const { note, matching = false }: { note: string; matching?: boolean } = $props();

  const options = $derived([
    ...(matching ? [{ value: undefined, label: 'those of each line' }] : []),
    ...(counts.current?.record.treatments ?? []).map(({ name }) => ({ value: name, label: treatmentLabel(name) })),
    { value: null, label: 'hidden' },
  ]);
  const chosen = $derived(matching && counts.wanted === undefined ? undefined : counts.plotted);
</script>

{#if counts.current}
  <div class="row">
    <Choice label="Your counts" {options} bind:value={() => chosen, (name) => (counts.wanted = name)} />
    {#if chosen !== null}<span class="muted small">{note}</span>{/if}
  </div>
{/if}

<style>
  .row {
    flex-wrap: nowrap;
  }
</style>
