import { findRenames } from '../../analysis/parameters/differences.ts';
import { sum } from '../../analysis/statistics/summaries.ts';
import { namesOf } from '../../params/edits/index.ts';
import { checkDocument, isLifeless, type RunParams, type Study } from '../../params/index.ts';
import type { RunInfo } from '../../workbench/api/types.ts';
import { askWhatIf, canBranch } from '../results/runs/branching.ts';
import { api } from '../state/api.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { showProblems } from '../design/form/selection.svelte.ts';
import { plural } from '../../analysis/format.ts';
import { ask, attempt, confirm, messageOf, tell, toast } from '../shared/messages.svelte.ts';
import { dialogs } from '../shared/dialogs.svelte.ts';
import LimitDialog from './LimitDialog.svelte';
import { navigation } from '../state/navigation.svelte.ts';
import { saveProjectAs } from './project-actions.ts';
import { project } from '../state/project.svelte.ts';
import { runs } from '../state/runs.svelte.ts';

/** A double click starts one run. */
const DOUBLE_CLICK_MS = 500;
let lastStart = -Infinity;

/** Why Run is unavailable, or undefined where it is not. */
export function runObstacle(): string | undefined {
  if (project.current?.readOnly) return 'Save a copy to run this project';
  if (editor.errors.length > 0) return `Fix ${plural(editor.errors.length, 'error')} to run`;
}

/** Runs the study as it is in the editor, saved or not, and goes to its results. */
export async function startRun(): Promise<void> {
  if (project.current?.readOnly) {
    const message = 'A run writes its results into the project’s folder, and this one cannot be written to.';
    if (await confirm({ title: 'This project is read-only', message, action: 'Save as…' })) await saveProjectAs();
    return;
  }
  if (editor.errors.length > 0) return showProblems();
  if (editor.study && isLifeless(editor.study)) {
    const message = 'Add a fungus or a food, then the species that eat it and each other, and press Run again.';
    if (await confirm({ title: 'Nothing lives in this world yet', message, action: 'Go to Food' }))
      navigation.go('food');
    return;
  }
  if (performance.now() - lastStart < DOUBLE_CLICK_MS) return;
  lastStart = performance.now();
  try {
    runs.show(await api.runs.start(editor.document));
  } catch (error) {
    await tell('The run could not start', messageOf(error));
  }
}

/** A run always has a seed, and the project need not. */
function isOnScreen(run: Study): boolean {
  const { study } = editor;
  if (!study) return false;
  const describe = (one: Study): string =>
    JSON.stringify([
      { ...one, simulation: { ...one.simulation, seed: undefined } },
      one.simulation.seed ?? run.simulation.seed,
    ]);
  return describe(study) === describe(run);
}

/** Where species that still live in a run have been deleted on screen, offers a branch. Returns whether to resume. */
async function offerRemoval(info: RunInfo, asRun: RunParams): Promise<boolean> {
  const renames = findRenames(asRun, editor.document);
  const kept = namesOf(editor.document, 'animals').map((name) => renames.get(name) ?? name);
  const { species = [], days = 0 } = info.record?.summary ?? {};
  const deleted = species
    .filter(({ name, population }) => population > 0 && !kept.includes(name))
    .map(({ name }) => name);
  if (deleted.length === 0 || !canBranch(info)) return true;
  const answer = await ask({
    title: `Continue without ${deleted.length > 2 ? `${deleted.length} species` : deleted.join(' and ')}?`,
    message: `You have deleted ${deleted.join(', ')} from the study, but “${info.name}” keeps the species that it began with. A branch can continue it with a removal on day ${days + 1}.`,
    choices: [
      { value: 'cancel', label: 'Cancel' },
      { value: 'resume', label: 'Resume unchanged' },
      { value: 'branch', label: 'Branch…', style: 'primary' },
    ],
    escape: 'cancel',
  });
  if (answer === 'branch')
    await askWhatIf(
      info,
      deleted.map((name) => ({ type: 'remove', day: String(days + 1), species: name, share: '1' })),
    );
  return answer === 'resume';
}

/** A run that stopped at its population limit needs a higher one to go on. One that ran out of memory does not. */
export async function resumeRun(id: string): Promise<void> {
  await attempt(async () => {
    const [info, asRun] = await Promise.all([api.runs.info(id), api.runs.parameters(id)]);
    if (!(await offerRemoval(info, asRun))) return;
    const { name, record } = info;
    const { study } = checkDocument(asRun);
    const population = sum(record?.summary?.species.map(({ population }) => population) ?? []);
    let maxPopulation: number | undefined;
    if (record?.status === 'population-limit' && population > (study?.simulation.maxPopulation ?? Infinity)) {
      maxPopulation = await dialogs.show(LimitDialog, { record });
      if (maxPopulation === undefined) return;
    }
    await api.runs.resume(id, { maxPopulation });
    if (study && !isOnScreen(study))
      toast(`${name} keeps its own parameters, which differ from those on screen. To use your edits, press Run.`);
  });
}
