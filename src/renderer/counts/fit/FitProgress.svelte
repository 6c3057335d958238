<script lang="ts">
  import type { FitOutline } from '../../../analysis/fitting/design.ts';
  import { countRuns } from '../../../analysis/fitting/design.ts';
  import { formatCount, formatDuration, plural } from '../../../analysis/format.ts';
  import type { FitProgress } from '../../../workbench/api/types.ts';
  import ForceStop from '../../shared/ForceStop.svelte';
  import { attempt } from '../../shared/messages.svelte.ts';
  import { api } from '../../state/api.svelte.ts';

  interface Props {
    name: string;
    outline: FitOutline;
    progress: FitProgress;
    readOnly: boolean;
  }
  const { name, outline, progress, readOnly }: Props = $props();

  const { activity, stage, trials, predictions, generations, secondsLeft, isRunElsewhere } = $derived(progress);
  const hasEnded = $derived(stage === 'done' || stage === 'stopped');
  const canStart = $derived(activity === 'idle' && !hasEnded && !isRunElsewhere && !readOnly);

  const standing = $derived.by(() => {
    if (activity !== 'idle')
      return { queued: 'Waiting for another fit or experiment', running: 'Running', pausing: 'Pausing' }[activity];
    if (isRunElsewhere) return 'Running in another program';
    if (hasEnded) return stage === 'done' ? 'Finished' : 'Stopped';
    return trials.done > 0 ? 'Paused' : 'Not started';
  });
  const work = $derived.by(() => {
    if (stage === 'done') return `${plural(trials.done, 'trial')} in ${plural(generations.done, 'generation')}`;
    if (stage === 'predictions')
      return `${formatCount(predictions.done)} of ${plural(predictions.total, 'kept set')} have been run again`;
    const runs = countRuns(outline.design, outline.points);
    if (trials.done === 0)
      return `${plural(trials.total, 'trial')}, which make ${plural(runs.trials + runs.predictions, 'run')} with the predictions`;
    return `${formatCount(trials.done)} of ${plural(trials.total, 'trial')} done, in generation ${generations.done + 1} of ${generations.total}`;
  });
</script>

<div class="progress">
  <div class="words">
    <p>
      <b>{standing}</b>
      <span class="muted">·</span>
      {work}
      {#if secondsLeft !== undefined}<span class="muted">· about {formatDuration(secondsLeft)} left</span>{/if}
    </p>
    {#if !hasEnded}
      <progress aria-label="Work done" value={trials.done + predictions.done} max={trials.total + predictions.total}
      ></progress>
    {/if}
    {#if outline.design.description}<p class="muted small">{outline.design.description}</p>{/if}
    {#if progress.problem}<p class="problem" role="alert">{progress.problem}</p>{/if}
  </div>
  {#if canStart || activity !== 'idle'}
    <!-- One button for both, so that it keeps the focus. -->
    <button
      class:primary={canStart}
      disabled={activity === 'pausing'}
      onclick={() => attempt(() => (canStart ? api.fits.start(name) : api.fits.pause(name)))}
    >
      {!canStart ? 'Pause' : trials.done > 0 ? 'Resume' : 'Start'}
    </button>
  {/if}
  {#if activity === 'pausing'}<ForceStop {name} stop={() => api.fits.forceStop(name)} />{/if}
</div>

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: 14px;
  }
  .words {
    display: grid;
    flex: 1;
    gap: 4px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
