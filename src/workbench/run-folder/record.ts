// run.json
import { join } from 'node:path';
import { refuseNewerFormat } from '../../params/format-version.ts';
import { writeAtomically, type WriteOptions } from '../files/atomic-file.ts';
import { readSmallFile } from '../files/small-file.ts';
import { isRunLocked } from './lock.ts';
import { RunRefused } from './refusal.ts';
import type { BranchPoint, RunRecord, RunStatus, RunSummary, StoredRecord } from './types.ts';

export const RECORD_FILE = 'run.json';
export const RUN_FORMAT_VERSION = 1;

const STATUSES: RunStatus[] = ['running', 'paused', 'finished', 'extinct', 'population-limit', 'failed', 'interrupted'];

// Checked by hand because a schema library would lengthen the start of every run.
function isSummary(summary: Partial<RunSummary> | null): boolean {
  if (typeof summary !== 'object' || summary === null) return false;
  const { days, seconds, animalDays, births, kills, peak, fungi, species } = summary;
  return (
    [days, seconds, animalDays, births, kills, peak].every(Number.isFinite) &&
    typeof fungi === 'object' &&
    fungi !== null &&
    Array.isArray(species) &&
    species.every((one) => typeof one?.name === 'string' && Number.isFinite(one.population))
  );
}

const isAbsentOr = (type: string, value: unknown): boolean => value === undefined || typeof value === type;

const isBranchPoint = (branch: Partial<BranchPoint> | null): boolean =>
  typeof branch?.parent === 'string' &&
  typeof branch.parentCreatedAt === 'string' &&
  isAbsentOr('string', branch.parentId) &&
  [branch.day, branch.events].every(Number.isInteger);

/** Far more than any record needs. One nested without end could not be sent to a page. */
const MOST_LEVELS = 20;

const isShallow = (value: unknown, levels = MOST_LEVELS): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (levels > 0 && Object.values(value).every((part) => isShallow(part, levels - 1)));

function faultyField(record: StoredRecord): string | undefined {
  const checks: Record<keyof StoredRecord, boolean> = {
    formatVersion: record.formatVersion === RUN_FORMAT_VERSION,
    status: STATUSES.includes(record.status),
    reason: isAbsentOr('string', record.reason),
    setback: isAbsentOr('string', record.setback),
    caveat: isAbsentOr('string', record.caveat),
    paramsFormat: Number.isInteger(record.paramsFormat) && record.paramsFormat > 0,
    branch: record.branch === undefined || isBranchPoint(record.branch),
    seed: Number.isSafeInteger(record.seed),
    appVersion: typeof record.appVersion === 'string',
    modelVersion: Number.isInteger(record.modelVersion),
    outputs: record.outputs === 'all' || record.outputs === 'summary',
    plannedDays: Number.isInteger(record.plannedDays),
    createdAt: typeof record.createdAt === 'string' && !Number.isNaN(Date.parse(record.createdAt)),
    updatedAt: typeof record.updatedAt === 'string' && !Number.isNaN(Date.parse(record.updatedAt)),
    summary: record.summary === undefined || isSummary(record.summary),
    parametersSha256: isAbsentOr('string', record.parametersSha256),
    runParamsSha256: isAbsentOr('string', record.runParamsSha256),
    parameters: isAbsentOr('object', record.parameters),
  };
  const wrong = Object.entries(checks).find(([, holds]) => !holds);
  return (wrong ?? Object.entries(record).find(([, value]) => !isShallow(value)))?.[0];
}

/** Releases 0.1.0 and 0.2.0 did not record the format of run_params that they knew. Only 0.2.0 recorded a hash. */
export const upgradeRecord = (record: StoredRecord): StoredRecord => ({
  ...record,
  paramsFormat: record.paramsFormat ?? (record.parametersSha256 ? 2 : 1),
});

/** As the file has it, in today's form. */
export function readStoredRecord(folder: string): StoredRecord {
  const file = join(folder, RECORD_FILE);
  const text = new TextDecoder().decode(readSmallFile(file));
  let record: StoredRecord;
  try {
    record = upgradeRecord({ ...JSON.parse(text) });
  } catch {
    throw new RunRefused(`${file} is damaged: it is not valid JSON.`);
  }
  refuseNewerFormat(file, record.formatVersion, RUN_FORMAT_VERSION, RunRefused);
  const field = faultyField(record);
  if (field) throw new RunRefused(`${file} is damaged: its "${field}" is missing or wrong.`);
  return record;
}

export function withoutParameters(stored: StoredRecord): RunRecord {
  const record = { ...stored };
  delete record.parameters;
  return record;
}

/** A run that says it is running, with no process on it, was interrupted. */
export function readRunRecord(folder: string): RunRecord {
  const first = withoutParameters(readStoredRecord(folder));
  if (first.status !== 'running' || isRunLocked(folder)) return first;
  // It may have ended in good order since the first look.
  const record = withoutParameters(readStoredRecord(folder));
  if (record.status !== 'running') return record;
  const reason = 'The run was interrupted, for example by a crash or a power cut. Resume it to continue.';
  return { ...record, status: 'interrupted', reason };
}

export function writeRunRecord(folder: string, record: StoredRecord, options?: WriteOptions): StoredRecord {
  const updated = { ...record, updatedAt: new Date().toISOString() };
  const head = JSON.stringify(withoutParameters(updated), null, 2).slice(0, -'\n}'.length);
  // Last and on one line: laid out like the rest, the parameters would be twice the size.
  const tail = record.parameters ? `,\n  "parameters": ${JSON.stringify(record.parameters)}` : '';
  writeAtomically(join(folder, RECORD_FILE), `${head}${tail}\n}\n`, options);
  return updated;
}
