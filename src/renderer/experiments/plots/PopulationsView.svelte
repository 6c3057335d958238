<script lang="ts">
  import type { Counting } from '../../../analysis/census.ts';
  import { surfaceOf } from '../../../analysis/fitting/simulated-counts.ts';
  import { plural } from '../../../analysis/format.ts';
  import { sum } from '../../../analysis/statistics/summaries.ts';
  import { speciesIn } from '../../../tables/counts/count.ts';
  import type { ExperimentOutline, MeanCurve } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import { type ChartSpec, chartTable, countAxis, dayAxis } from '../../figures/charts/chart-spec.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import { type Course, type Overlaid, withCounts } from '../../figures/charts/counts-overlay.ts';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { countingShown } from '../../shared/counting.svelte.ts';
  import CountingChoices from '../../shared/CountingChoices.svelte';
  import CountsChoice from '../../shared/CountsChoice.svelte';
  import { counts } from '../../state/counts.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { view } from '../view.svelte.ts';
  import { parameterChoices } from '../design/parameter-choices.ts';
  import { countsOfLines } from './counts-of-lines.ts';
  import { lineColor } from './line-colors.ts';
  import FactorControls from './FactorControls.svelte';
  import { rangeNameOf } from '../../../analysis/experiments/fitted-spread.ts';
  import { ANY, type Grouping, groupTreatments } from '../../../analysis/experiments/grouping.ts';
  import { populationSeries } from './population-series.ts';
  import { followTimeline } from './treatment-timeline.svelte.ts';

  const { outline, done }: { outline: ExperimentOutline; done: number } = $props();

  const bands = $derived(
    outline.design.fit
      ? 'Bands hold 90% of the replicates, and include the fit’s uncertainty'
      : 'Bands are 95% intervals of the mean',
  );
  const plot = $derived(view.plot);
  const split = $derived(plot.curvesBy);
  const grouping = $derived(groupTreatments(outline, split, [split], plot.held));
  const timeline = followTimeline(
    () => outline,
    () => grouping.lines.flatMap(({ treatments }) => treatments),
  );
  const query = new Query(
    () => ({ ...grouping, species: plot.species, counting: countingShown(outline.hasRealSize), done }),
    ({ lines, species, counting }) => ask('curves', lines, species, counting),
  );

  function ask(
    call: 'curves' | 'dailyCurves',
    lines: Grouping['lines'],
    species: number,
    counting: Counting,
  ): Promise<MeanCurve[]> {
    const groups = lines.map(({ treatments }) => treatments);
    return api.experiments[call](outline.name, groups, species === ANY ? undefined : species, counting);
  }

  const specOf = (curves: MeanCurve[], lines: Grouping['lines'], counting: Counting): ChartSpec => ({
    x: dayAxis(outline.lastDay, timeline.answer),
    y: { ...countAxis(counting, plot.log), whole: false },
    series: populationSeries(outline, curves, lines),
    intervalName: rangeNameOf(outline.design),
  });

  /** The cm² of the world of each line. */
  const surfaces = new Query(
    () => counts.current && grouping.lines,
    async (lines) =>
      (
        await api.experiments.studies(
          outline.name,
          lines.map(({ treatments }) => treatments[0]),
        )
      ).map(({ soil }) => surfaceOf(soil)),
  );
  const matchesOf = (lines: Grouping['lines']): (string | undefined)[] =>
    counts.current
      ? countsOfLines(outline, lines, counts.current.record.treatments, parameterChoices(editor.document))
      : [];

  /** Each line's own counts, or else the chosen treatment's. They must be of just the species that the lines add up. */
  function coursesOf(matches: (string | undefined)[], species: number): Course[] {
    const plotted = species === ANY ? outline.species : [outline.species[species]];
    const sizes = surfaces.answer ?? [];
    const isAutomatic = counts.wanted === undefined && matches.some((name) => name !== undefined);
    const names = isAutomatic ? matches.filter((name) => name !== undefined) : [counts.plotted];
    return names.map((name) => {
      const line = matches.findIndex((one) => one === name);
      const points = counts.pointsFor(outline.species, name).filter((point) => {
        const counted = speciesIn(point.species, outline.species);
        return counted.length === plotted.length && counted.every((one) => plotted.includes(one));
      });
      const surface = line >= 0 ? sizes[line] : new Set(sizes).size === 1 ? sizes[0] : undefined;
      return { points, surface, color: line >= 0 ? lineColor(line, matches.length) : 'var(--text)' };
    });
  }
</script>

<div class="row controls">
  <Choice
    label="Species"
    options={[{ value: ANY, label: 'all' }, ...outline.species.map((label, value) => ({ label, value }))]}
    bind:value={plot.species}
  />
  <CountingChoices />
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
  {#snippet children(curves, { lines, notes, species, counting })}
    {@const unrecorded = sum(curves.map((curve) => curve.unrecorded))}
    {@const leftOut = unrecorded > 0 ? [`Left out: ${plural(unrecorded, 'run')} that an earlier version made`] : []}
    {@const title = `Mean population of ${outline.species[species] ?? 'all species'}`}
    {@const stride = Math.max(1, ...curves.map(({ days }) => days[1] ?? 1))}
    {@const matches = matchesOf(lines)}
    {@const overlaid = (all: MeanCurve[]): Overlaid =>
      withCounts(specOf(all, lines, counting), coursesOf(matches, species), counting)}
    {@const { spec, note } = overlaid(curves)}
    <Figure
      {title}
      subtitle={[bands, ...notes, ...counting.notes, ...leftOut].join('. ')}
      source={outline.name}
      timeline={timeline.answer}
      table={async () => chartTable(overlaid(await ask('dailyCurves', lines, species, counting)).spec)}
    >
      {#if unrecorded > 0 && curves.every(({ points }) => points.length === 0)}
        <EmptyState
          title="These runs did not record adults and juveniles"
          message="An earlier version made them. Choose another count."
        />
      {:else}
        <Chart {spec} description="{title} by day" />
      {/if}
    </Figure>
    <CountsChoice {note} matching={matches.some((name) => name !== undefined)} />
    <p class="muted small">
      A species that has died out counts as 0 from then on.
      {#if stride > 1}The plot has a point every {stride} days, and its CSV has every day.{/if}
    </p>
  {/snippet}
</Answered>
