<script lang="ts">
  import type { ExperimentOutline } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import Chart from '../../figures/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import { runs } from '../../state/runs.svelte.ts';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { formatCount, plural } from '../../shared/format.ts';
  import { runId, view } from '../view.svelte.ts';
  import { effectChart } from './effect-chart.ts';
  import FactorControls from './FactorControls.svelte';
  import { groupTreatments } from './grouping.ts';
  import { ANY, measureChoiceOf, measureOf, MEASURES } from './plot-choices.ts';

  const { outline, done }: { outline: ExperimentOutline; done: number } = $props();

  const GROUPS = [...Map.groupBy(MEASURES, ({ group }) => group)];
  const plot = $derived(view.plot);
  const { kind, definition } = $derived(measureChoiceOf(plot));
  // A hypercube's samples are too thinly spread to be split unasked.
  const split = $derived(
    plot.split !== undefined && plot.split !== plot.across
      ? plot.split
      : outline.factors.findIndex((_, index) => index !== plot.across && !outline.design.samples),
  );
  const grouping = $derived(groupTreatments(outline, split, [plot.across, split], plot.held));
  const species = $derived(outline.species.map((label, value) => ({ label, value })));
  const query = new Query(
    () => ({ ...measureOf(plot, outline.species), done }),
    ({ measure }) => api.experiments.measure(outline.name, measure),
  );
</script>

<div class="row controls">
  <label class="muted small">
    Show
    <select bind:value={plot.measure}>
      {#each GROUPS as [group, members] (group)}
        <optgroup label={group}>
          {#each members as { id, label } (id)}<option value={id}>{label}</option>{/each}
        </optgroup>
      {/each}
    </select>
  </label>
  {#if kind === 'metric'}
    <Choice
      label="Over"
      options={[
        { value: 'whole', label: 'the whole run' },
        { value: 'end', label: 'its last tenth' },
      ]}
      bind:value={plot.window}
    />
  {:else if kind === 'survival'}
    <Choice
      label="Species"
      options={species}
      bind:value={() => Math.max(0, plot.species), (index) => (plot.species = index)}
    />
  {:else if kind !== 'alive'}
    <Choice label="Species" options={[{ value: ANY, label: 'all' }, ...species]} bind:value={plot.species} />
  {/if}
  {#if outline.factors.length > 1}
    <Choice
      label="Against"
      options={outline.factors.map(({ label }, value) => ({ label, value }))}
      bind:value={plot.across}
    />
  {/if}
  <FactorControls {outline} across={plot.across} {split} onsplit={(factor) => (plot.split = factor)} />
</div>

<Answered {query}>
  {#snippet children(measured, question)}
    {@const chart = effectChart(outline, plot.across, grouping, question, measured)}
    {@const lacking = question.done - measured.runs.length}
    <Figure
      title={question.label}
      subtitle={['Runs as points, means with 95% intervals', ...grouping.notes].join('. ')}
      source={outline.name}
      table={() => chart.table}
    >
      <Chart
        spec={chart.spec}
        description="{question.label} against {chart.spec.x.label || 'no factor'}, in {plural(
          measured.runs.length,
          'run',
        )}"
        onpick={(series, point) =>
          chart.runs[series][point] && runs.show(runId(outline.name, chart.runs[series][point]))}
      />
    </Figure>
    <p class="muted small">
      {definition}
      {#if lacking > 0}<b>{formatCount(lacking)} of the {plural(question.done, 'finished run')} had no value.</b>{/if}
      Click a point to open its run.
    </p>
  {/snippet}
</Answered>

<style>
  select {
    max-width: 220px;
    min-height: 26px;
    margin-left: 3px;
    padding-block: 1px;
    color: var(--text);
  }
</style>
