<script lang="ts">
  import { effectsOf, splitOf } from '../../../analysis/experiments/effects.ts';
  import { ANY } from '../../../analysis/experiments/grouping.ts';
  import { responsesOffered } from '../../../analysis/experiments/responses.ts';
  import { formatCount, plural } from '../../../analysis/format.ts';
  import type { ExperimentOutline } from '../../../workbench/api/types.ts';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import WholeNumberField from '../../shared/fields/WholeNumberField.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { view } from '../view.svelte.ts';
  import EffectsPlot from './EffectsPlot.svelte';
  import EffectTable from './EffectTable.svelte';
  import FactorControls from './FactorControls.svelte';
  import { chosenResponse } from './plot-choices.ts';
  import RankingView from './RankingView.svelte';

  const { outline, done }: { outline: ExperimentOutline; done: number } = $props();

  const plot = $derived(view.plot);
  const response = $derived(chosenResponse(outline, plot));
  const { asks } = $derived(response);
  const { days, event } = $derived(response.setting);
  const { kind } = $derived(outline.design);
  const groups = $derived([...Map.groupBy(responsesOffered(outline), ({ group }) => group)]);
  const species = $derived(outline.species.map((label, value) => ({ label, value })));
  const query = new Query(
    () => (kind === 'screening' ? undefined : { response, done }),
    (asked) => api.experiments.measure(outline.name, asked.response.query),
  );

  function setDay(end: 'from' | 'to', day: number): void {
    plot.days =
      end === 'from' ? { from: day, to: Math.max(day, days.to) } : { from: Math.min(day, days.from), to: day };
  }
</script>

<div class="row controls">
  <label class="muted small">
    Show
    <select bind:value={() => response.query.id, (id) => (plot.measure = id)}>
      {#each groups as [group, members] (group)}
        <optgroup label={group}>
          {#each members as { id, name, needs } (id)}
            {@const lacking = needs?.(outline)}<option value={id} disabled={lacking !== undefined}>
              {name}{lacking && ` (needs ${lacking})`}
            </option>{/each}
        </optgroup>
      {/each}
    </select>
  </label>
  {#if asks.includes('window')}
    <Choice
      label="Over"
      options={[
        { value: 'whole', label: 'the whole run' },
        { value: 'end', label: 'its last tenth' },
      ]}
      bind:value={plot.window}
    />
  {:else if asks.includes('one species')}
    <Choice
      label="Species"
      options={species}
      bind:value={() => Math.max(0, plot.species), (index) => (plot.species = index)}
    />
  {:else if asks.includes('species')}
    <Choice label="Species" options={[{ value: ANY, label: 'all' }, ...species]} bind:value={plot.species} />
  {/if}
  {#if asks.includes('days')}
    <span class="muted small">
      Days
      <WholeNumberField
        label="First day"
        value={days.from}
        min={0}
        max={outline.lastDay}
        onchange={(day) => setDay('from', day)}
      />
      to
      <WholeNumberField
        label="Last day"
        value={days.to}
        min={0}
        max={outline.lastDay}
        onchange={(day) => setDay('to', day)}
      />
    </span>
  {:else if event}
    {#if outline.events.length > 1}
      <Choice
        label="Event"
        options={outline.events.map(({ name }) => ({ value: name, label: name }))}
        bind:value={() => event.name, (name) => (plot.event = name)}
      />
    {/if}
    <Choice
      label="Plot"
      options={[
        { value: true, label: 'by day' },
        { value: false, label: 'means' },
      ]}
      bind:value={plot.byDay}
    />
  {/if}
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
      <div class="effects">
        <EffectsPlot {effects} />
        <EffectTable {effects} />
      </div>
      <p class="muted small">
        {asked.response.definition}
        {#if measured.withoutValue > 0}
          <b>{formatCount(measured.withoutValue)} of the {plural(asked.done, 'finished run')} had no value.</b>
        {/if}
        {#if !(event && plot.byDay)}Click a point to open its run.{/if}
      </p>
    {/snippet}
  </Answered>
{/if}

<style>
  select {
    max-width: 220px;
    min-height: 26px;
    margin-left: 3px;
    padding-block: 1px;
    color: var(--text);
  }
  .controls :global(input[inputmode]) {
    min-height: 26px;
    padding-block: 1px;
    color: var(--text);
  }
  .effects {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 4fr);
    gap: 10px;
    min-height: 0;
  }
</style>
