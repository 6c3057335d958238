<script lang="ts">
  import { missingValuesInWords } from '../../../analysis/experiments/effect-table.ts';
  import { effectsOf, splitOf } from '../../../analysis/experiments/effects.ts';
  import type { ExperimentOutline } from '../../../workbench/api/types.ts';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { countingShown } from '../../shared/counting.svelte.ts';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { view } from '../view.svelte.ts';
  import EffectsPlot from './EffectsPlot.svelte';
  import EffectTable from './EffectTable.svelte';
  import FactorControls from './FactorControls.svelte';
  import { chosenResponse } from './plot-choices.ts';
  import RankingView from './RankingView.svelte';
  import ResponseControls from './ResponseControls.svelte';

  const { outline, done }: { outline: ExperimentOutline; done: number } = $props();

  const plot = $derived(view.plot);
  const response = $derived(chosenResponse(outline, plot));
  const { kind } = $derived(outline.design);
  const query = new Query(
    () => (kind === 'screening' ? undefined : { response, done }),
    (asked) => api.experiments.measure(outline.name, asked.response.query),
  );
</script>

<div class="row controls">
  <ResponseControls {response} />
  {#if kind !== 'screening'}
    {#if outline.factors.length > 1}
      <Choice
        label="Against"
        options={outline.factors.map(({ label }, value) => ({ label, value }))}
        bind:value={() => plot.across, (across) => Object.assign(plot, { across, control: undefined })}
      />
    {/if}
    <FactorControls
      {outline}
      across={plot.across}
      split={splitOf(outline, plot)}
      onsplit={(factor) => (plot.split = factor)}
    />
  {/if}
</div>

{#if kind === 'screening'}
  <RankingView {outline} {response} {done} />
{:else}
  <Answered {query}>
    {#snippet children(measured, asked)}
      {@const effects = effectsOf(asked.response, measured, plot)}
      {#if measured.unrecorded && measured.runs.length === 0}
        <EmptyState
          title="These runs did not record adults and juveniles"
          message="To get them, make the experiment again."
        />
      {:else}
        <div class="effects">
          <EffectsPlot {effects} />
          <EffectTable {effects} />
        </div>{/if}
      <p class="muted small">
        {asked.response.definition}
        {#if asked.response.asks.includes('counting')}
          {countingShown(outline.hasRealSize)
            .notes.map((note) => `${note}.`)
            .join(' ')}
        {/if}
        <b>{missingValuesInWords(measured).join(' ')}</b>
        {#if !(asked.response.setting.event && plot.byDay)}Click a point to open its run.{/if}
      </p>
    {/snippet}
  </Answered>
{/if}

<style>
  .controls {
    flex-wrap: wrap;
    row-gap: 6px;
  }
  .effects {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 4fr);
    gap: 10px;
    min-height: 0;
  }
</style>
