// Where a run goes on from, and why, if that is before the day that it had reached. Nothing here changes a file.
import { type FoundCheckpoint, readCheckpoints } from '../run-folder/checkpoint.ts';
import { readRunParams, type Study } from '../../params/index.ts';
import { asFirstReleaseRan } from '../run-folder/ignored-keys.ts';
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

/** A branch begins with copies of its parent's checkpoints, which know nothing of its own events. */
function isParentsCheckpoint({ branch }: StoredRecord, found: FoundCheckpoint, then: Study, now: Study): boolean {
  if (!branch || found.counts.day > branch.day) return false;
  const events = now.events ?? [];
  const inherited = events.slice(0, events.length - branch.events);
  const comeLater = events.slice(inherited.length).every(({ day }) => day > branch.day);
  return comeLater && isSameStudy({ ...then, events: then.events ?? [] }, { ...now, events: inherited });
}

export function findStartingPoint(folder: string, record: StoredRecord, parameters: RunParameters): StartingPoint {
  const { document, study } = parameters;
  const causes = new Set<string>();
  let checkpoint: FoundCheckpoint | undefined;
  let isVerified = false;
  for (const found of readCheckpoints(folder)) {
    if ('damaged' in found) {
      causes.add(`the file "${found.damaged}" is damaged`);
      continue;
    }
    // Both texts go through this release's reader, which gives any newer key the same default in each.
    const { text } = found.formatVersion === 1 ? asFirstReleaseRan(found.parameters) : { text: found.parameters };
    const then = readRunParams(text).study;
    const fits = then && (isSameStudy(then, study) || isParentsCheckpoint(record, found, then, study));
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
    if (!matchesRecord(record, recordParameters(document, study))) refuseEdits(folder, record, parameters);
    isVerified = true;
  }
  const day = checkpoint?.counts.day ?? 0;
  if (day >= reached) return { checkpoint, isUnverified: false };
  if (causes.size === 0) causes.add(checkpoint ? 'it has no checkpoint of a later day' : 'it has no checkpoint');
  const setback = `The run had reached day ${reached}, and went back to day ${day} because ${[...causes].join(', and ')}.`;
  return { checkpoint, setback, isUnverified: !isVerified };
}
