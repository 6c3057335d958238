<script lang="ts">
  import type { ExperimentOutline, ExperimentProgress } from '../../workbench/api/types.ts';
  import { api } from '../state/api.svelte.ts';
  import ForceStop from '../shared/ForceStop.svelte';
  import Choice from '../shared/Choice.svelte';
  import { Query } from '../shared/query.svelte.ts';
  import { formatBytes, formatCount, formatDuration, plural } from '../../analysis/format.ts';
  import { attempt } from '../shared/messages.svelte.ts';
  import DesignWarnings from './DesignWarnings.svelte';

  const {
    outline,
    progress,
    readOnly,
  }: { outline: ExperimentOutline; progress: ExperimentProgress; readOnly: boolean } = $props();

  const { name, design, treatments } = $derived(outline);
  const { activity, counts, remaining, cores } = $derived(progress);
  const done = $derived(counts.done);
  const total = $derived(treatments * design.replicates);
  let chosenJobs = $state<number>();
  const jobs = $derived(activity === 'idle' ? (chosenJobs ?? progress.jobs) : progress.jobs);
  const freeDisk = new Query(
    () => done,
    () => api.desktop.freeBytes(),
  );
  const warnings = new Query(
    () => outline,
    () => api.experiments.warnings(name),
  );
  const canStart = $derived(activity === 'idle' && counts.waiting > 0 && !readOnly);

  const standing = $derived.by(() => {
    if (activity !== 'idle')
      return { queued: 'Waiting for another experiment', running: 'Running', pausing: 'Pausing' }[activity];
    if (counts.running > 0) return 'Running in another program';
    if (counts.waiting > 0) return progress.hasBegun ? 'Paused' : 'Not started';
    return done < total ? 'Ended' : 'Finished';
  });
</script>

<section class="card" aria-label="Progress">
  <div class="words">
    <p>
      <b>{standing}</b>
      <span class="muted">·</span>
      {formatCount(done)} of {plural(total, 'run')} done
      {#if counts.failed > 0}<span class="muted">·</span>
        <span class="problem">{formatCount(counts.failed)} failed</span>{/if}
      {#if counts['left-out'] > 0}<span class="muted">·</span>
        <span class="problem">{formatCount(counts['left-out'])} left out</span>{/if}
      {#if remaining}
        <span class="muted">
          · about {formatDuration(remaining.processorSeconds / Math.min(jobs, total - done))} and {formatBytes(
            remaining.bytes,
          )} of disk still needed
        </span>
        {#if remaining.bytes > (freeDisk.answer ?? Infinity)}<span class="problem">
            (only {formatBytes(freeDisk.answer)} is free)
          </span>{/if}
      {/if}
    </p>
    {#if done < total}<progress aria-label="Runs done" value={done} max={total}></progress>{/if}
    <p class="muted small">
      {design.description ?? ''}
      {design.kind === 'hypercube' ? 'Latin hypercube, ' : ''}{plural(treatments, 'treatment')} × {plural(
        design.replicates,
        'replicate',
      )}, seed {design.seed}.
    </p>
    {#if progress.problem}<p class="problem" role="alert">{progress.problem}</p>{/if}
    <DesignWarnings warnings={warnings.answer ?? []} folds />
  </div>

  {#if counts.failed > 0 && !readOnly}
    <button disabled={activity === 'pausing'} onclick={() => attempt(() => api.experiments.retry(name))}>
      Retry failed
    </button>
  {/if}
  {#if canStart && cores > 1}
    <Choice
      label="Runs at once"
      options={Array.from({ length: cores }, (_, index) => ({ value: index + 1, label: String(index + 1) }))}
      bind:value={() => jobs, (count) => (chosenJobs = count)}
    />
  {/if}
  {#if canStart || activity !== 'idle'}
    <!-- One button for both, so that it keeps the focus. -->
    <button
      class:primary={canStart}
      disabled={activity === 'pausing'}
      onclick={() => attempt(() => (canStart ? api.experiments.start(name, jobs) : api.experiments.pause(name)))}
    >
      {!canStart ? 'Pause' : progress.hasBegun ? 'Resume' : 'Start'}
    </button>
  {/if}
  {#if activity === 'pausing'}<ForceStop {name} stop={() => api.experiments.forceStop(name)} />{/if}
</section>

<style>
  section {
    display: flex;
    align-items: center;
    gap: 14px;
    padding-block: 10px;
  }
  .words {
    display: grid;
    flex: 1;
    gap: 4px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
