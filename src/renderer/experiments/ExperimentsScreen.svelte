<script lang="ts">
  import { api } from '../state/api.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { Query } from '../shared/query.svelte.ts';
  import EmptyState from '../shared/EmptyState.svelte';
  import { takeLostFocus } from '../shared/lost-focus.ts';
  import DesignForm from './design/DesignForm.svelte';
  import { emptyDraft } from './design/draft.ts';
  import ExperimentView from './ExperimentView.svelte';
  import { view } from './view.svelte.ts';

  const list = new Query(
    () => view.news,
    () => api.experiments.list(),
  );
  const names = $derived(list.answer ?? []);
  const name = $derived(names.find((one) => one === view.name) ?? names[0]);
  const readOnly = $derived(project.current?.readOnly ?? false);
</script>

<svelte:window onfocus={() => view.news++} />

{#snippet picker()}
  <button disabled={readOnly} onclick={() => (view.draft = emptyDraft())}>New experiment</button>
  <select
    aria-label="Experiment shown"
    {@attach takeLostFocus}
    value={name}
    onchange={({ currentTarget }) => view.show(currentTarget.value)}
  >
    {#each names as one (one)}<option value={one}>{one}</option>{/each}
  </select>
{/snippet}

<div class="experiments">
  {#if view.draft}
    <h1>New experiment</h1>
    <DesignForm bind:draft={view.draft} />
  {:else if name !== undefined}
    {#key name}<ExperimentView {name} {readOnly} {picker} />{/key}
  {:else}
    <h1>Experiments</h1>
    {#if list.error}
      <EmptyState title="The experiments cannot be listed" message={list.error} />
    {:else if list.answer}
      <EmptyState
        icon="experiments"
        title="No experiments yet"
        message="One run depends on chance. An experiment repeats the study under the treatments that you choose, and plots what differs."
      >
        <button class="primary" {@attach takeLostFocus} disabled={readOnly} onclick={() => (view.draft = emptyDraft())}>
          New experiment
        </button>
      </EmptyState>
    {/if}
  {/if}
</div>

<style>
  h1 {
    line-height: 32px;
  }
  .experiments {
    display: flex;
    flex-direction: column;
    gap: 10px;
    height: 100%;
    min-height: 520px;
  }
  .experiments > :global(figure) {
    flex: 1;
  }
  .experiments > :global(.controls) {
    column-gap: 16px;
  }
  select {
    width: 200px;
    font-weight: 600;
    text-overflow: ellipsis;
  }
</style>
