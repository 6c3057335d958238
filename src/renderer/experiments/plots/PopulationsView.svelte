<script lang="ts">
  import type { ExperimentOutline, MeanCurve } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import { type ChartSpec, chartTable, dayAxis } from '../../figures/charts/chart-spec.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { view } from '../view.svelte.ts';
  import FactorControls from './FactorControls.svelte';
  import { ANY, type Grouping, groupTreatments } from '../../../analysis/experiments/grouping.ts';
  import { populationSeries } from './population-series.ts';
  import { followTimeline } from './treatment-timeline.svelte.ts';

  const { outline, done }: { outline: ExperimentOutline; done: number } = $props();

  const plot = $derived(view.plot);
  const split = $derived(plot.curvesBy);
  const grouping = $derived(groupTreatments(outline, split, [split], plot.held));
  const timeline = followTimeline(
    () => outline,
    () => grouping.lines.flatMap(({ treatments }) => treatments),
  );
  const query = new Query(
    () => ({ ...grouping, species: plot.species, done }),
    ({ lines, species }) => ask('curves', lines, species),
  );

  function ask(call: 'curves' | 'dailyCurves', lines: Grouping['lines'], species: number): Promise<MeanCurve[]> {
    const groups = lines.map(({ treatments }) => treatments);
    return api.experiments[call](outline.name, groups, species === ANY ? undefined : species);
  }

  const specOf = (curves: MeanCurve[], lines: Grouping['lines']): ChartSpec => ({
    x: dayAxis(outline.lastDay, timeline.answer),
    y: { label: 'Eggs and living animals', log: plot.log, fromZero: !plot.log },
    series: populationSeries(outline, curves, lines),
  });
</script>

<div class="row controls">
  <Choice
    label="Species"
    options={[{ value: ANY, label: 'all' }, ...outline.species.map((label, value) => ({ label, value }))]}
    bind:value={plot.species}
  />
  <FactorControls {outline} {split} onsplit={(factor) => (plot.curvesBy = factor)} />
  <Choice
    label="Scale"
    options={[
      { value: false, label: 'linear' },
      { value: true, label: 'logarithmic' },
    ]}
    bind:value={plot.log}
  />
</div>

<Answered {query}>
  {#snippet children(curves, { lines, notes, species })}
    {@const title = `Mean population of ${outline.species[species] ?? 'all species'}`}
    {@const stride = Math.max(1, ...curves.map(({ days }) => days[1] ?? 1))}
    <Figure
      {title}
      subtitle={['Bands are 95% intervals of the mean', ...notes].join('. ')}
      source={outline.name}
      timeline={timeline.answer}
      table={async () => chartTable(specOf(await ask('dailyCurves', lines, species), lines))}
    >
      <Chart spec={specOf(curves, lines)} description="{title} by day" />
    </Figure>
    <p class="muted small">
      A species that has died out counts as 0 from then on.
      {#if stride > 1}The plot has a point every {stride} days, and its CSV has every day.{/if}
    </p>
  {/snippet}
</Answered>
