<script lang="ts">
  import { daysOfLoss } from '../../../analysis/losses/presence.ts';
  import type { CensusMeasure } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { basalTitle, type RunResults } from '../run-results.ts';
  import { view } from '../view.svelte.ts';
  import { CENSUS_LABELS, deathsChart, fungusChart, populationChart } from './census-charts.ts';
  import PostMortems from './PostMortems.svelte';

  const { run }: { run: RunResults } = $props();

  const MEASURES = Object.entries(CENSUS_LABELS).map(([value, label]) => ({ value: value as CensusMeasure, label }));
  const SCALES = [
    { value: true, label: 'Log' },
    { value: false, label: 'Linear' },
  ];
  let dying = $state<number | null>(null);

  const census = new Query(
    () => ({ run, measure: view.census }),
    ({ run, measure }) => api.results.census(run.id, measure),
  );
  const deaths = new Query(
    () => ({ run, node: dying }),
    ({ run, node }) => api.results.deaths(run.id, node),
  );
  const hasExtinctions = $derived(run.animals.flatMap(daysOfLoss).length > 0);
</script>

<PostMortems {run} />
<div class="monitor">
  <Answered query={census}>
    {#snippet children(answer, { measure })}
      <div class="populations">
        <Figure
          title="Populations"
          subtitle={hasExtinctions ? '× marks an extinction' : ''}
          source={run.name}
          timeline={run.timeline}
        >
          {#snippet controls()}
            <Choice label="Count" bare options={MEASURES} bind:value={view.census} />
            <Choice label="Scale" bare options={SCALES} bind:value={view.log} />
          {/snippet}
          {#if run.animals.length > 0}
            <Chart
              spec={populationChart(run, answer, measure, view.log)}
              description="{CENSUS_LABELS[measure]} of each species, from day 0 to day {answer.days.at(-1)}"
            />
          {:else}
            <EmptyState title="No animals" message="This world has no animal species." />
          {/if}
        </Figure>
      </div>
      <Figure title={basalTitle(run)} subtitle="at day’s end" source={run.name}>
        {#snippet controls()}<Choice
            label="Axis of {basalTitle(run).toLowerCase()}"
            bare
            options={SCALES}
            bind:value={view.fungusLog}
          />{/snippet}
        <Chart
          spec={fungusChart(run, answer, view.fungusLog)}
          description="The biomass of each {basalTitle(run).toLowerCase()} by day"
        />
      </Figure>
    {/snippet}
  </Answered>
  <Answered query={deaths}>
    {#snippet children(answer, { node })}
      <Figure title="Deaths" subtitle={node === null ? '' : run.nodes[node].name} source={run.name}>
        {#snippet controls()}
          <Choice
            label="Species whose deaths are shown"
            bare
            options={[
              { value: null, label: 'All species' },
              ...run.animals.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            bind:value={dying}
          />
        {/snippet}
        <Chart spec={deathsChart(answer, run.timeline)} description="Deaths by cause and day" />
      </Figure>
    {/snippet}
  </Answered>
</div>

<style>
  .monitor {
    display: grid;
    flex: 1;
    grid-template: minmax(190px, 5fr) minmax(240px, 6fr) / minmax(0, 7fr) minmax(0, 4fr);
    gap: 10px;
    min-height: 440px;
  }
  .populations {
    display: grid;
    grid-row: span 2;
    min-height: 0;
  }
</style>
