// Where a run goes on from, and why, if that is before the day that it had reached. Nothing here changes a file.
import { type FoundCheckpoint, readCheckpoints } from '../run-folder/checkpoint.ts';
import { readRunParams, type Study } from '../../params/index.ts';
import type { RunParameters } from '../run-folder/parameters.ts';
import { RunRefused } from '../run-folder/refusal.ts';
import { changedValues, isSameStudy, matchesRecord, recordParameters } from '../run-folder/resolved-parameters.ts';
import type { StoredRecord } from '../run-folder/types.ts';
import { faultyOutput } from './outputs/outputs.ts';
import { lastDayOfResults } from './outputs/results-check.ts';

export interface StartingPoint {
  /** Absent means day 0. */
  checkpoint?: FoundCheckpoint;
  /** Why days are run again. */
  setback?: string;
  /** The run has results, and nothing tells whether its run_params is still the one that made them. */
  isUnverified: boolean;
}

const CHANGES_NAMED = 3;

function refuseEdits(folder: string, record: StoredRecord, { document, study }: RunParameters): never {
  const changes = changedValues(record.parameters ?? {}, recordParameters(document, study).parameters);
  const named = changes.length > 0 ? ` (${changes.slice(0, CHANGES_NAMED).join('; ')})` : '';
  throw new RunRefused(
    `The run_params in ${folder} has been changed since the run began${named}. Only runDays and maxPopulation may change: undo the other edits, or start a new run.`,
  );
}

/**
 * A branch begins with copies of its parent's checkpoints, and those may be copies from an earlier ancestor. Such a
 * checkpoint has the same study, but only the first of its events. It serves if none of the others has acted yet.
 */
function isAncestorsCheckpoint(found: FoundCheckpoint, then: Study, now: Study): boolean {
  const [known, events] = [then.events ?? [], now.events ?? []];
  const comeLater = events.slice(known.length).every(({ day }) => day > found.counts.day);
  return comeLater && isSameStudy({ ...then, events: known }, { ...now, events: events.slice(0, known.length) });
}

export function findStartingPoint(folder: string, record: StoredRecord, parameters: RunParameters): StartingPoint {
  const { document, study } = parameters;
  const isAsRecorded = (): boolean => matchesRecord(record, recordParameters(document, study));
  const causes = new Set<string>();
  let checkpoint: FoundCheckpoint | undefined;
  let isVerified = false;
  for (const found of readCheckpoints(folder)) {
    if ('damaged' in found) {
      causes.add(`the file "${found.damaged}" is damaged`);
      continue;
    }
    // Both texts go through this release's reader, which gives any newer key the same default in each.
    const then = readRunParams(found.parameters).study;
    // An ancestor's checkpoint cannot tell whether the later events were edited, but the record can.
    const fits =
      then &&
      (isSameStudy(then, study) || (record.branch && isAncestorsCheckpoint(found, then, study) && isAsRecorded()));
    if (!fits) refuseEdits(folder, record, parameters);
    isVerified = true;
    const { day } = found.counts;
    const fault =
      day > study.simulation.days
        ? `the checkpoint of day ${day} is past the day to end on`
        : faultyOutput(folder, { day, textMarks: found.textMarks });
    if (!fault) {
      checkpoint = found;
      break;
    }
    causes.add(fault);
  }

  const reached = Math.max(record.summary?.days ?? 0, lastDayOfResults(folder) ?? 0);
  if (!isVerified && reached > 0 && record.parametersSha256) {
    if (!isAsRecorded()) refuseEdits(folder, record, parameters);
    isVerified = true;
  }
  const day = checkpoint?.counts.day ?? 0;
  if (day >= reached) return { checkpoint, isUnverified: false };
  if (causes.size === 0) causes.add(checkpoint ? 'it has no checkpoint of a later day' : 'it has no checkpoint');
  const setback = `The run had reached day ${reached}, and went back to day ${day} because ${[...causes].join(', and ')}.`;
  return { checkpoint, setback, isUnverified: !isVerified };
}
