<!-- Everything that can be done with one run. -->
<script lang="ts">
  import type { RunInfo } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { resumeRun } from '../../frame/run-actions.ts';
  import { canResume, runs } from '../../state/runs.svelte.ts';
  import { useDialogs } from '../../shared/dialogs.svelte.ts';
  import { saveFile } from '../../shared/files.ts';
  import { formatBytes } from '../../../analysis/format.ts';
  import Menu, { type MenuItem } from '../../shared/Menu.svelte';
  import { tellOfKeptFiles } from '../../shared/kept-files.ts';
  import { confirm, toast } from '../../shared/messages.svelte.ts';
  import MethodsDialog from '../../shared/MethodsDialog.svelte';
  import { composeReport, composeRunMethods } from '../report/report.ts';
  import { view } from '../view.svelte.ts';
  import { openMatrixFile } from '../web/imported.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { askWhatIf, canBranch } from './branching.ts';
  import ExtendDialog from './ExtendDialog.svelte';
  import NotesDialog from './NotesDialog.svelte';

  /** In the list, the menu is a row's and keeps to that run. */
  const { info, inList }: { info: RunInfo; inList?: boolean } = $props();

  const showDialog = useDialogs();

  async function rerun(newSeed: boolean): Promise<void> {
    const id = await api.runs.rerun(info.id, { newSeed });
    view.tab = 'monitor';
    runs.show(id);
  }

  async function useParameters(): Promise<void> {
    editor.replace(await api.runs.parameters(info.id), `Use the parameters of ${info.name}`);
    toast(`The forms now hold the study of “${info.name}”, with its seed. Undo brings yours back.`);
  }

  async function remove(): Promise<void> {
    const { id, name, bytes } = info;
    const message = `This deletes the run’s files in ${id} (${formatBytes(bytes)}). It cannot be undone.`;
    if (await confirm({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true }))
      await tellOfKeptFiles(id, await api.runs.remove(id));
  }

  const items = $derived.by((): (MenuItem | 'separator')[] => {
    const { id, name, record, live } = info;
    const readOnly = project.current?.readOnly;
    // An experiment decides by itself how long its runs last, and which it keeps.
    const isFixed = readOnly || !runs.find(id);
    const compare = (): unknown => Object.assign(view, { comparedId: id, tab: 'compare' });
    return [
      {
        label: 'Save a report (HTML)',
        disabled: !record,
        action: async () => saveFile(`${name} - report.html`, await composeReport(info)),
      },
      {
        label: 'Write my methods…',
        disabled: !record,
        action: async () => showDialog(MethodsDialog, { blocks: await composeRunMethods(info), name }),
      },
      { label: 'Name and notes…', disabled: readOnly, action: () => showDialog(NotesDialog, { info }) },
      ...(inList
        ? [{ label: 'Compare with the run shown', disabled: !record || id === runs.selectedId, action: compare }]
        : []),
      { label: 'Show in folder', action: () => api.desktop.reveal(id) },
      'separator',
      ...(live ? [{ label: 'Pause', disabled: live.pausing, action: () => api.runs.pause(id) }] : []),
      ...(canResume(info) ? [{ label: 'Resume', disabled: isFixed, action: () => resumeRun(id) }] : []),
      {
        label: 'Extend…',
        disabled: isFixed || !!live || record?.status !== 'finished',
        action: () => showDialog(ExtendDialog, { info }),
      },
      { label: 'What if…', disabled: readOnly || !canBranch(info), action: () => askWhatIf(info) },
      { label: 'Use these parameters', disabled: !record, action: useParameters },
      { label: 'Rerun with the same seed', disabled: readOnly || !record, action: () => rerun(false) },
      { label: 'Rerun with a new seed', disabled: readOnly || !record, action: () => rerun(true) },
      'separator',
      ...(inList ? [] : [{ label: 'Open a predation matrix…', action: openMatrixFile }]),
      { label: 'Delete…', danger: true, disabled: isFixed || !!live || record?.status === 'running', action: remove },
    ];
  });
</script>

{#if inList}
  <Menu label="Actions for {info.name}" class="quiet" {items}>⋯</Menu>
{:else}
  <Menu label="Actions" {items} />
{/if}
