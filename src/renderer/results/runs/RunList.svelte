<script lang="ts">
  import type { RunInfo } from '../../../workbench/api/types.ts';
  import { describeStatus, runs } from '../../state/runs.svelte.ts';
  import { formatBytes, formatCount, formatDate, plural } from '../../../analysis/format.ts';
  import { attempt } from '../../shared/messages.svelte.ts';
  import { view } from '../view.svelte.ts';
  import { openMatrixFile } from '../web/imported.svelte.ts';
  import Attempt from './Attempt.svelte';
  import RunMenu from './RunMenu.svelte';

  // Sizes change on disk without any event.
  void attempt(() => runs.refresh());

  function open(id: string): void {
    view.tab = 'monitor';
    runs.select(id);
  }

  const needsAttention = ({ record }: RunInfo): boolean =>
    !record || ['failed', 'interrupted', 'population-limit'].includes(record.status);
</script>

<div class="row">
  <span class="count muted small">
    {plural(runs.list.length, 'run')}, {formatBytes(runs.list.reduce((total, { bytes }) => total + bytes, 0))} on disk
  </span>
  <button class="small" onclick={() => attempt(openMatrixFile)}>Open a predation matrix…</button>
</div>
<div class="card">
  <table aria-label="Runs">
    <thead>
      <tr>
        <th>Run</th><th>Status</th><th>Changed from the run before</th><th>Alive</th><th>Populations</th>
        <th class="number">Seed, size</th><th><span class="visually-hidden">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each runs.list as info, index (info.id)}
        {@const { id, name, notes, record, problem } = info}
        {@const remark = problem ?? notes}
        <tr aria-current={id === runs.selectedId}>
          <td class="name">
            <button class="quiet" onclick={() => open(id)}>{name}</button>
            {#if remark}<p class="muted small" title={remark}>{remark}</p>{/if}
            <p class="muted small">{formatDate(record?.createdAt ?? '')}</p>
          </td>
          <td>
            <span class="status small" class:live={info.live} class:attention={needsAttention(info)}>
              {describeStatus(info)}
            </span>
            <p class="muted small">
              {formatCount(runs.progressOf(id)?.day ?? record?.summary?.days)}
              {#if record}of {formatCount(record.plannedDays)} days{/if}
            </p>
          </td>
          <Attempt {info} before={runs.list[index + 1]} />
          <td class="number muted small">{record?.seed ?? '–'}<br />{formatBytes(info.bytes)}</td>
          <td class="menu"><RunMenu {info} inList /></td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .count {
    flex: 1;
  }
  .card {
    padding: 0;
    overflow: auto;
  }
  table {
    width: 100%;
  }
  th,
  td {
    position: relative;
    padding: 6px 8px;
    white-space: nowrap;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  tr[aria-current='true'] {
    box-shadow: inset 3px 0 var(--accent);
  }
  .number {
    text-align: right;
  }
  .name {
    width: 24%;
    min-width: 150px;
    padding-left: 12px;
    max-width: 0;
  }
  .name > * {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .name button {
    display: block;
    margin-left: -5px;
    padding-inline: 4px;
    color: var(--accent);
    font-weight: 600;
  }
  .menu {
    padding-inline: 0 6px;
    white-space: normal;
  }
  .status {
    padding: 2px 8px;
    border-radius: 10px;
    background: var(--sunken);
  }
  .live {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .attention {
    background: var(--warning-soft);
    color: var(--warning);
  }
</style>
