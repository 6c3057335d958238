<script lang="ts">
  import type { ExperimentOutline } from '../../workbench/api/types.ts';
  import { api } from '../state/api.svelte.ts';
  import { bringBack, exportForCluster } from '../shared/cluster-actions.ts';
  import { runs } from '../state/runs.svelte.ts';
  import { useDialogs } from '../shared/dialogs.svelte.ts';
  import { saveFile } from '../shared/files.ts';
  import Menu, { type MenuItem } from '../shared/Menu.svelte';
  import { tellOfKeptFiles } from '../shared/kept-files.ts';
  import { confirm } from '../shared/messages.svelte.ts';
  import { tableExport } from '../shared/table-export.svelte.ts';
  import { composeMethods } from '../../write-up/methods.ts';
  import MethodsDialog from '../shared/MethodsDialog.svelte';
  import { composeExperimentReport } from './report/experiment-report.ts';
  import { experimentSubject } from '../../write-up/experiment-design.ts';
  import ReplicatesDialog from './ReplicatesDialog.svelte';
  import { view } from './view.svelte.ts';

  /** Without an outline, the experiment could not be read. */
  const { name, outline, readOnly }: { name: string; outline?: ExperimentOutline; readOnly: boolean } = $props();

  const showDialog = useDialogs();

  async function addReplicates(): Promise<void> {
    const isRunning = (await api.experiments.progress(name)).activity === 'running';
    const answer = outline && (await showDialog(ReplicatesDialog, { outline, isRunning }));
    if (!answer) return;
    await api.experiments.addReplicates(name, answer.count);
    const { activity } = await api.experiments.progress(name);
    if (answer.start && activity === 'idle') await api.experiments.start(name);
  }

  async function writeMethods(): Promise<void> {
    const blocks = composeMethods(experimentSubject(outline!, await api.experiments.basis(name)));
    await showDialog(MethodsDialog, { name, blocks });
  }

  const saveReport = async (): Promise<void> =>
    saveFile(`${name} - report.html`, await composeExperimentReport(outline!, $state.snapshot(view.plot)));

  async function remove(): Promise<void> {
    const message = 'Its design and all of its runs will be deleted from the disk. This cannot be undone.';
    if (!(await confirm({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true }))) return;
    const folder = `experiments/${name}`;
    const kept = await api.experiments.remove(name);
    if (runs.selectedId?.startsWith(`${folder}/`)) runs.select(undefined);
    view.show(undefined);
    await tellOfKeptFiles(folder, kept);
  }

  const items: (MenuItem | 'separator')[] = $derived([
    { label: 'Save a report (HTML)', action: saveReport, disabled: !outline },
    { label: 'Write my methods…', action: writeMethods, disabled: !outline },
    { label: 'Add replicates…', action: addReplicates, disabled: !outline || readOnly },
    {
      label: 'Save summary.csv…',
      action: async () => tableExport.saveCsv(`${name} - summary`, await api.experiments.summary(name)),
      disabled: !outline,
    },
    ...(outline?.design.kind === 'screening'
      ? [
          {
            label: 'Save sensitivity.csv…',
            action: async () => tableExport.saveCsv(`${name} - sensitivity`, await api.experiments.sensitivity(name)),
          },
        ]
      : []),
    tableExport.menuItem,
    { label: 'Show its folder', action: () => api.desktop.reveal(`experiments/${name}`) },
    'separator',
    { label: 'Export for a cluster…', action: () => exportForCluster('experiments', name), disabled: !outline },
    { label: 'Bring back results…', action: () => bringBack('experiments', name), disabled: !outline || readOnly },
    'separator',
    { label: 'Delete…', action: remove, danger: true, disabled: readOnly },
  ]);
</script>

<Menu label="Actions" {items} />
