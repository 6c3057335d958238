<!-- An experiment's runs, a page at a time, so that ten thousand cost no more than fifty. -->
<script lang="ts">
  import type {
    ExperimentOutline,
    ExperimentProgress,
    ExperimentRunStatus,
    RunStage,
  } from '../../workbench/api/types.ts';
  import { api } from '../state/api.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import Choice from '../shared/Choice.svelte';
  import { Query } from '../shared/query.svelte.ts';
  import { formatCount } from '../../analysis/format.ts';
  import { attempt } from '../shared/messages.svelte.ts';
  import { describeLevel, titleOf } from '../../analysis/experiments/grouping.ts';
  import { runId } from './view.svelte.ts';
  import WholeNumberField from '../shared/fields/WholeNumberField.svelte';

  const {
    outline,
    progress,
    readOnly,
  }: { outline: ExperimentOutline; progress: ExperimentProgress; readOnly: boolean } = $props();

  const PAGE = 50;
  const STAGES: RunStage[] = ['running', 'done', 'failed', 'waiting', 'left-out'];
  const STATUS_WORDS: Record<ExperimentRunStatus, string> = {
    planned: 'Waiting',
    running: 'Running',
    paused: 'Paused',
    interrupted: 'Interrupted',
    finished: 'Finished',
    extinct: 'All extinct',
    failed: 'Failed',
    'left-out': 'Left out',
    'population-limit': 'Population limit',
  };
  let stage = $state<RunStage | ''>('');
  let wanted = $state(0);
  const total = $derived(stage ? progress.counts[stage] : outline.treatments * outline.design.replicates);
  const pages = $derived(Math.max(1, Math.ceil(total / PAGE)));
  const page = $derived(Math.min(wanted, pages - 1));
  const query = new Query(
    () => ({ stage: stage || undefined, first: page * PAGE, progress }),
    (asked) => api.experiments.runs(outline.name, { stage: asked.stage, first: asked.first, count: PAGE }),
  );
</script>

<div class="row controls">
  <Choice
    label="Show"
    options={[{ value: '', label: 'all runs' }, ...STAGES.map((value) => ({ value, label: value.replace('-', ' ') }))]}
    bind:value={() => stage, (chosen) => ([stage, wanted] = [chosen, 0])}
  />
  {#if pages > 1}
    <div class="row pager small">
      <button class="quiet" disabled={page === 0} onclick={() => (wanted = page - 1)}>Previous</button>
      <label class="muted">
        Page
        <WholeNumberField min={1} max={pages} value={page + 1} onchange={(number) => (wanted = number - 1)} />
        of {formatCount(pages)}
      </label>
      <button class="quiet" disabled={page === pages - 1} onclick={() => (wanted = page + 1)}>Next</button>
    </div>
  {/if}
</div>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="card sheet" role="region" aria-label="Runs" tabindex="0">
  <table>
    <thead>
      <tr>
        <th>Run</th>
        <th>Replicate</th>
        {#each outline.factors as factor, index (index)}<th>{titleOf(factor)}</th>{/each}
        <th>Seed</th>
        <th>Day</th>
        <th>Species alive</th>
        <th class="words">Status</th>
        <th><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each query.answer ?? [] as row (row.run)}
        <tr>
          <td>{row.run}</td>
          <td>{row.replicate}</td>
          {#each outline.factors as factor, index (index)}<td>
              {describeLevel(factor, factor.values[row.treatment])}
            </td>{/each}
          <td class="muted">{row.seed}</td>
          <td>{formatCount(row.day)}</td>
          <td>{formatCount(row.speciesAlive)}</td>
          <td class="words" class:muted={row.status === 'planned'}>
            {STATUS_WORDS[row.status]}
            {#if row.reason}<div class="problem small">{row.reason}</div>{/if}
          </td>
          <td class="actions small">
            {#if row.reason && row.status !== 'left-out' && !readOnly}
              <button
                class="quiet"
                aria-label="Retry run {row.run}"
                onclick={() => attempt(() => api.experiments.retry(outline.name, row.run))}
              >
                Retry
              </button>
            {/if}
            {#if row.hasFolder}
              <button
                class="quiet"
                aria-label="Open run {row.run}"
                onclick={() => runs.show(runId(outline.name, row.run))}
              >
                Open
              </button>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if query.error}<p class="problem" role="alert">{query.error}</p>{:else if total === 0}<p class="muted">
      No run is {stage.replace('-', ' ')}.
    </p>{/if}
</div>

<style>
  .pager {
    margin-left: auto;
  }
  .pager :global(:is(input, button)),
  .actions button {
    min-height: 26px;
    padding-block: 0;
  }
  .sheet {
    position: relative;
    flex: 1;
    min-height: 0;
    padding: 0;
    overflow: auto;
  }
  .sheet p {
    padding: 12px 16px;
  }
  table {
    width: 100%;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--surface);
    box-shadow: 0 1px var(--line);
  }
  th,
  td {
    height: 32px;
    padding: 2px 12px;
    text-align: right;
  }
  td {
    border-top: 1px solid var(--line);
  }
  .words {
    width: 24%;
    padding-left: 24px;
    text-align: left;
  }
  .actions {
    width: 80px;
    white-space: nowrap;
  }
  .actions button {
    color: var(--accent);
  }
</style>
