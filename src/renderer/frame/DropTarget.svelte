<!-- A project's folder, a shared zip or a run_params can be dropped anywhere that does not take files itself. -->
<script lang="ts">
  import { RUN_PARAMS_NAMES } from '../../params/index.ts';
  import { electronBridge } from '../state/api.svelte.ts';
  import { readPickedFile } from '../shared/files.ts';
  import { attempt, toast } from '../shared/messages.svelte.ts';
  import { perform } from './commands.ts';
  import { dialogs } from '../shared/dialogs.svelte.ts';
  import { openZip } from './project-actions.ts';
  import { isZip } from './sharing/unpack.ts';

  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function ondrop(event: DragEvent): void {
    if (event.defaultPrevented || !carriesFiles(event)) return;
    event.preventDefault();
    const item = [...event.dataTransfer!.items].find(({ kind }) => kind === 'file');
    const file = item?.getAsFile();
    if (!item || !file) return;
    const isFolder = item.webkitGetAsEntry()?.isDirectory;
    const path = electronBridge?.pathOf(file);
    if (path && (isFolder || RUN_PARAMS_NAMES.includes(file.name))) perform({ name: 'openPath', path });
    else if (isFolder) toast('A browser does not say where a dropped folder is. Use “Open a project” instead.');
    else if (isZip(file.name)) attempt(() => (dialogs.stack.length === 0 ? openZip(file) : undefined));
    else attempt(async () => perform({ name: 'import', file: await readPickedFile(file) }));
  }
</script>

<svelte:window ondragover={(event) => carriesFiles(event) && event.preventDefault()} {ondrop} />
