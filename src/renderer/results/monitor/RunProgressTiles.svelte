<script lang="ts">
  import type { RunInfo } from '../../../workbench/api/types.ts';
  import { resumeRun } from '../../frame/run-actions.ts';
  import { api } from '../../state/api.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import { canResume, describeStatus, runs } from '../../state/runs.svelte.ts';
  import { sum } from '../../../analysis/statistics/summaries.ts';
  import { formatBytes, formatCompact, formatCount, formatDuration } from '../../../analysis/format.ts';
  import { attempt } from '../../shared/messages.svelte.ts';
  import type { RunResults } from '../run-results.ts';
  import { controlIdOf, parentIdOf } from '../runs/branching.ts';
  import { view } from '../view.svelte.ts';

  const { info, results }: { info: RunInfo; results?: RunResults | null } = $props();

  const parentId = $derived(parentIdOf(info));
  const runId = $derived(info.id);
  const caveat = new Query(
    () => runId,
    (id) => api.runs.caveat(id),
  );
  const progress = $derived(info.live && runs.progressOf(info.id));
  const day = $derived(progress?.day ?? results?.lastDay ?? 0);
  const plannedDays = $derived(progress?.plannedDays ?? info.record?.plannedDays ?? 0);
  /** An interrupted run's summary dates from its last checkpoint, and would not match the charts. */
  const summary = $derived(info.record?.summary?.days === day ? info.record.summary : undefined);
  const notice = $derived(info.live ? undefined : (info.problem ?? info.record?.reason));

  const tiles = $derived.by(() => {
    const alive = results?.animals.filter(({ extinctionDay }) => extinctionDay === null).length;
    const species = ['Species alive', results ? `${alive} of ${results.animals.length}` : '–'];
    if (info.live) {
      return [
        ['Time left', formatDuration(progress && (plannedDays - day) / progress.daysPerSecond)],
        ['Animal-days a second', formatCompact(progress?.animalDaysPerSecond)],
        ['Animals and eggs', formatCount(progress?.animals)],
        species,
        ['Memory', formatBytes(progress?.memoryBytes)],
      ];
    }
    return [
      ['Time taken', formatDuration(summary?.seconds)],
      ['Animal-days a second', formatCompact(summary && summary.animalDays / summary.seconds)],
      ['Animals and eggs', formatCount(summary && sum(summary.species.map(({ population }) => population)))],
      species,
      ['Seed', String(info.record?.seed ?? '–')],
    ];
  });
</script>

<dl class="card">
  <div class="day">
    <dt>{describeStatus(info)}</dt>
    <dd>
      <span>Day {formatCount(day)} <span class="muted">of {formatCount(plannedDays)}</span></span>
      <progress aria-label="Days simulated" value={day} max={Math.max(1, plannedDays)}></progress>
    </dd>
  </div>
  {#each tiles as [label, value] (label)}
    <div>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  {/each}
</dl>
{#if info.record?.branch}
  {@const { parent, day } = info.record.branch}
  <p class="origin muted small">
    Branched from “{runs.find(parentId)?.name ?? parent}” after day {formatCount(day)}.
    {#if parentId}
      <button class="quiet" onclick={() => Object.assign(view, { comparedId: controlIdOf(info), tab: 'compare' })}>
        Compare with it
      </button>
    {/if}
  </p>
{/if}
{#if caveat.answer}<p class="muted">{caveat.answer}</p>{/if}
{#if info.record?.setback}<p class="muted">{info.record.setback}</p>{/if}
{#if notice}
  <p class="notice" role="status">
    <span>{notice}</span>
    {#if canResume(info) && runs.find(info.id)}
      <button onclick={() => attempt(() => resumeRun(info.id))}>Resume this run</button>
    {/if}
  </p>
{/if}

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 22px;
    margin: 0;
    padding: 8px 14px;
  }
  dl > div {
    min-width: 64px;
  }
  dt {
    color: var(--muted);
    font-size: 12px;
  }
  dd {
    margin: 0;
    font-size: 15px;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .day {
    flex: 1 0 170px;
  }
  .day dd {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .day .muted {
    font-weight: 400;
  }
  progress {
    flex: 1;
    width: 40px;
    accent-color: var(--accent);
  }
  .origin {
    margin-block: -8px;
  }
  .origin button {
    min-height: 24px;
    padding: 0 6px;
    color: var(--accent);
  }
  .notice {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 6px 14px;
    border-radius: var(--radius);
    background: var(--warning-soft);
  }
</style>
