<script lang="ts">
  import type { RunInfo } from '../../workbench/api/types.ts';
  import { api } from '../state/api.svelte.ts';
  import { formatCount } from '../../analysis/format.ts';
  import { attempt } from '../shared/messages.svelte.ts';
  import ForceStop from '../shared/ForceStop.svelte';
  import { project } from '../state/project.svelte.ts';
  import { resumeRun } from './run-actions.ts';
  import { describeStatus, runs } from '../state/runs.svelte.ts';

  let { run }: { run: RunInfo } = $props();

  const progress = $derived(runs.progressOf(run.id));
  const day = $derived(progress?.day ?? run.record?.summary?.days ?? 0);
  const lastDay = $derived(progress?.plannedDays ?? run.record?.plannedDays ?? 0);
  const troubled = $derived(!run.live && (run.problem !== undefined || run.record?.status !== 'paused'));

  function pauseOrResume(): void {
    if (run.live) attempt(() => api.runs.pause(run.id));
    else resumeRun(run.id);
  }
</script>

<div class="run small" class:troubled role="group" aria-label="Progress of {run.name}">
  <button class="name" title="Show the results of {run.name}" onclick={() => runs.show(run.id)}>{run.name}</button>
  <span class="status" title={run.problem ?? run.record?.reason}>{describeStatus(run)}</span>
  <progress value={day} max={lastDay || 1} aria-label="Days simulated"></progress>
  <span class="muted day">Day {formatCount(day)} of {formatCount(lastDay)}</span>
  {#if !project.current?.readOnly}
    <div class="buttons">
      <button aria-disabled={run.live?.pausing} onclick={pauseOrResume}>{run.live ? 'Pause' : 'Resume'}</button>
      <button title="End the run here, and keep its results" onclick={() => attempt(() => api.runs.stop(run.id))}>
        Stop
      </button>
    </div>
    {#if run.live?.pausing}<ForceStop name={run.name} stop={() => api.runs.forceStop(run.id)} />{/if}
  {/if}
</div>

<style>
  .run {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
    padding: 6px 9px 9px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--page);
  }
  .name {
    min-height: 24px;
    padding: 0;
    overflow: hidden;
    border: 0;
    background: none;
    font-size: 13px;
    font-weight: 600;
    text-align: left;
    text-overflow: ellipsis;
  }
  .name:hover {
    text-decoration: underline;
  }
  .status {
    margin-top: -4px;
    color: var(--accent);
  }
  .troubled .status {
    color: var(--warning);
  }
  .day {
    font-variant-numeric: tabular-nums;
  }
  .buttons {
    display: grid;
    grid-template-columns: 3fr 2fr;
    gap: 6px;
    margin-top: 3px;
  }
  .run > :global(.danger) {
    margin-top: 3px;
  }
  .run > :global(.danger),
  .buttons button {
    min-height: 26px;
    padding-inline: 4px;
    white-space: normal;
  }
  @media (width < 1240px) {
    .run {
      padding: 2px 4px 4px;
      font-size: 11px;
    }
    .buttons {
      grid-template-columns: 1fr;
      gap: 3px;
    }
  }
</style>
