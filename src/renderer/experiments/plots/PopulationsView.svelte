<script lang="ts">
  import type { ExperimentOutline, MeanCurve } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import type { Series } from '../../figures/chart-spec.ts';
  import Chart from '../../figures/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { plural } from '../../shared/format.ts';
  import { view } from '../view.svelte.ts';
  import FactorControls from './FactorControls.svelte';
  import { type Grouping, groupTreatments } from './grouping.ts';
  import { ANY } from './plot-choices.ts';

  const { outline, done }: { outline: ExperimentOutline; done: number } = $props();

  const plot = $derived(view.plot);
  const split = $derived(plot.curvesBy);
  const query = new Query(
    () => ({ ...groupTreatments(outline, split, [split], plot.held), species: plot.species, done }),
    ({ lines, species }) =>
      api.experiments.curves(
        outline.name,
        lines.map(({ treatments }) => treatments),
        species === ANY ? undefined : species,
      ),
  );

  function seriesOf({ days, points }: MeanCurve, { label, color }: Grouping['lines'][number]): Series {
    return {
      label,
      color,
      x: days,
      y: points.map(({ mean }) => mean),
      // A population cannot be negative, though the interval of its mean can reach there.
      low: points.map(({ low }) => low && Math.max(0, low)),
      high: points.map(({ high }) => high),
      notes: points.map(({ count }) => `Mean of ${plural(count, 'run')}`),
    };
  }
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
    <Figure {title} subtitle={['Bands are 95% intervals of the mean', ...notes].join('. ')} source={outline.name}>
      <Chart
        spec={{
          x: { label: 'Day', whole: true },
          y: { label: 'Eggs and living animals', log: plot.log, fromZero: !plot.log },
          series: curves.map((curve, line) => seriesOf(curve, lines[line])),
        }}
        description="{title} by day"
      />
    </Figure>
    <p class="muted small">A species that has died out counts as 0 from then on.</p>
  {/snippet}
</Answered>
