<!-- One experiment. It is made again for another. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { api } from '../state/api.svelte.ts';
  import { Query } from '../shared/query.svelte.ts';
  import { declareSpecies } from '../figures/figure-content.ts';
  import EmptyState from '../shared/EmptyState.svelte';
  import Tabs from '../shared/Tabs.svelte';
  import ActionsMenu from './ActionsMenu.svelte';
  import EffectsView from './plots/EffectsView.svelte';
  import PopulationsView from './plots/PopulationsView.svelte';
  import WebsView from './plots/WebsView.svelte';
  import ProgressCard from './ProgressCard.svelte';
  import RunTable from './RunTable.svelte';
  import { TABS, view } from './view.svelte.ts';

  const { name, readOnly, picker }: { name: string; readOnly: boolean; picker: Snippet } = $props();

  untrack(() => view.recallPlot(name));

  /** Another program sends no news, so its progress is asked for. */
  const ELSEWHERE_MS = 3000;

  const progressQuery = new Query(
    () => view.news,
    () => api.experiments.progress(name),
  );
  const progress = $derived(progressQuery.answer);
  const revision = $derived(progress?.revision);
  const done = $derived(progress?.counts.done ?? 0);
  const outlineQuery = new Query(
    () => revision,
    () => api.experiments.outline(name),
  );
  const error = $derived(progressQuery.error ?? outlineQuery.error);
  const outline = $derived(error ? undefined : outlineQuery.answer);
  declareSpecies(() => (outline ? [...outline.species, ...outline.fungi, ...(outline.foods ?? [])] : []));

  $effect(() => {
    if (progress?.activity !== 'idle' || progress.counts.running === 0) return;
    const timer = setTimeout(() => view.news++, ELSEWHERE_MS);
    return () => clearTimeout(timer);
  });
</script>

<header>
  <h1>Experiments</h1>
  <Tabs label="Views of the experiment" tabs={TABS} bind:selected={view.tab} />
  <div class="which">
    {@render picker()}
    <ActionsMenu {name} {outline} {readOnly} />
  </div>
</header>

{#if error}
  <EmptyState title="This experiment cannot be opened" message={error} />
{:else if outline && progress}
  <ProgressCard {outline} {progress} {readOnly} />
  {#if view.tab === 'runs'}
    <RunTable {outline} {progress} {readOnly} />
  {:else if done === 0}
    <EmptyState
      icon="results"
      title="No run has finished yet"
      message={progress.activity === 'idle'
        ? 'Start the experiment, and the plot fills in as its runs finish.'
        : 'The plot fills in as runs finish. The Runs tab shows how far each has come.'}
    />
  {:else if view.tab === 'effects'}
    <EffectsView {outline} {done} />
  {:else if view.tab === 'webs'}
    <WebsView {outline} {done} />
  {:else}
    <PopulationsView {outline} {done} />
  {/if}
{:else}
  <p class="muted" role="status">Reading the runs…</p>
{/if}

<style>
  header,
  .which {
    display: flex;
    align-items: center;
    gap: 6px 20px;
  }
  header {
    flex-wrap: wrap;
  }
  .which {
    gap: 8px;
    margin-left: auto;
  }
</style>
