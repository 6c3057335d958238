import { join } from 'node:path';
import { z } from 'zod';
import { type EventDocument, LIMITS, type RunParams, withValue } from '../../params/index.ts';
import { call, pathArgument as runId } from './call.ts';
import { documentSchema } from '../projects/document-schema.ts';
import type { Host } from '../app/host.ts';
import { PARAMS_FILE } from '../projects/params-file.ts';
import { readDocument } from '../projects/read-document.ts';
import { readParamsAsRun } from '../run-folder/ignored-keys.ts';
import { readRunRecord } from '../run-folder/record.ts';
import { RunManager } from '../app/run-manager.ts';

const startSettings = z.strictObject({ outputs: z.enum(['summary', 'all']) }).partial();
const resumeSettings = z.strictObject({ days: z.int().min(1).max(1_000_000), maxPopulation: z.int().min(1) }).partial();
const notesChanges = z.strictObject({ name: z.string().max(200), notes: z.string().max(100_000) }).partial();

const eventText = z.object({ type: z.string() }).catchall(z.string().max(1000));
const event = z.custom<EventDocument>((value) => eventText.safeParse(value).success);
const branchSettings = z.strictObject({
  events: z.array(event).max(LIMITS.events),
  days: z.int().min(1).max(LIMITS.days).optional(),
  afterDay: z.int().min(0).optional(),
  replaces: z.int().min(0).optional(),
});

export function runsGroup(host: Host) {
  const manager = new RunManager(host);

  function parameters(id: string): RunParams {
    const folder = host.runFolder(id);
    return readDocument(readParamsAsRun(folder, readRunRecord(folder)).text, join(folder, PARAMS_FILE));
  }

  function caveat(id: string): string | undefined {
    const folder = host.runFolder(id);
    return readParamsAsRun(folder, readRunRecord(folder)).caveat;
  }

  return {
    list: call([], () => manager.list()),
    /** Any run in the project, an experiment's included. */
    info: call([runId], (id) => manager.info(id)),
    /** The parameters as run. */
    parameters: call([runId], parameters),
    /** Names the keys of the run's run_params that it was run without, if there are any. */
    caveat: call([runId], caveat),
    /** How many run processes are going, those of experiments included. */
    runningCount: call([], () => host.runningCount),

    /** Runs the document as given; the project's saved run_params is not touched. Answers with the run's id. */
    start: call([documentSchema, startSettings.optional()], (document, settings) =>
      manager.start(document, { outputs: settings?.outputs ?? 'all' }),
    ),
    /** A new run with an earlier one's parameters, and its seed unless another is asked for. */
    rerun: call([runId, z.strictObject({ newSeed: z.boolean() }).optional()], (id, settings) => {
      const { seed, plannedDays: days, outputs } = readRunRecord(host.runFolder(id));
      const unseeded = withValue(parameters(id), ['simulation', 'seed'], undefined);
      return manager.start(unseeded, { seed: settings?.newSeed ? undefined : seed, days, outputs });
    }),
    /** A new run with an earlier one's past, and these events after it. */
    branch: call([runId, z.string().max(200), branchSettings], (id, name, settings) =>
      manager.branch(id, name, settings),
    ),
    /** `days` is a new last day, which extends the run. */
    resume: call([runId, resumeSettings.optional()], (id, settings) => manager.resume(id, settings ?? {})),
    pause: call([runId], (id) => manager.pause(id)),
    stop: call([runId], (id) => manager.stop(id)),
    forceStop: call([runId], (id) => manager.forceStop(id)),
    annotate: call([runId, notesChanges], (id, changes) => manager.annotate(id, changes)),
    remove: call([runId], (id) => manager.remove(id)),
  };
}
