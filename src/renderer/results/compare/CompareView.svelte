<script lang="ts">
  import { api } from '../../state/api.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { attempt } from '../../shared/messages.svelte.ts';
  import Choice from '../../shared/Choice.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import type { RunResults } from '../run-results.ts';
  import { controlIdOf } from '../runs/branching.ts';
  import { view } from '../view.svelte.ts';
  import { fellowRuns } from './compared-runs.ts';
  import RunPair from './RunPair.svelte';

  const { run }: { run: RunResults } = $props();

  const runId = $derived(run.id);
  const fellows = new Query(() => runId, fellowRuns);
  const others = $derived([
    ...(fellows.answer ?? []),
    ...runs.list.filter(({ id, record }) => id !== runId && record).map(({ id, name }) => ({ value: id, label: name })),
  ]);
  const controlId = $derived(controlIdOf(runs.find(runId)));
  const otherId = $derived(
    [view.comparedId, controlId].find((id) => others.some(({ value }) => value === id)) ?? others.at(0)?.value,
  );
  const shown = $derived(view.compared ?? (otherId === controlId ? 'populations' : 'webs'));
  const VIEWS = [
    { value: 'webs', label: 'Food webs' },
    { value: 'difference', label: 'Difference web' },
    { value: 'populations', label: 'Populations' },
    { value: 'traits', label: 'Traits' },
  ] as const;
</script>

{#if !fellows.current && !fellows.error}
  <div aria-busy="true"></div>
{:else if otherId === undefined}
  <EmptyState
    icon="results"
    title="Nothing to compare with yet"
    message="Change a parameter and run the study again, or see how far chance alone moves the web."
  >
    <button onclick={() => attempt(() => api.runs.rerun(run.id, { newSeed: true }))}>Rerun with a new seed</button>
  </EmptyState>
{:else}
  <div class="row">
    <Choice label="Compare with" options={others} bind:value={() => otherId, (id) => (view.comparedId = id)} />
    <Choice label="Show" options={VIEWS} bind:value={() => shown, (wanted) => (view.compared = wanted)} />
    <label class="small">
      <input type="checkbox" bind:checked={view.sharedDaysOnly} /> Webs of the days that both reached
    </label>
  </div>
  {#key otherId}<RunPair first={run} secondId={otherId} isControl={otherId === controlId} {shown} />{/key}
{/if}

<style>
  .row {
    gap: 16px;
  }
  .row :global(.choice select) {
    max-width: 460px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
