import { describeProblem, LIMITS } from '../../../params/index.ts';
import { readPredationMatrix, type PredationMatrix } from '../../../tables/predation-matrix.ts';
import { tell } from '../../shared/messages.svelte.ts';
import { pickTable } from '../../shared/pick-table.ts';

const MOST_PROBLEMS_SHOWN = 8;

class Imported {
  /** While there is one, Results shows it in place of a run. */
  matrix = $state.raw<PredationMatrix>();
  fileName = $state('');
}
export const imported = new Imported();

export async function openMatrixFile(): Promise<void> {
  const file = await pickTable('', LIMITS.fileBytes);
  if (!file) return;
  const { matrix, problems } = readPredationMatrix(file.contents);
  const lines = problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem) => describeProblem(problem));
  if (problems.length > lines.length) lines.push(`And ${problems.length - lines.length} more.`);
  if (!matrix) return tell(`${file.name} cannot be opened`, lines.join('\n'));
  imported.matrix = matrix;
  imported.fileName = file.name;
  if (lines.length > 0) await tell(`Check how ${file.name} was read`, lines.join('\n'));
}
