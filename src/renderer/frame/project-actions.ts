// What the project menu, the welcome screen and the native menus do.
import { encodingWarning, LIMITS, type RunParams } from '../../params/index.ts';
import type { StartingPoint } from '../welcome/starting-points.ts';
import { api } from '../state/api.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { chooseFile, pickFile, type PickedFile } from '../shared/files.ts';
import { plural } from '../../analysis/format.ts';
import { ask, confirm, messageOf, tell, toast } from '../shared/messages.svelte.ts';
import { chooseFolder } from '../shared/choose-folder.ts';
import { dialogs } from '../shared/dialogs.svelte.ts';
import PlaceDialog from './PlaceDialog.svelte';
import ShareDialog from './sharing/ShareDialog.svelte';
import { project } from '../state/project.svelte.ts';

const PROJECT_EXPLANATION = 'A project is an ordinary folder. It holds your parameters and the results of every run.';

async function mayPauseRuns(): Promise<boolean> {
  const running = await api.runs.runningCount();
  if (running === 0) return true;
  return confirm({
    title: 'Pause what is running?',
    message: `This project has ${plural(running, 'run')} going. You can resume when you open the project again.`,
    action: 'Pause and continue',
  });
}

/** Nothing is paused or given up here: that happens only once the next project has really opened. */
async function mayLeaveProject(): Promise<boolean> {
  if (!project.current) return true;
  if (!(await mayPauseRuns())) return false;
  if (!editor.dirty) return true;
  const answer = await ask({
    title: `Save your changes to ${project.current.name}?`,
    message: 'They will be lost if you do not.',
    choices: [
      { value: 'discard', label: 'Don’t save', style: 'danger' },
      { value: 'cancel', label: 'Cancel' },
      { value: 'save', label: 'Save', style: 'primary' },
    ],
    escape: 'cancel',
  });
  return answer === 'save' ? saveProject() : answer === 'discard';
}

async function createProject(
  name: string,
  source: { example: string } | { document: RunParams } | { zip: File | string },
  wording = { title: 'New project', explanation: PROJECT_EXPLANATION, action: 'Create project' },
): Promise<boolean> {
  const suggested = await api.projects.suggest(name.slice(0, 100));
  return (await dialogs.show(PlaceDialog, { ...wording, suggested, source })) ?? false;
}

export async function newProject(from: StartingPoint): Promise<void> {
  if (!(await mayLeaveProject())) return;
  if ('document' in from) await createProject(from.projectName, { document: from.document() });
  else await createProject(from.title, { example: from.id });
}

/** Asks for the zip unless one is given, as a file or a path. */
export async function openZip(zip?: File | string): Promise<void> {
  zip ??= await chooseFile('.zip');
  if (!zip || !(await mayLeaveProject())) return;
  const name = (typeof zip === 'string' ? zip : zip.name).replace(/^.*[/\\]|\.zip$/gi, '');
  const explanation = 'The zip is unpacked into a new project, and left as it is.';
  await createProject(name, { zip }, { title: 'Open a shared project', explanation, action: 'Open' });
}

export async function shareProject(): Promise<void> {
  const zip = await dialogs.show(ShareDialog, {});
  if (zip)
    await tell(
      'The zip is ready',
      `${zip}\n\nYour colleague opens it with “Open a shared zip”, or drops it on Weaver.`,
    );
}

/** Asks for the folder unless one is given. */
export async function openProject(path?: string): Promise<void> {
  path ??= await chooseFolder('Open a project', (await api.projects.suggest('')).parent, { project: true });
  if (path === undefined || !(await mayLeaveProject())) return;
  await api.projects.open(path).catch((error) => tell('This project cannot be opened', messageOf(error)));
}

export async function closeProject(): Promise<void> {
  if (await mayLeaveProject()) await api.projects.close();
}

export async function saveProject(): Promise<boolean> {
  if (project.current?.readOnly) return saveProjectAs();
  try {
    return await project.save();
  } catch (error) {
    await tell(
      'The project was not saved',
      `${messageOf(error)}\n\nYour edits are still here. Save as can put them elsewhere.`,
    );
    return false;
  }
}

export async function saveProjectAs(): Promise<boolean> {
  if (!project.current || !(await mayPauseRuns())) return false;
  const explanation = 'The parameters as they are now become a new project. Runs and experiments stay with this one.';
  const wording = { title: 'Save as a new project', explanation, action: 'Save' };
  return createProject(`${project.current.name} copy`, { document: editor.document }, wording);
}

/** Into the open project as an edit, or else into a new one. Asks for the file unless one is given. */
export async function importParams(file?: PickedFile): Promise<void> {
  file ??= await pickFile('', LIMITS.fileBytes);
  if (!file) return;
  let document: RunParams;
  try {
    document = await api.projects.read(file.name, file.bytes);
  } catch (error) {
    return tell('This file cannot be imported', messageOf(error));
  }
  const warning = encodingWarning(file.bytes);
  if (warning) await tell(`Check the names in ${file.name}`, warning);
  if (project.current) {
    editor.replace(document, `Import ${file.name}`);
    toast(`Imported ${file.name}. Save to keep it, or undo to go back.`);
  } else {
    const stem = file.name.replace(/\.(json|txt)$/i, '');
    await createProject(stem === 'run_params' ? 'Imported study' : stem, { document });
  }
}
