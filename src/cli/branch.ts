// `weaver branch`
import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { describeProblem, readEventList } from '../params/index.ts';
import { readSmallFile } from '../workbench/files/small-file.ts';
import { createBranch, readParent } from '../workbench/run-folder/branch.ts';
import { RECORD_FILE } from '../workbench/run-folder/record.ts';
import { RunBusy, RunRefused } from '../workbench/run-folder/refusal.ts';
import { carryOn, fail, type SharedFlags } from './run.ts';

export async function branch(
  path: string,
  flags: SharedFlags & { events: string; out: string; days?: number },
): Promise<void> {
  if (!existsSync(join(path, RECORD_FILE)))
    return fail(`${path} is not a run's folder: it has no ${RECORD_FILE}.`, true);
  const folder = resolve(flags.out);
  let hasRead = false;
  try {
    if (`${folder}${sep}`.startsWith(`${resolve(path)}${sep}`))
      throw new RunRefused(`${flags.out} is inside the run that is to be branched. Choose a folder outside it.`);
    const parent = readParent(resolve(path));
    const { events, problems } = readEventList(readSmallFile(flags.events), parent.study, parent.day);
    for (const problem of problems) console.error(`${flags.events}: ${describeProblem(problem)}`);
    if (!events) throw new RunRefused(`${flags.events} cannot be used.`);
    hasRead = true;
    await createBranch(parent, folder, { events, days: flags.days });
  } catch (error) {
    return fail(error, !(error instanceof RunBusy) && (!hasRead || error instanceof RunRefused));
  }
  await carryOn(folder, { threads: flags.threads }, flags);
}
