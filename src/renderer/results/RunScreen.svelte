<!-- One run's views. It is made again for another run. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { runs } from '../state/runs.svelte.ts';
  import { declareSpecies } from '../figures/figure-content.ts';
  import EmptyState from '../shared/EmptyState.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import CompareView from './compare/CompareView.svelte';
  import EvolutionView from './evolution/EvolutionView.svelte';
  import { followRun } from './followed-run.svelte.ts';
  import MetricsView from './metrics/MetricsView.svelte';
  import MonitorView from './monitor/MonitorView.svelte';
  import RunProgressTiles from './monitor/RunProgressTiles.svelte';
  import RunList from './runs/RunList.svelte';
  import RunMenu from './runs/RunMenu.svelte';
  import SpaceView from './space/SpaceView.svelte';
  import { TABS, turnToRun, view } from './view.svelte.ts';
  import WebView from './web/WebView.svelte';

  const { id }: { id: string } = $props();

  const VIEWS = {
    monitor: MonitorView,
    web: WebView,
    metrics: MetricsView,
    evolution: EvolutionView,
    space: SpaceView,
    compare: CompareView,
  };

  const run = untrack(() => {
    const listed = runs.find(id);
    const isJustOpened = turnToRun(id, listed?.record?.createdAt ?? '') && (!listed || listed.live);
    if (isJustOpened && (view.tab === 'runs' || view.tab === 'compare')) view.tab = 'monitor';
    return followRun(id);
  });
  declareSpecies(() => run.results?.nodes.map(({ name }) => name) ?? []);
  const choices = $derived(run.info && !runs.find(id) ? [run.info, ...runs.list] : runs.list);
  const problem = $derived(run.error ?? (run.info?.record ? undefined : run.info?.problem));
</script>

<header>
  <h1>Results</h1>
  <Tabs label="Views of the run" tabs={TABS} bind:selected={view.tab} />
  <div class="run">
    <select aria-label="Run shown" value={id} onchange={({ currentTarget }) => runs.select(currentTarget.value)}>
      {#each choices as choice (choice.id)}<option value={choice.id}>{choice.name}</option>{/each}
    </select>
    {#if run.info}<RunMenu info={run.info} />{/if}
  </div>
</header>

{#if view.tab === 'runs'}
  <RunList />
{:else if problem}
  <EmptyState title="This run cannot be shown" message={problem} />
{:else if run.info}
  {#if view.tab === 'monitor'}<RunProgressTiles info={run.info} results={run.results} />{/if}
  {#if run.results}
    {@const View = VIEWS[view.tab]}
    <View run={run.results} />
  {:else if run.results === null && (run.info.live || run.info.record?.status === 'running')}
    <EmptyState icon="results" title="Placing the founders" message="The first results appear in a moment." />
  {:else if run.results === null}
    <EmptyState
      title="This run has no results"
      message="Its folder holds no results for any day. Resume it or rerun it from the Actions menu."
    />
  {/if}
{/if}

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 20px;
  }
  .run {
    display: flex;
    flex: 1;
    justify-content: flex-end;
    gap: 8px;
  }
  select {
    flex: 1;
    width: 140px;
    max-width: 240px;
    font-weight: 600;
    text-overflow: ellipsis;
  }
</style>
