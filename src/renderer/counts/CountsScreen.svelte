<script lang="ts">
  import { formatDate, plural } from '../../analysis/format.ts';
  import { tidyTable } from '../../tables/counts/tidy-csv.ts';
  import { dialogs } from '../shared/dialogs.svelte.ts';
  import EmptyState from '../shared/EmptyState.svelte';
  import { takeLostFocus } from '../shared/lost-focus.ts';
  import Menu from '../shared/Menu.svelte';
  import { attempt, confirm } from '../shared/messages.svelte.ts';
  import { tableExport } from '../shared/table-export.svelte.ts';
  import Tabs from '../shared/Tabs.svelte';
  import { Query } from '../shared/query.svelte.ts';
  import { api } from '../state/api.svelte.ts';
  import { counts } from '../state/counts.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import ComparisonTab from './comparison/ComparisonTab.svelte';
  import SimulateButton from './comparison/SimulateButton.svelte';
  import FitTab from './fit/FitTab.svelte';
  import { fitView } from './fit/view.svelte.ts';
  import ImportForm from './import/ImportForm.svelte';
  import TreatmentsTab from './treatments/TreatmentsTab.svelte';
  import { TABS, view } from './view.svelte.ts';

  const readOnly = $derived(project.current?.readOnly ?? false);
  const fits = new Query(
    () => fitView.news,
    () => api.fits.list(),
  );

  /** A shared zip is still opened as a project. */
  function ondrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file || readOnly || /\.zip$/i.test(file.name) || dialogs.stack.length > 0) return;
    event.preventDefault();
    void attempt(() => view.importFile(file));
  }

  function onpaste({ clipboardData, target }: ClipboardEvent): void {
    const contents = clipboardData?.getData('text/plain').trimEnd() ?? '';
    const isTyping = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (isTyping || readOnly || dialogs.stack.length > 0 || !/[\r\n]/.test(contents)) return;
    void view.startImport({ name: 'pasted cells', contents });
  }

  async function remove(): Promise<void> {
    const message =
      'The project’s copy of the counts, and the meanings of their treatments, will be deleted. Your own file stays.';
    if (await confirm({ title: 'Remove your counts?', message, action: 'Remove', danger: true })) await counts.remove();
  }
</script>

<svelte:window onfocus={() => fitView.news++} />
<svelte:document {onpaste} {ondrop} />

<div class="counts">
  {#if view.draft}
    {#key view.draft}<ImportForm draft={view.draft} />{/key}
  {:else if counts.current}
    {@const { record, counts: rows } = counts.current}
    {@const known = rows.filter(({ count }) => count !== null).length}
    <header class="row">
      <h1>Counts</h1>
      <p class="muted">{plural(known, 'count')} from {record.source}, imported {formatDate(record.importedAt)}</p>
      <Menu
        label="Actions"
        items={[
          { label: 'Import a corrected or other file…', action: view.chooseFile, disabled: readOnly },
          { label: 'Save the tidy table as CSV', action: () => tableExport.save('counts', tidyTable(rows)) },
          tableExport.menuItem,
          'separator',
          { label: 'Remove the counts…', action: remove, danger: true, disabled: readOnly },
        ]}
      />
      {#if view.tab !== 'fit'}<SimulateButton onstart={() => (view.tab = 'comparison')} />{/if}
    </header>
    <Tabs label="Views of the counts" tabs={TABS} bind:selected={view.tab} />
    {#if view.tab === 'treatments'}
      <TreatmentsTab treatments={record.treatments} {readOnly} />
    {:else if view.tab === 'comparison'}
      <ComparisonTab {record} />
    {:else if fits.error}
      <EmptyState title="The fits cannot be listed" message={fits.error} />
    {:else if fits.answer}
      <FitTab names={fits.answer} {readOnly} />
    {/if}
  {:else if counts.isLoaded && fits.answer?.length}
    <!-- A fit has its own copy of its counts. -->
    <header class="row">
      <h1>Counts</h1>
      <p class={counts.problem ? 'problem' : 'muted'}>{counts.problem ?? 'Import your counts to make a new fit.'}</p>
      <button disabled={readOnly} onclick={() => attempt(view.chooseFile)}>Choose a file…</button>
    </header>
    <FitTab names={fits.answer} {readOnly} />
  {:else}
    <h1>Counts</h1>
    {#if counts.isLoaded}
      <EmptyState
        icon="counts"
        title={counts.problem ? 'Your counts cannot be read' : 'Compare the simulation with your own counts'}
        message={counts.problem ??
          'Drop a spreadsheet here (.xlsx, CSV or text), or copy its cells and paste them. It can have a row for each count, a column for each species, or a column for each date.'}
      >
        <button class="primary" {@attach takeLostFocus} disabled={readOnly} onclick={() => attempt(view.chooseFile)}>
          Choose a file…
        </button>
      </EmptyState>
    {/if}
  {/if}
</div>

<style>
  .counts {
    display: flex;
    flex-direction: column;
    gap: 10px;
    height: 100%;
    min-height: 540px;
  }
  h1 {
    line-height: 32px;
  }
  header {
    flex-wrap: nowrap;
  }
  header p {
    flex: 1;
    margin-left: 6px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
