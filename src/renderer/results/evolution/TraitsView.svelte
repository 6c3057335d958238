<!-- How each inherited trait has changed, and what changed it. -->
<script lang="ts">
  import { isPresent } from '../../../analysis/losses/presence.ts';
  import { type TraitKey, TRAITS } from '../../../params/index.ts';
  import { api } from '../../state/api.svelte.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import type { Spot } from '../../figures/maps/heat-grid.ts';
  import HeatMap from '../../figures/maps/HeatMap.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import Answered from '../../shared/Answered.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import type { ColoredNode, RunResults } from '../run-results.ts';
  import { view } from '../view.svelte.ts';
  import CausesFigure from './CausesFigure.svelte';
  import { changeGrid, courseChart, distributionChart, distributionTable } from './trait-figures.ts';

  const {
    run,
    node,
    day,
    trait: chosen,
  }: { run: RunResults; node: ColoredNode; day: number; trait: TraitKey } = $props();

  const runId = $derived(run.id);

  const changes = new Query(
    () => ({ runId, day }),
    ({ runId, day }) => api.results.traitChanges(runId, day),
  );
  const course = new Query(
    () => ({ node, trait: chosen }),
    ({ node, trait }) => api.results.traitCourse(runId, node.id, trait),
  );
  const distributions = new Query(
    () => ({
      node,
      trait: chosen,
      frames: run.frames.filter((frame) => frame <= day && isPresent(node, frame)),
    }),
    async ({ node, trait, frames }) => {
      const days = frames.filter((_, index) => index === 0 || index === frames.length - 1);
      const histograms = await Promise.all(days.map((day) => api.results.histogram(runId, day, node.id, trait)));
      return histograms.flatMap((histogram, index) => (histogram ? { ...histogram, day: days[index] } : []));
    },
  );

  function pick({ row, column }: Spot): void {
    if (row !== null) view.trait = run.traits[row];
    if (column !== null) view.species = column;
  }
</script>

<div class="evolution">
  <div class="map">
    <Answered query={changes}>
      {#snippet children(answer, { day })}
        <Figure title="Trait change" subtitle="from the founders to day {day}" source={run.name} shape={0.8}>
          {#if !run.animals.some((animal) => isPresent(animal, day))}
            <EmptyState
              title="No species was there on day {day}"
              message="Move the slider below to another day to see how far their traits had changed."
            />
          {:else}<HeatMap
              grid={changeGrid(run, answer, day)}
              marked={{ row: run.traits.indexOf(chosen), column: node.id }}
              onpick={pick}
              description="The change of each species' mean of each trait, in founder SDs"
            />{/if}
        </Figure>
      {/snippet}
    </Answered>
  </div>
  <div class="causes"><CausesFigure {run} {node} trait={chosen} /></div>
  <Answered query={course}>
    {#snippet children(answer, { node, trait })}
      <Figure title="Over time" subtitle="{node.name}, {TRAITS[trait].label}: mean ± SD" source={run.name}>
        <Chart
          spec={courseChart(node, trait, answer, run.lastDay, run.study?.species[node.id], run.timeline)}
          description="The mean and SD of {TRAITS[trait].label} in {node.name} by day"
        />
      </Figure>
    {/snippet}
  </Answered>
  <Answered query={distributions}>
    {#snippet children(answer, { node, trait })}
      <Figure
        title="Distribution"
        subtitle="{node.name}, {TRAITS[trait].label}"
        source={run.name}
        table={() => distributionTable(answer)}
      >
        <Chart
          spec={distributionChart(node, trait, answer)}
          legend
          description="The distribution of {TRAITS[trait].label} in {node.name}, among the founders and later"
        />
      </Figure>
    {/snippet}
  </Answered>
</div>

<style>
  .evolution {
    display: grid;
    flex: 1;
    grid-template: repeat(2, minmax(240px, 1fr)) / minmax(0, 7fr) minmax(0, 6fr) minmax(0, 5fr);
    gap: 10px;
    min-height: 490px;
  }
  .causes,
  .map {
    display: grid;
    grid-row: span 2;
    min-height: 0;
  }
</style>
