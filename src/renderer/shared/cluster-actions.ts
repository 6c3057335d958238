// Takes an experiment or a fit to a cluster, and brings its results back.
import { plural } from '../../analysis/format.ts';
import { api } from '../state/api.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { chooseFolder } from './choose-folder.ts';
import { tell, toast } from './messages.svelte.ts';

type Group = 'experiments' | 'fits';

const WORDS = {
  experiments: { result: 'run', nothingNew: 'That folder has no finished run that is not already here.' },
  fits: { result: 'result', nothingNew: 'That folder has no trial that is not already here.' },
};

const besideProject = (): string => project.current?.folder.replace(/[^/\\]+$/, '') ?? '';

export async function exportForCluster(group: Group, name: string): Promise<void> {
  const parent = await chooseFolder('Where should the folder for the cluster go?', besideProject());
  if (parent === undefined) return;
  const { folder, instructions } = await api[group].exportForCluster(name, parent);
  await tell(
    'Ready for the cluster',
    `${folder}\n\n${instructions}\nThese steps are also in the folder, in README.txt.`,
  );
}

export async function bringBack(group: Group, name: string): Promise<void> {
  const folder = await chooseFolder('Choose the folder that came back from the cluster', besideProject());
  if (folder === undefined) return;
  const count = await api[group].bringBack(name, folder);
  toast(count > 0 ? `Brought back ${plural(count, WORDS[group].result)}.` : WORDS[group].nothingNew);
}
