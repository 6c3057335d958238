// A new run that shares an earlier one's past, and has other events after it. The parent is only read.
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
  if (record.status === 'running') throw new RunBusy('This run is running. Pause it before you branch it.');
  if (record.modelVersion !== MODEL_VERSION)
    throw new RunRefused(
      `This run was made with model version ${record.modelVersion}, and cannot continue in this version.`,
    );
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
    throw new RunBusy('The run continued while it was being copied. Pause it, and try again.');
}

export interface NewBranch {
  events: EventDocument[];
  days?: number;
  parentId?: string;
  /** The last day that it shares with its parent. By default that is the parent's last day. */
  afterDay?: number;
  /** The place of one of the parent's events, which the branch leaves out. It must begin after `afterDay`. */
  replaces?: number;
}

function sharedDays({ day: reached, study }: Parent, { afterDay = reached, replaces }: NewBranch): number {
  if (afterDay > reached)
    throw new RunRefused(`The run has reached day ${reached}, so it cannot be branched after day ${afterDay}.`);
  if (replaces !== undefined && !((study.events?.[replaces]?.day ?? 0) > afterDay))
    throw new RunRefused(`A branch can replace only an event of its parent that begins after day ${afterDay}.`);
  return afterDay;
}

/** Leaves a run that `executeRun` continues. One that cannot use its parent's checkpoint repeats the shared days. */
export async function createBranch(parent: Parent, folder: string, settings: NewBranch): Promise<void> {
  const { events, days, parentId, replaces } = settings;
  const { record, study } = parent;
  const day = sharedDays(parent, settings);
  const problems = checkLaterEvents(events, study, day);
  if (hasErrors(problems)) studyOf({ problems });
  if (days !== undefined && days <= day)
    throw new RunRefused(`The run has reached day ${day}, so its branch cannot end on day ${days}. Count from day 0.`);
  const kept = eventsOf(parent.document).filter((_, index) => index !== replaces);
  const document = withEvents(parent.document, [...kept, ...events]);
  const added = studyOf(checkDocument(document)).events?.slice(kept.length) ?? [];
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
  if (day < parent.day || replaces !== undefined) return;
  const unlock = lockRun(folder);
  try {
    await copyPast(parent, folder).finally(unlock);
  } catch (error) {
    for (const name of await readdir(folder)) await rm(join(folder, name), { recursive: true, force: true });
    throw error;
  }
}
