// What the two comparisons share as commands.
import { Command, InvalidArgumentError } from 'commander';
import { CannotCompile } from './compile.ts';

export const wholeFrom = (least) => (text) => {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
};

export const comparison = (name) =>
  new Command(name)
    .option('--days <count>', 'in place of the scenario’s own', wholeFrom(1))
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));

/** Exits with 0 if `holds` for every scenario, 1 if it does not, and 2 if no comparison could be made. */
export function checkEach(scenarios, holds) {
  try {
    const failed = scenarios.filter((scenario) => !holds(scenario));
    if (failed.length > 0) console.error(`Over the limit: ${failed.join(', ')}.`);
    process.exitCode = failed.length > 0 ? 1 : 0;
  } catch (error) {
    console.error(`${error instanceof CannotCompile ? 'Nothing was compared. ' : ''}${error.message}`);
    process.exitCode = 2;
  }
}
