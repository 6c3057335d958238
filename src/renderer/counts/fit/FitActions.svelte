<!-- What can be done with a fit. -->
<script lang="ts">
  import type { FitOutline } from '../../../analysis/fitting/design.ts';
  import { trialsTable } from '../../../analysis/fitting/tables.ts';
  import type { FitResult } from '../../../workbench/api/types.ts';
  import { fitSubject } from '../../../write-up/fit-design.ts';
  import { composeMethods } from '../../../write-up/methods.ts';
  import { questionDraft } from '../../experiments/design/draft.ts';
  import { view as experimentView } from '../../experiments/view.svelte.ts';
  import { bringBack, exportForCluster } from '../../shared/cluster-actions.ts';
  import { useDialogs } from '../../shared/dialogs.svelte.ts';
  import { saveFile } from '../../shared/files.ts';
  import { tellOfKeptFiles } from '../../shared/kept-files.ts';
  import Menu, { type MenuItem } from '../../shared/Menu.svelte';
  import { attempt, confirm, toast } from '../../shared/messages.svelte.ts';
  import MethodsDialog from '../../shared/MethodsDialog.svelte';
  import { tableExport } from '../../shared/table-export.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { draftLike } from './draft.ts';
  import { composeFitReport } from './fit-report.ts';
  import TrialDialog from './TrialDialog.svelte';
  import { fitView } from './view.svelte.ts';

  interface Props {
    name: string;
    /** Absent where the fit could not be read. */
    outline?: FitOutline;
    result?: FitResult;
    readOnly: boolean;
    onnew?: () => void;
  }
  const { name, outline, result, readOnly, onnew }: Props = $props();

  const ADDED_GENERATIONS = 4;
  const showDialog = useDialogs();
  const isFinal = $derived(result?.isFinal ?? false);

  async function useValues(): Promise<void> {
    const before = editor.document;
    const fitted = await api.fits.withValues(name, before);
    if (editor.document !== before) return;
    editor.replace(fitted, 'Use the fitted values');
    toast(
      editor.document === before
        ? 'The study already has these values.'
        : 'The study now has the kept set that is nearest the medians. Undo takes it back.',
    );
  }

  async function askQuestion(): Promise<void> {
    const replace = {
      title: 'Replace the design that you began?',
      message: 'The Experiments screen has a design that you have not yet created.',
      action: 'Replace',
    };
    if (experimentView.draft && !(await confirm(replace))) return;
    const before = editor.document;
    const { fit, document } = await api.fits.question(name, before);
    if (editor.document !== before) return;
    editor.replace(document, 'Restore the fitted trait ranges');
    if (editor.document !== before)
      toast('The fitted values multiply a trait’s range, so that range was set back to the one in the fit.');
    experimentView.draft = questionDraft(fit);
    navigation.go('experiments');
  }

  async function openTrial(): Promise<void> {
    const chosen = await showDialog(TrialDialog, { outline: outline!, result: result! });
    if (!chosen) return;
    const id = await api.runs.start(await api.fits.trialStudy(name, chosen.trial, chosen.treatment));
    await api.runs.annotate(id, {
      name: [name, `trial ${chosen.trial}`, chosen.treatment].filter(Boolean).join(', ').slice(0, 200),
    });
    await runs.refresh();
    runs.show(id);
  }

  async function writeMethods(): Promise<void> {
    const blocks = composeMethods(fitSubject(name, outline!, result!, await api.fits.basis(name)));
    await showDialog(MethodsDialog, { name, blocks });
  }

  async function remove(): Promise<void> {
    const message = 'Its design and all of its trials will be deleted from the disk. This cannot be undone.';
    if (!(await confirm({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true }))) return;
    const folder = `fits/${name}`;
    const kept = await api.fits.remove(name);
    fitView.show(undefined);
    await tellOfKeptFiles(folder, kept);
  }

  const items: (MenuItem | 'separator')[] = $derived([
    {
      label: 'Save a report (HTML)',
      action: async () => saveFile(`${name} - report.html`, await composeFitReport(name, outline!, result!)),
      disabled: !isFinal,
    },
    { label: 'Write my methods…', action: writeMethods, disabled: !isFinal },
    {
      label: 'Save trials.csv…',
      action: async () =>
        tableExport.save(`${name} - trials`, trialsTable(outline!, await api.fits.trials(name), result!.kept)),
      disabled: !isFinal,
    },
    { label: 'Open a trial as a full run…', action: openTrial, disabled: !result || readOnly },
    { label: 'Show its folder', action: () => api.desktop.reveal(`fits/${name}`) },
    'separator',
    { label: 'New fit…', action: () => onnew?.(), disabled: !onnew || readOnly },
    {
      label: 'New fit like this one…',
      action: () => void (fitView.draft = draftLike(outline!.design)),
      disabled: !onnew || !outline || readOnly,
    },
    'separator',
    { label: 'Export for a cluster…', action: () => exportForCluster('fits', name), disabled: !outline },
    { label: 'Bring back results…', action: () => bringBack('fits', name), disabled: !outline || readOnly },
    'separator',
    { label: 'Delete…', action: remove, danger: true, disabled: readOnly },
  ]);
</script>

{#if isFinal && !readOnly}
  <button
    title="Continue the fit for {ADDED_GENERATIONS} more generations"
    onclick={() => attempt(() => api.fits.addGenerations(name, ADDED_GENERATIONS))}
  >
    More generations
  </button>
  <button onclick={() => attempt(useValues)}>Use these values</button>
  <button onclick={() => attempt(askQuestion)}>Ask a question with this fit</button>
{/if}
<Menu label="This fit" {items} />
