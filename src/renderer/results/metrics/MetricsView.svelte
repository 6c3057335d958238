<script lang="ts">
  import { METRICS } from '../../../analysis/webs/metric-definitions.ts';
  import { type Turnover, meanTurnover, TURNOVER_METRICS } from '../../../analysis/webs/turnover.ts';
  import type { WindowMetrics, WindowWeb } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import { type ChartSpec, dayAxis } from '../../figures/charts/chart-spec.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import type { Table } from '../../figures/figure-content.ts';
  import Figure from '../../figures/Figure.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { formatNumber, plural } from '../../../analysis/format.ts';
  import Answered from '../../shared/Answered.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import TableMenu from '../../shared/TableMenu.svelte';
  import { describeDays, type RunResults } from '../run-results.ts';
  import TimeWindow from '../TimeWindow.svelte';
  import { view } from '../view.svelte.ts';
  import { describeLinks } from '../../../analysis/webs/species-links.ts';
  import { communityOf } from '../web/web-figures.ts';

  const { run }: { run: RunResults } = $props();

  const ALL = [...METRICS, ...TURNOVER_METRICS.map((metric) => ({ ...metric, group: 'Mean from window to window' }))];
  const GROUPS = [...Map.groupBy(ALL, ({ group }) => group)];
  type Key = (typeof ALL)[number]['key'];
  const metric = $derived(ALL.find(({ key }) => key === view.metric)!);
  const isTurnover = (key: Key): key is keyof Turnover => TURNOVER_METRICS.some((one) => one.key === key);
  const valueIn = ({ metrics, turnover }: WindowMetrics, key: Key): number | null =>
    isTurnover(key) ? (turnover?.[key] ?? null) : metrics[key];

  const chosen = new Query(
    () => ({ run, days: view.window ? { ...view.window } : undefined }),
    ({ run, days }) => api.results.web(run.id, days),
  );
  const course = new Query(
    () => run,
    ({ id }) => api.results.metricsOverTime(id),
  );

  const chartOf = (windows: WindowMetrics[]): ChartSpec => ({
    x: dayAxis(run.lastDay, run.timeline),
    y: { label: metric.label, fromZero: metric.group !== 'Trophic levels' },
    series: [
      {
        label: metric.label,
        color: 'var(--accent)',
        x: windows.map(({ from, to }) => (from + to) / 2),
        y: windows.map((window) => valueIn(window, metric.key)),
        notes: windows.map(describeDays),
      },
    ],
    guides: view.window ? [{ axis: 'x', value: view.window.from, to: Math.min(view.window.to, run.lastDay) }] : [],
  });

  const tableOf = (windows: WindowMetrics[]): Table => [
    ['First day', 'Last day', ...ALL.map(({ label }) => label)],
    ...windows.map((window) => [window.from, window.to, ...ALL.map(({ key }) => valueIn(window, key))]),
  ];

  const chosenValue = (web: WindowWeb, key: Key): number | null =>
    isTurnover(key) ? meanTurnover(course.answer ?? [], web, key) : web.metrics[key];
  const chosenTable = (web: WindowWeb): Table => [
    ['Metric', 'Value', 'First day', 'Last day', 'Definition'],
    ...ALL.map(({ key, label, definition }) => [label, chosenValue(web, key), web.from, web.to, definition]),
  ];
</script>

<div class="metrics">
  <Answered query={chosen}>
    {#snippet children(web)}
      <section class="card" aria-label="Metrics">
        <div class="row">
          <h2>Metrics <span class="muted small">{describeDays(web)}</span></h2>
          <TableMenu name="{run.name} - Metrics" table={() => chosenTable(web)} />
        </div>
        <div class="groups">
          {#each GROUPS as [group, members] (group)}
            <div role="group" aria-label={group}>
              <h3 class="muted">{group}</h3>
              {#each members as { key, label, definition } (key)}
                <button
                  class="quiet"
                  aria-pressed={key === view.metric}
                  title={definition}
                  onclick={() => (view.metric = key)}
                >
                  {label} <strong>{formatNumber(chosenValue(web, key), 4)}</strong>
                </button>
              {/each}
            </div>
          {/each}
        </div>
        <p class="muted small">{describeLinks(communityOf(run, web))}</p>
        {#if web.metrics.meanLevel === null && web.metrics.links}
          <p class="muted small">
            Some species fed only on each other in these days, so the web has no trophic levels.
          </p>
        {/if}
      </section>
    {/snippet}
  </Answered>
  <Answered query={course}>
    {#snippet children(windows)}
      <Figure
        title={metric.label}
        subtitle={windows.length > 0 ? `in windows of ${plural(windows[0].to, 'day')}` : ''}
        source={run.name}
        table={() => tableOf(windows)}
        timeline={run.timeline}
      >
        {#if windows.length > 0}
          <Chart spec={chartOf(windows)} description="{metric.label} over time" />
        {:else}
          <EmptyState title="No day has passed yet" />
        {/if}
      </Figure>
    {/snippet}
  </Answered>
  <section class="card definition" aria-label="Definition">
    <h3>{metric.label}</h3>
    <p>{metric.definition}</p>
    <p class="muted small">A longer window catches more rare links, so compare windows of equal length.</p>
  </section>
</div>
<TimeWindow lastDay={run.lastDay} />

<style>
  .metrics {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) 120px / minmax(0, 1fr) minmax(0, 1fr);
    gap: 10px;
    min-height: 0;
  }
  section {
    overflow-y: auto;
  }
  section:first-child {
    grid-row: span 2;
    padding: 12px;
  }
  h2 {
    flex: 1;
    font-size: 14px;
  }
  h2 span {
    margin-left: 5px;
    font-weight: 400;
  }
  .groups {
    columns: 220px 2;
    column-gap: 12px;
    margin: 8px -6px;
  }
  .groups > div {
    padding-bottom: 14px;
    break-inside: avoid;
  }
  .groups h3 {
    margin: 0 7px 3px;
    padding-bottom: 3px;
    border-bottom: 1px solid var(--line);
    font-size: 12px;
  }
  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    width: 100%;
    padding-inline: 6px;
    font-size: 13px;
    text-align: left;
    white-space: normal;
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
  }
  strong {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .definition {
    display: flex;
    flex-direction: column;
    gap: 3px;
    padding: 10px 12px;
    font-size: 13px;
  }
</style>
