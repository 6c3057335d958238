<!-- Each run that is going, or waits to be resumed, stays in view on every screen. -->
<script lang="ts">
  import { continuedControls } from '../results/runs/continuing.ts';
  import type { RunEnding } from '../../workbench/api/types.ts';
  import { electronBridge, onEvent } from '../state/api.svelte.ts';
  import { formatCount } from '../../analysis/format.ts';
  import { toast } from '../shared/messages.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import RunCard from './RunCard.svelte';
  import { canResume, runs } from '../state/runs.svelte.ts';

  const WATCH_OTHERS_MS = 2000;
  const SETTLE_MS = 1000;

  const live = $derived(runs.list.filter((run) => run.live));
  const waiting = $derived(runs.list.filter((run) => canResume(run) && !run.stopped));
  const anyLive = $derived(runs.runningCount > 0);
  /** It lags, since a process is counted just before its run is listed and an experiment has gaps between runs. */
  let experimenting = $state(false);
  const BADGES = { experiments: 'Experiment running', fits: 'Fit running', simulated: 'Treatments running' };
  /** What last sent news. */
  let work = $state<keyof typeof BADGES>('experiments');
  for (const kind of ['experiments', 'fits', 'simulated'] as const) $effect(() => onEvent(kind, () => (work = kind)));
  const anyElsewhere = $derived(runs.list.some(({ live, record }) => !live && record?.status === 'running'));
  let visibility = $state(document.visibilityState);

  function announce({ id, name, record, problem }: RunEnding): void {
    const day = formatCount(record?.summary?.days);
    // Its branch says when it ends, and a second message would cover the tabs.
    if (continuedControls.delete(id) && record?.status === 'finished') return;
    if (record?.status === 'finished') toast(`${name} finished on day ${day}.`);
    else if (record?.status === 'extinct') toast(`${name} ended on day ${day}: every animal had died.`);
    else if (problem || record?.status !== 'paused') toast(`${name}: ${problem ?? record?.reason}`, 'error');
  }

  $effect(() => onEvent('runEnded', announce));

  const hasUnlistedRuns = $derived(runs.runningCount > live.length);
  $effect(() => {
    const next = hasUnlistedRuns;
    const timer = setTimeout(() => (experimenting = next), SETTLE_MS);
    return () => clearTimeout(timer);
  });

  // Another program's run sends no events.
  $effect(() => {
    if (!anyElsewhere) return;
    const timer = setInterval(() => runs.refresh(), WATCH_OTHERS_MS);
    return () => clearInterval(timer);
  });

  // A browser can keep the computer awake only while this page is in view. Electron does it in the main process.
  $effect(() => {
    if (electronBridge || !anyLive || visibility !== 'visible') return;
    const lock = navigator.wakeLock?.request().catch(() => undefined);
    return () => void lock?.then((held) => held?.release());
  });
</script>

<svelte:window onfocus={() => runs.refresh()} />
<svelte:document bind:visibilityState={visibility} />

<div class="cards">
  {#if experimenting}
    <button class="badge" onclick={() => navigation.go(work === 'experiments' ? work : 'counts')}>
      {BADGES[work]}
    </button>
  {/if}
  {#each [...live, ...waiting] as run (run.id)}<RunCard {run} />{/each}
</div>

<style>
  .cards {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    margin-top: auto;
    overflow-y: auto;
  }
  .badge {
    padding-inline: 2px;
    border-radius: var(--radius);
    white-space: normal;
  }
</style>
