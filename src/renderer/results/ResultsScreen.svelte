<script lang="ts">
  import { startRun } from '../frame/run-actions.ts';
  import { runs } from '../state/runs.svelte.ts';
  import EmptyState from '../shared/EmptyState.svelte';
  import { attempt } from '../shared/messages.svelte.ts';
  import RunScreen from './RunScreen.svelte';
  import { imported, openMatrixFile } from './web/imported.svelte.ts';
  import ImportedView from './web/ImportedView.svelte';

  const id = $derived(runs.selectedId);
  // Two projects, or a deleted run and its successor, can use the same id.
  const identity = $derived(`${id} ${runs.find(id)?.record?.createdAt}`);

  // A run that is started or opened from elsewhere takes the screen back from an imported matrix.
  $effect(() => {
    if (identity) return () => (imported.matrix = undefined);
  });
</script>

<div class="results">
  {#if imported.matrix}
    {#key imported.matrix}<ImportedView matrix={imported.matrix} fileName={imported.fileName} />{/key}
  {:else if id !== undefined}
    {#key identity}<RunScreen {id} />{/key}
  {:else}
    <h1>Results</h1>
    <EmptyState
      icon="results"
      title="No runs yet"
      message="Run the study to watch its populations change and see who ate whom."
    >
      <button class="primary" onclick={() => attempt(startRun)}>Start a run</button>
      <button onclick={() => attempt(openMatrixFile)}>Open a predation matrix…</button>
    </EmptyState>
  {/if}
</div>

<style>
  h1 {
    line-height: 32px;
  }
  .results {
    display: flex;
    flex-direction: column;
    gap: 10px;
    height: 100%;
    min-height: 540px;
  }
</style>
