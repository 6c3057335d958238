<!-- The mean food web of each treatment, or the difference between two. -->
<script lang="ts">
  import type { ExperimentOutline } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import DifferenceWeb from '../../results/web/in-time/DifferenceWeb.svelte';
  import WebPanels from '../../results/web/in-time/WebPanels.svelte';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { view } from '../view.svelte.ts';
  import FactorControls from './FactorControls.svelte';
  import { groupTreatments } from '../../../analysis/experiments/grouping.ts';
  import { meanCommunities } from './mean-communities.ts';

  const { outline, done }: { outline: ExperimentOutline; done: number } = $props();

  const MODES = [
    { value: false, label: 'Side by side' },
    { value: true, label: 'Difference of two' },
  ];
  let isDifference = $state(false);
  const chosen = $state([0, 1]);

  const split = $derived(view.plot.curvesBy);
  const query = new Query(
    () => ({ ...groupTreatments(outline, split, [split], view.plot.held), done }),
    async ({ lines }) => {
      const webs = await api.experiments.meanWebs(
        outline.name,
        lines.map(({ treatments }) => treatments),
      );
      return meanCommunities(
        outline,
        webs,
        lines.map(({ label }) => label),
      );
    },
  );
  const options = $derived(query.answer?.map(({ title }, value) => ({ value, label: title })) ?? []);
  const canDiffer = $derived(options.length > 1);
  const pair = $derived(chosen.map((index) => Math.min(index, options.length - 1)));
</script>

<div class="row controls">
  <FactorControls label="Webs by" {outline} {split} onsplit={(factor) => (view.plot.curvesBy = factor)} />
  {#if canDiffer}
    <Choice label="Show" options={MODES} bind:value={isDifference} />
    {#each isDifference ? pair : [] as index, side (side)}
      <Choice label={'AB'[side]} {options} bind:value={() => index, (wanted) => (chosen[side] = wanted)} />
    {/each}
  {/if}
</div>

<Answered {query}>
  {#snippet children(communities, { notes })}
    {#if communities.length === 0}
      <EmptyState title="No run of these treatments has finished yet" />
    {:else if isDifference && canDiffer}
      <DifferenceWeb first={communities[pair[0]]} second={communities[pair[1]]} source={outline.name} />
    {:else}
      <WebPanels
        title="Mean food webs"
        {communities}
        source={outline.name}
        scope={[
          'means a day over all days and runs',
          ...notes.map((note) => note.replace(/^Lines:/, 'by')),
          '† is lost in every run',
        ].join('; ')}
      />
    {/if}
  {/snippet}
</Answered>

<style>
  .controls {
    flex-wrap: wrap;
    gap: 6px 16px;
  }
</style>
