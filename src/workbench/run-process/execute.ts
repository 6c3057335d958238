// Carries the run in a folder on to its last day: starting, resuming and extending are all this.
import { randomBytes } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { createEmptyWorld, MODEL_VERSION, OutOfRoom, ThreadCrew, type World } from '../../engine/index.ts';
import { FORMAT_VERSION, startBytes } from '../../params/index.ts';
import { discard, removeLeftovers, RUN_PATIENCE_MS, type WriteOptions } from '../files/atomic-file.ts';
import { PARAMS_FILE } from '../projects/params-file.ts';
import { loadCheckpoint } from '../run-folder/checkpoint.ts';
import { naming } from '../files/descriptors.ts';
import { unusedPath } from '../files/inside.ts';
import { type AsRun, dropIgnoredKeys, readParamsAsRun } from '../run-folder/ignored-keys.ts';
import { refuseLinks } from '../run-folder/links.ts';
import { summarise } from '../run-folder/ledger.ts';
import { lockRun } from '../run-folder/lock.ts';
import { EARLIER_OUTPUTS_FOLDER, RESERVE_FILE } from '../run-folder/output-names.ts';
import { setOutputsAside } from './outputs/outputs.ts';
import { refuseNewerResults } from './outputs/results-check.ts';
import { readParameters, type RunParameters, writeParameters } from '../run-folder/parameters.ts';
import { explainRunError, folderGone } from './reasons.ts';
import { readStoredRecord, RECORD_FILE, withoutParameters, writeRunRecord } from '../run-folder/record.ts';
import { RunRefused } from '../run-folder/refusal.ts';
import { recordParameters } from '../run-folder/resolved-parameters.ts';
import { runMemoryBytes } from './resources.ts';
import { type RunHooks, simulate, type Simulation } from './simulate.ts';
import { findStartingPoint, type StartingPoint } from './starting-point.ts';
import type { RunOptions, RunRecord, StoredRecord } from '../run-folder/types.ts';

/** Holds a little of the disk while the run goes on, so that run.json can still say why it stopped when the disk is full. */
const RESERVE_BYTES = 2 ** 18;

interface Start extends RunParameters, StartingPoint {
  world: World;
  asRun: AsRun;
}

/** Reads what the run needs, and changes nothing. */
function prepare(folder: string, record: StoredRecord, options: RunOptions): Start {
  if (record.modelVersion !== MODEL_VERSION) {
    throw new RunRefused(
      `This run was made with model version ${record.modelVersion} (Weaver Desktop ${record.appVersion}), and this is model version ${MODEL_VERSION}. Continuing would mix the two versions: resume it with the version that made it.`,
    );
  }
  refuseNewerResults(folder);
  const memoryBytes = options.memoryBytes ?? runMemoryBytes();
  const asRun = readParamsAsRun(folder, record);
  const parameters = readParameters(asRun.text, options, memoryBytes);
  const { study } = parameters;
  const reached = record.summary?.days ?? 0;
  if (study.simulation.days < reached) {
    throw new RunRefused(
      `This run has reached day ${reached}, so it cannot end on day ${study.simulation.days}. Give the day to end on, counted from its start.`,
    );
  }
  const start = findStartingPoint(folder, record, parameters);
  try {
    const world = createEmptyWorld(study, study.simulation.seed ?? record.seed, {
      spareBytes: memoryBytes - startBytes(study).soil,
      followFounders: record.outputs === 'all',
    });
    if (start.checkpoint) loadCheckpoint(folder, start.checkpoint, world);
    return { ...parameters, ...start, world, asRun };
  } catch (error) {
    throw error instanceof OutOfRoom ? new RunRefused(explainRunError(error)) : error;
  }
}

/** With no checkpoint and no record of its parameters, a run's results may not come again, and so are kept. */
function keepUnverifiedOutputs(folder: string): string {
  const aside = unusedPath(join(folder, EARLIER_OUTPUTS_FOLDER));
  setOutputsAside(folder, aside);
  return `Nothing tells whether its run_params has been edited since, so what it had written is kept in ${basename(aside)}.`;
}

const asWritten = (record: StoredRecord): unknown => JSON.parse(JSON.stringify(record));

async function executeLocked(folder: string, options: RunOptions, hooks: RunHooks): Promise<StoredRecord> {
  const stored = readStoredRecord(folder);
  let record = stored;
  const isAtItsEnd = record.status === 'finished' && (options.days ?? record.plannedDays) === record.plannedDays;
  if (isAtItsEnd || record.status === 'extinct') return record;

  const start = prepare(folder, record, options);
  const { world, checkpoint, document, study, isChanged, asRun } = start;
  const setback = start.isUnverified ? `${start.setback} ${keepUnverifiedOutputs(folder)}` : start.setback;
  if (asRun.hasIgnoredKeys) dropIgnoredKeys(folder, asRun);
  if (!checkpoint || record.paramsFormat < FORMAT_VERSION)
    record = { ...record, ...recordParameters(document, study), paramsFormat: FORMAT_VERSION, caveat: asRun.caveat };
  const update = (change: Partial<RunRecord>, sync?: WriteOptions['sync']): StoredRecord => {
    record = { ...record, ...change };
    if (record.summary) record.summary = { ...record.summary, status: record.status };
    return (record = writeRunRecord(folder, record, { patienceMs: RUN_PATIENCE_MS, sync }));
  };
  // The outputs are about to be cut back to the checkpoint, and the summary must not speak of later days.
  const summary = checkpoint && summarise(checkpoint.ledger, world, 'running');
  const opening = {
    status: 'running',
    reason: undefined,
    setback,
    seed: world.seed,
    plannedDays: study.simulation.days,
    summary,
  } as const;
  // The record of a new run says all this already.
  if (!isDeepStrictEqual(asWritten({ ...record, ...opening }), asWritten(stored))) update(opening);
  if (setback) hooks.onSetback?.(setback);
  const reserve = join(folder, RESERVE_FILE);
  const crew = new ThreadCrew(world);
  try {
    for (const name of [RECORD_FILE, PARAMS_FILE]) removeLeftovers(join(folder, name));
    if (isChanged) writeParameters(folder, document, { patienceMs: RUN_PATIENCE_MS });
    // Random, because a disk that compresses would set nothing aside for zeros.
    naming(reserve, () => writeFileSync(reserve, randomBytes(RESERVE_BYTES)));
    const onCheckpoint: Simulation['onCheckpoint'] = (summary) => update({ summary });
    const ending = await simulate({
      folder,
      document,
      world,
      crew,
      checkpoint,
      level: record.outputs,
      options,
      onCheckpoint,
      ...hooks,
    });
    discard(reserve);
    // If a power cut undoes this, the run counts as interrupted, and resuming gives the same results again.
    return update(ending, 'contents');
  } catch (error) {
    try {
      const reason = existsSync(folder) ? explainRunError(error) : folderGone(folder);
      record = { ...record, status: 'failed', reason };
      discard(reserve);
      return update({});
    } catch {
      // run.json goes on saying "running", which reads as interrupted once the lock is released.
      return record;
    }
  } finally {
    // Last, so that a thread which hangs or crashes as it ends takes nothing with it.
    await crew.dismiss();
  }
}

/** Trouble on the way ends as a `failed` record, and the run can be resumed. Trouble at the start throws, with nothing changed. */
export async function executeRun(folder: string, options: RunOptions = {}, hooks: RunHooks = {}): Promise<RunRecord> {
  // A folder that is not a run, or is a newer version's, must not even get a lock file.
  readStoredRecord(folder);
  refuseLinks(folder);
  let unlock: (() => void) | undefined;
  try {
    unlock = lockRun(folder);
    return withoutParameters(await executeLocked(folder, options, hooks));
  } catch (error) {
    throw error instanceof RunRefused ? error : new Error(explainRunError(error), { cause: error });
  } finally {
    unlock?.();
  }
}
