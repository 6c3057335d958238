<script lang="ts">
  import { type Counting, countingLabel } from '../../../analysis/census.ts';
  import { daysOfLoss } from '../../../analysis/losses/presence.ts';
  import type { Census } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import { coursesBySpecies, type Overlaid, withCounts } from '../../figures/charts/counts-overlay.ts';
  import Figure from '../../figures/Figure.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { countingShown } from '../../shared/counting.svelte.ts';
  import CountingChoices from '../../shared/CountingChoices.svelte';
  import CountsChoice from '../../shared/CountsChoice.svelte';
  import { counts } from '../../state/counts.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import { basalTitle, firstRecordedDay, NO_STAGES, type RunResults, surfaceOfRun } from '../run-results.ts';
  import { view } from '../view.svelte.ts';
  import { fungusChart, populationChart } from './census-charts.ts';
  import PostMortems from './PostMortems.svelte';
  import SpeciesFigure from './SpeciesFigure.svelte';

  const { run }: { run: RunResults } = $props();

  const SCALES = [
    { value: true, label: 'Log' },
    { value: false, label: 'Linear' },
  ];
  const shown = $derived(countingShown(run.realSize !== undefined));
  const real = $derived(shown.perSquareMetre ? run.realSize : undefined);

  const census = new Query(
    () => ({ run, counting: shown }),
    ({ run, counting }) => api.results.census(run.id, counting.measure),
  );
  const hasExtinctions = $derived(run.animals.flatMap(daysOfLoss).length > 0);

  function populations(answer: Census, counting: Counting): Overlaid {
    const spec = populationChart(run, answer, counting, view.log);
    const plotted = run.animals.map(({ name, color }, index) => ({ name, color, lines: [spec.series[index]] }));
    const points = counts.pointsFor(plotted.map(({ name }) => name));
    return withCounts(spec, coursesBySpecies(points, plotted, surfaceOfRun(run)), counting);
  }
</script>

<PostMortems {run} />
<div class="monitor">
  <Answered query={census}>
    {#snippet children(answer, { counting })}
      {@const firstDay = firstRecordedDay(answer)}
      {@const notes = [hasExtinctions && '× marks an extinction', firstDay && `Not recorded before day ${firstDay}`]}
      {@const { spec, note } = populations(answer, counting)}
      <div class="populations">
        <Figure
          title="Populations"
          subtitle={[...notes.filter(Boolean), ...counting.notes].join('. ')}
          source={run.name}
          timeline={run.timeline}
        >
          {#snippet controls()}
            <CountingChoices />
            <Choice label="Scale" bare options={SCALES} bind:value={view.log} />
          {/snippet}
          {#if firstDay === undefined}
            <EmptyState {...NO_STAGES} />
          {:else if run.animals.length > 0}
            <Chart
              {spec}
              description="{countingLabel(counting)} of each species, from day 0 to day {answer.days.at(-1)}"
            />
          {:else}
            <EmptyState title="No animals" message="This world has no animal species." />
          {/if}
        </Figure>
        <CountsChoice {note} />
      </div>
      <Figure title={basalTitle(run)} subtitle="at day’s end" source={run.name}>
        {#snippet controls()}<Choice
            label="Axis of {basalTitle(run).toLowerCase()}"
            bare
            options={SCALES}
            bind:value={view.fungusLog}
          />{/snippet}
        <Chart
          spec={fungusChart(run, answer, view.fungusLog, real)}
          description="The biomass of each {basalTitle(run).toLowerCase()} by day"
        />
      </Figure>
    {/snippet}
  </Answered>
  <SpeciesFigure {run} {real} />
</div>

<style>
  .monitor {
    display: grid;
    flex: 1;
    grid-template: minmax(180px, 2fr) minmax(270px, 3fr) / minmax(0, 7fr) minmax(0, 4fr);
    gap: 10px;
    min-height: 460px;
  }
  .populations {
    display: grid;
    grid-row: span 2;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: 6px;
    min-height: 0;
  }
</style>
