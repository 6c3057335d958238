// The counts that a user has imported: the tidy table, and beside it where it came from and what it means.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import * as choices from '../../tables/counts/choices.ts';
import { STAGES } from '../../tables/counts/count.ts';
import { READING_LIMITS } from '../../tables/limits.ts';
import { DATE_ORDERS } from '../../tables/time/date-order.ts';
import { writeAtomically } from '../files/atomic-file.ts';
import { readSmallFile } from '../files/small-file.ts';
import { VersionedFile } from '../files/versioned-file.ts';

const RECORD_FILE = 'imported_counts.json';
const TABLE_FILE = 'imported_counts.csv';

const row = z.int().min(0);
const layout: z.ZodType<choices.Layout> = z.object({
  shape: z.enum(choices.SHAPES),
  headingRow: row,
  roles: z.array(z.enum(choices.ROLES)),
  labelRows: z.object({ time: row, treatment: row, replicate: row }).partial(),
});

const answers: z.ZodType<choices.Answers> = z
  .object({
    day: z.int().min(0),
    timeUnit: z.enum(choices.TIME_UNITS),
    dayZero: z.string(),
    dateOrder: z.enum(DATE_ORDERS),
    decimalMark: z.enum(['.', ',']),
    blankLabels: z.enum(choices.BLANK_LABELS),
    blankCounts: z.enum(choices.BLANK_COUNTS),
    spellings: z.enum(choices.SPELLINGS),
    absentRows: z.enum(choices.ABSENT_ROWS),
    repeatedRows: z.enum(choices.REPEATED_ROWS),
    unit: z.enum(choices.COUNT_UNITS),
    area: z.number().positive(),
    areaUnit: z.enum(choices.AREA_UNITS),
    names: z.array(z.object({ name: z.string(), species: z.array(z.string()), stage: z.enum(STAGES).optional() })),
    stages: z.array(z.object({ word: z.string(), stage: z.enum(STAGES).nullable() })),
  })
  .partial();

export const countsRecordSchema = z.object({
  /** The name of the user's file, without its path. */
  source: z.string(),
  importedAt: z.string(),
  headings: z.array(z.string()),
  layout,
  answers,
  /** What each treatment changes in the study, by the paths and values of an experiment's factors. */
  treatments: z.array(z.object({ name: z.string(), set: z.record(z.string(), z.union([z.number(), z.string()])) })),
  /** Earlier runs, and a study whose edits were discarded, still have a species' earlier names. */
  earlierNames: z.array(z.object({ name: z.string(), earlier: z.array(z.string()) })),
});
export type CountsRecord = z.infer<typeof countsRecordSchema>;

const recordFile = (project: string): VersionedFile<CountsRecord> =>
  new VersionedFile(join(project, RECORD_FILE), 1, countsRecordSchema);

/** A table without its record is a file of the user's own. */
export const countsFilesIn = (project: string): string[] =>
  existsSync(join(project, RECORD_FILE)) ? [TABLE_FILE, RECORD_FILE] : [];

export function readStoredCounts(project: string): { record: CountsRecord; table: Uint8Array } | undefined {
  if (countsFilesIn(project).length === 0) return undefined;
  const record = recordFile(project).read();
  if (!record) throw new Error(`${RECORD_FILE} is damaged. Import your counts again.`);
  return { record, table: readSmallFile(join(project, TABLE_FILE), READING_LIMITS.countsBytes) };
}

/** Without a `table`, the stored one stays. */
export function storeCounts(project: string, record: CountsRecord, table?: Uint8Array): void {
  const file = join(project, TABLE_FILE);
  if (countsFilesIn(project).length === 0 && existsSync(file)) {
    throw new Error(
      `The project's folder has a file ${TABLE_FILE} that Weaver did not write. Move or rename it first.`,
    );
  }
  recordFile(project).write(record);
  if (table) writeAtomically(file, table);
}

export function removeCounts(project: string): void {
  for (const name of countsFilesIn(project)) rmSync(join(project, name), { force: true });
}
