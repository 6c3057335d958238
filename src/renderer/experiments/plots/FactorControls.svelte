<!-- Which factor splits the lines, and what becomes of those that the plot does not show. -->
<script lang="ts">
  import type { ExperimentOutline } from '../../../workbench/api/types.ts';
  import Choice from '../../shared/Choice.svelte';
  import { view } from '../view.svelte.ts';
  import { ANY, fineClasses } from '../../../analysis/experiments/grouping.ts';

  interface Props {
    outline: ExperimentOutline;
    /** The factor on the x axis, if one is. */
    across?: number;
    split: number;
    label?: string;
    onsplit: (factor: number) => void;
  }
  const { outline, across, split, label: splitLabel = 'Lines by', onsplit }: Props = $props();

  const free = $derived(
    outline.factors.map(({ label }, value) => ({ label, value })).filter(({ value }) => value !== across),
  );
</script>

{#if free.length > 0}
  <Choice label={splitLabel} options={[{ value: ANY, label: 'nothing' }, ...free]} bind:value={() => split, onsplit} />
{/if}
{#each free.filter(({ value }) => value !== split) as { label, value: factor } (factor)}
  {@const levels = fineClasses(outline, factor).map((level, value) => ({ value, label: level.label }))}
  {#if levels.length > 1}
    <Choice
      {label}
      options={[{ value: ANY, label: 'pooled' }, ...levels]}
      bind:value={() => view.plot.held[factor] ?? ANY, (level) => (view.plot.held[factor] = level)}
    />
  {/if}
{/each}
