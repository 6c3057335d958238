import { withForesight } from '../analysis/life/foresight.ts';
import { describeProblem, isLifeless, readRunParams } from '../params/index.ts';
import { explainError } from '../workbench/files/explain-error.ts';
import { locateParamsFile } from '../workbench/projects/params-file.ts';
import { readSmallFile } from '../workbench/files/small-file.ts';
import { runMemoryBytes } from '../workbench/run-process/resources.ts';
import { EXIT_BAD_INPUT } from './options.ts';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function check(path: string): void {
  try {
    const file = locateParamsFile(path);
    const { study, problems } = withForesight(readRunParams(readSmallFile(file), { availableBytes: runMemoryBytes() }));
    for (const problem of problems) console.error(describeProblem(problem));
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    const tally = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`;
    const verdict = !study ? 'cannot be run' : isLifeless(study) ? 'has nothing to run yet' : 'is ready to run';
    console.log(`${file} ${verdict}: ${tally}.`);
    if (!study) process.exitCode = EXIT_BAD_INPUT;
  } catch (error) {
    console.error(explainError(error));
    process.exitCode = EXIT_BAD_INPUT;
  }
}
