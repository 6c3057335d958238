<!-- The life of a female with the founders' mean traits, beside that of one with a later day's. -->
<script lang="ts">
  import { formatNumber } from '../../../analysis/format.ts';
  import { usualCelsius } from '../../../analysis/life/description.ts';
  import {
    commonGarden,
    type DatedMeans,
    type Garden,
    GARDEN_FIGURES,
    GARDEN_KEYS,
    gardenChangeText,
    gardenLabel,
  } from '../../../analysis/life/garden.ts';
  import { daysOfLoss, isPresent } from '../../../analysis/losses/presence.ts';
  import type { Study } from '../../../params/index.ts';
  import { type ChartSpec, dayAxis } from '../../figures/charts/chart-spec.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import type { Table } from '../../figures/figure-content.ts';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import CelsiusField from '../../shared/fields/CelsiusField.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import TableCard from '../../shared/TableCard.svelte';
  import { api } from '../../state/api.svelte.ts';
  import type { ColoredNode, RunResults } from '../run-results.ts';
  import { view } from '../view.svelte.ts';

  const { run, study, node, day }: { run: RunResults; study: Study; node: ColoredNode; day: number } = $props();

  const usual = $derived(usualCelsius(study));
  const celsius = $derived(view.gardenCelsius ?? usual);
  const figure = $derived(GARDEN_FIGURES[view.gardenFigure]);
  const firstDay = $derived(node.stays[0]?.from ?? 0);
  /** For a species that has died out, its last day. */
  const shownDay = $derived(
    isPresent(node, day) ? day : (daysOfLoss(node).findLast((lost) => lost <= day) ?? day + 1) - 1,
  );

  const pair = new Query(
    () => ({ node, days: [firstDay, shownDay] }),
    ({ node, days }) => api.results.meanTraits(run.id, node.id, days),
  );
  const course = new Query(
    () => ({ node }),
    ({ node }) => api.results.meanTraitCourse(run.id, node.id),
  );

  interface Reared {
    day: number;
    garden: Garden | null;
  }

  const rear = (dated: DatedMeans[], { id }: ColoredNode): Reared[] =>
    dated.map(({ day, means }) => ({
      day,
      garden: means && commonGarden(study.species[id], means, { constants: study.constants, celsius }),
    }));

  const tableOf = (reared: Reared[], { name }: ColoredNode): Table => [
    ['Species', 'Day', 'Temperature (°C)', ...GARDEN_KEYS.map(gardenLabel)],
    ...reared.map(({ day, garden }) => [name, day, celsius, ...GARDEN_KEYS.map((key) => garden?.[key] ?? null)]),
  ];

  function chartOf(reared: Reared[], node: ColoredNode): ChartSpec {
    const y = reared.map(({ garden }) => garden?.[view.gardenFigure] ?? null);
    const first = y[reared.findIndex(({ garden }) => garden)] ?? null;
    return {
      x: dayAxis(run.lastDay, run.timeline),
      y: { label: gardenLabel(view.gardenFigure) },
      series: [{ label: node.name, color: node.color, x: reared.map(({ day }) => day), y }],
      guides: first === null ? [] : [{ axis: 'y', value: first, label: 'Founders' }],
      events: daysOfLoss(node).map((x) => ({ x, label: 'extinct', color: node.color })),
    };
  }
</script>

<div class="garden">
  <Answered query={pair}>
    {#snippet children(answer, { node })}
      {@const [first, later] = rear(answer, node)}
      <TableCard title="Common garden" source={run.name} table={() => tableOf([first, later], node)}>
        <CelsiusField label="Temperature of the garden" {celsius} onchange={(typed) => (view.gardenCelsius = typed)}>
          {#snippet before()}<span>A well-fed female with the mean traits of {node.name}, at</span>{/snippet}
        </CelsiusField>
        <table>
          <thead>
            <tr>
              <th>Figure</th>
              <th>{first.day === 0 ? 'Founders' : `Arrivals, day ${first.day}`}</th>
              <th>Day {later.day}</th>
              <th>Change</th>
            </tr>
          </thead>
          <tbody>
            {#each GARDEN_KEYS as key (key)}
              {@const [from, to] = [first, later].map(({ garden }) => garden?.[key] ?? null)}
              <tr>
                <th scope="row">
                  <label>
                    <input type="radio" name="garden-figure" value={key} bind:group={view.gardenFigure} />
                    {gardenLabel(key)}
                  </label>
                </th>
                <td>{formatNumber(from, 4)}</td>
                <td>{formatNumber(to, 4)}</td>
                <td>{gardenChangeText(key, from, to)}</td>
              </tr>
            {/each}
          </tbody>
        </table>
        {#if !later.garden}
          <p>The species was not there on day {later.day}.</p>
        {:else if !isPresent(node, day)}
          <p>Day {later.day} was the last before the species died out.</p>
        {/if}
        {#if first.garden?.adultMass === null}
          <p>At {celsius} °C the founders do not grow up. Choose another temperature.</p>
        {/if}
        <p>{figure.help}</p>
        <p class="muted">
          Both females are reared alike, so they differ only in their traits. One run cannot tell selection from drift.
          To do that, repeat it in an experiment.
        </p>
        {#if (study.species[node.id].heritability ?? 1) < 1}
          <p class="muted">
            The means include the part of each trait that is not inherited, so a part of a change can be lost in the
            next generation.
          </p>
        {/if}
      </TableCard>
    {/snippet}
  </Answered>
  <Answered query={course}>
    {#snippet children(answer, { node })}
      {@const reared = rear(answer, node)}
      <Figure
        title={figure.label}
        subtitle="{node.name}, reared at {celsius} °C"
        source={run.name}
        table={() => tableOf(reared, node)}
        timeline={run.timeline}
      >
        {#if reared.some(({ garden }) => garden && garden[view.gardenFigure] !== null)}
          <Chart
            spec={chartOf(reared, node)}
            description="{figure.label} of {node.name} in the common garden, by day"
          />
        {:else}
          <EmptyState title="Nothing to plot" message="At {celsius} °C, {node.name} has no such figure on any day." />
        {/if}
      </Figure>
    {/snippet}
  </Answered>
</div>

<style>
  .garden {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 9fr) minmax(0, 10fr);
    gap: 10px;
    min-height: 380px;
  }
  table {
    margin: 6px 0 10px;
    font-size: 13px;
    font-variant-numeric: tabular-nums;
  }
  tbody th {
    color: var(--text);
    font-weight: 400;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
    padding-block: 3px;
    cursor: pointer;
  }
  .garden tbody td {
    vertical-align: middle;
    white-space: nowrap;
  }
  p {
    margin: 0 0 6px;
  }
</style>
