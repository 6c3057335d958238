<!-- The selected species by day: its diet and its deaths, or one of its links. -->
<script lang="ts">
  import { isBasal, linkKey } from '../../../analysis/webs/web.ts';
  import type { Feeding } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import { type ChartSpec, chartTable } from '../../figures/charts/chart-spec.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import type { Table } from '../../figures/figure-content.ts';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import type { RunResults } from '../run-results.ts';
  import { dietChart, fateChart, linkCharts } from './feeding-charts.ts';

  interface Props {
    run: RunResults;
    node: number;
    /** The key of one of its links, or '' for the species itself. */
    link: string;
  }
  let { run, node, link = $bindable() }: Props = $props();

  const MOST_LAYERS = 4;
  /** There is room to read one chart at a time. */
  let wanted = $state(0);
  const query = new Query(
    () => ({ run, node }),
    ({ run, node }) => api.results.feeding(run.id, node),
  );

  function chartsOf(feeding: Feeding, node: number, most: number): [string, ChartSpec][] {
    const course = feeding.links.find((one) => linkKey(one) === link);
    if (course) return linkCharts(run, feeding, course);
    if (isBasal(run.nodes[node].kind)) return [['Grazed', fateChart(run, feeding, node, most)]];
    return [
      ['Diet', dietChart(run, feeding, node, most)],
      ['Causes of death', fateChart(run, feeding, node, most)],
    ];
  }

  const tableOf = (charts: [string, ChartSpec][]): Table => [
    ['Panel', 'Series', 'Day', 'Value', 'Unit'],
    ...charts.flatMap(([title, spec]) =>
      chartTable(spec)
        .slice(1)
        .map((row) => [title, ...row, spec.y.label]),
    ),
  ];
</script>

<Answered {query}>
  {#snippet children(feeding, { node })}
    {@const charts = chartsOf(feeding, node, MOST_LAYERS)}
    {@const options = [
      { value: '', label: 'Diet and deaths' },
      ...feeding.links.map((one) => ({
        value: linkKey(one),
        label: `${run.nodes[one.resource].name} → ${run.nodes[one.consumer].name}`,
      })),
    ]}
    {@const chosen = options.find(({ value }) => value === link) ?? options[0]}
    {@const [shown, spec] = charts[wanted] ?? charts[0]}
    <Figure
      title="By day"
      subtitle="{chosen.value ? chosen.label : run.nodes[node].name}: {shown.toLowerCase()}{feeding.length > 1
        ? `, in stretches of ${feeding.length} days`
        : ''}"
      source="{run.name} - {chosen.value ? chosen.label : run.nodes[node].name}"
      table={() => tableOf(chartsOf(feeding, node, Infinity))}
    >
      {#snippet controls()}
        <span class="which">
          <Choice label="Shown by day" bare {options} bind:value={() => chosen.value, (key) => (link = key)} />
        </span>
      {/snippet}
      <div class="inside">
        {#if charts.length > 1}
          <div data-screen-only class="row" role="group" aria-label="Chart by day">
            {#each charts as [title], index (title)}
              <button class="small" aria-pressed={title === shown} onclick={() => (wanted = index)}>{title}</button>
            {/each}
          </div>
        {/if}
        <Chart {spec} legend={spec.stacked} description="{shown} by day" />
      </div>
    </Figure>
  {/snippet}
</Answered>

<style>
  .which :global(select) {
    max-width: 136px;
  }
  .inside {
    display: flex;
    flex-direction: column;
    gap: 2px;
    height: 100%;
  }
</style>
