// A new run that shares an earlier one's past, and has further events after it. The parent is only read.
import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { MODEL_VERSION } from '../../engine/index.ts';
import { eventsOf, withEvents } from '../../params/edits/events.ts';
import {
  checkDocument,
  checkLaterEvents,
  type EventDocument,
  hasErrors,
  readRunParams,
  type RunParams,
  type Study,
} from '../../params/index.ts';
import { branchDays } from '../../params/schedule.ts';
import { createRun } from './create.ts';
import { readParamsAsRun } from './ignored-keys.ts';
import { copyRunFiles, runLayout } from './layout.ts';
import { refuseLinks } from './links.ts';
import { lockRun } from './lock.ts';
import { readNotes } from './notes.ts';
import { CHECKPOINT_FILES, GROWING_OUTPUTS } from './output-names.ts';
import { studyOf } from './parameters.ts';
import { readRunRecord } from './record.ts';
import { RunBusy, RunRefused } from './refusal.ts';
import { matchesRecord, recordParameters } from './resolved-parameters.ts';
import type { RunRecord } from './types.ts';

export interface Parent {
  folder: string;
  record: RunRecord;
  document: RunParams;
  study: Study;
  /** Which keys of its run_params it ignores. */
  caveat?: string;
  /** Its last day. */
  day: number;
}

export function readParent(folder: string): Parent {
  const record = readRunRecord(folder);
  if (record.status === 'running') throw new RunBusy('This run is going on. Pause it, and then it can be branched.');
  if (record.modelVersion !== MODEL_VERSION)
    throw new RunRefused(`This run was made with model version ${record.modelVersion}, and cannot go on in this one.`);
  refuseLinks(folder);
  const { text, caveat } = readParamsAsRun(folder, record);
  const reading = readRunParams(text);
  const [study, document] = [studyOf(reading), reading.document!];
  if (record.parametersSha256 && !matchesRecord(record, recordParameters(document, study)))
    throw new RunRefused(`The run_params in ${folder} has been changed since the run began. Undo that to branch it.`);
  // A branch that has not begun to run is where its own parent left it.
  return { folder, record, document, study, caveat, day: record.summary?.days ?? record.branch?.day ?? 0 };
}

/** The checkpoints come last, so that a copy cut short is run from day 0. */
async function copyPast({ folder: from, record, study }: Parent, to: string): Promise<void> {
  if (!CHECKPOINT_FILES.some((name) => existsSync(join(from, name)))) return;
  for (const names of [GROWING_OUTPUTS, CHECKPOINT_FILES])
    await copyRunFiles(from, to, runLayout(study), (name) => names.includes(name));
  const now = readRunRecord(from);
  if (now.updatedAt !== record.updatedAt || now.status === 'running')
    throw new RunBusy('The run went on while it was being copied. Pause it, and try again.');
}

export interface NewBranch {
  events: EventDocument[];
  days?: number;
  parentId?: string;
}

/** Leaves a run that `executeRun` carries on. */
export async function createBranch(
  parent: Parent,
  folder: string,
  { events, days, parentId }: NewBranch,
): Promise<void> {
  const { record, study, day } = parent;
  const problems = checkLaterEvents(events, study, day);
  if (hasErrors(problems)) studyOf({ problems });
  if (days !== undefined && days <= day)
    throw new RunRefused(`The run has reached day ${day}, so its branch cannot end on day ${days}. Count from day 0.`);
  const document = withEvents(parent.document, [...eventsOf(parent.document), ...events]);
  const added = studyOf(checkDocument(document)).events?.slice(study.events?.length) ?? [];
  const branch = {
    parent: readNotes(parent.folder).name,
    parentCreatedAt: record.createdAt,
    parentId,
    day,
    events: events.length,
  };
  createRun(folder, document, {
    seed: record.seed,
    days: days ?? branchDays(day, record.plannedDays, added),
    outputs: record.outputs,
    branch,
    caveat: parent.caveat,
  });
  const unlock = lockRun(folder);
  try {
    await copyPast(parent, folder).finally(unlock);
  } catch (error) {
    for (const name of await readdir(folder)) await rm(join(folder, name), { recursive: true, force: true });
    throw error;
  }
}
