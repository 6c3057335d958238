// record.jsonl is the only record of a fit's work. Its first line says what the fit is made from, and each further
// line is the answer of one trial or prediction. A line that a kill or a full disk cut off is ignored, and done again.
import { closeSync, existsSync, fdatasyncSync, openSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { version } from '../../../package.json';
import { MODEL_VERSION } from '../../engine/index.ts';
import { refuseNewerFormat } from '../../params/format-version.ts';
import { writeRunParams } from '../../params/index.ts';
import { sha256 } from '../experiments/running/origin.ts';
import { writeAtomically } from '../files/atomic-file.ts';
import { naming } from '../files/descriptors.ts';
import { pathInside } from '../files/inside.ts';
import { readSmallFile } from '../files/small-file.ts';
import { PARAMS_FILE } from '../projects/params-file.ts';
import { BadFit, FIT_FILE } from './design-file.ts';
import type { FitPlan } from './plan.ts';
import type { PredictionAnswer, TrialAnswer } from './tasks.ts';

export const FIT_RECORD_FILE = 'record.jsonl';
export const COUNTS_FILE = 'observations.csv';
const FORMAT_VERSION = 1;
const MOST_BYTES = 500 * 2 ** 20;
/** A power cut can lose the lines of this long. */
const SYNC_MS = 1000;

const originSchema = z.object({
  /** Of the program that began the fit. */
  appVersion: z.string(),
  modelVersion: z.number(),
  designSha256: z.string(),
  parametersSha256: z.string(),
  countsSha256: z.string(),
});
export type FitOrigin = z.infer<typeof originSchema>;

const count = z.number().min(0);
const trial = z.int().min(1);
const answerSchema = z.union([
  z.object({ trial, ending: z.enum(['complete', 'cut-short']), distance: count, counts: z.array(count).optional() }),
  z.object({ trial, ending: z.enum(['population-limit', 'invalid']), fault: z.string().optional() }),
  z.object({ prediction: trial, counts: z.array(z.union([count, z.enum(['population-limit', 'invalid'])])) }),
]);

export type Answer = TrialAnswer | PredictionAnswer;

/** It leaves out what changes no trial: the number of generations, the description, and how the files are written. */
export function originOfFit({ design, base, counts }: FitPlan): FitOrigin {
  const { seed, keep, maxPopulation, fitUntilDay, treatments, parameters } = design;
  const hashOf = (value: unknown): string => sha256(JSON.stringify(value));
  return {
    appVersion: version,
    modelVersion: MODEL_VERSION,
    designSha256: hashOf([
      [seed, keep, maxPopulation, fitUntilDay],
      treatments.map(({ name, heldOut = false, set = {} }) => [name, heldOut, set]),
      parameters.map(({ parameter, min, max, scale = 'linear' }) => [parameter, min, max, scale]),
    ]),
    parametersSha256: sha256(writeRunParams(base)),
    countsSha256: hashOf(counts.map((row) => [row.treatment, row.day, row.species, row.stage, row.count, row.area])),
  };
}

/** The file that differs between two origins, if one does. */
export function differingFitFile(a: FitOrigin, b: FitOrigin): string | undefined {
  if (a.countsSha256 !== b.countsSha256) return COUNTS_FILE;
  if (a.designSha256 !== b.designSha256) return FIT_FILE;
  return a.parametersSha256 === b.parametersSha256 ? undefined : PARAMS_FILE;
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

export const fitRecordPath = (folder: string): string => pathInside(folder, FIT_RECORD_FILE);

/** Undefined where the fit has no trials yet. */
export function readFitRecord(folder: string): { origin: FitOrigin; answers: Answer[] } | undefined {
  const file = fitRecordPath(folder);
  if (!existsSync(file)) return undefined;
  const [first, ...rest] = readSmallFile(file, MOST_BYTES).toString().split('\n').map(parseLine);
  refuseNewerFormat(file, (first as { formatVersion?: unknown })?.formatVersion, FORMAT_VERSION, BadFit);
  const answers = rest.flatMap((line) => answerSchema.safeParse(line).data ?? []);
  if (answers.length === 0) return undefined;
  const origin = originSchema.safeParse(first).data;
  if (!origin) throw new BadFit(`The first line of ${file} is damaged. Move the file away to start the fit again.`);
  return { origin, answers };
}

const lineOf = (value: object): string => `${JSON.stringify(value)}\n`;

export function writeFitRecord(folder: string, origin: FitOrigin, answers: readonly Answer[]): void {
  writeAtomically(
    fitRecordPath(folder),
    [{ formatVersion: FORMAT_VERSION, ...origin }, ...answers].map(lineOf).join(''),
  );
}

/** Adds lines to a record that exists. Its holder must have the fit's lock. */
export class RecordAppender {
  readonly #file: string;
  readonly #descriptor: number;
  #syncedAt = performance.now();
  /** False where the file may end in half a line. */
  #endsWithLine = false;

  constructor(folder: string) {
    this.#file = fitRecordPath(folder);
    this.#descriptor = openSync(this.#file, 'a');
  }

  add(answer: Answer): void {
    const text = (this.#endsWithLine ? '' : '\n') + lineOf(answer);
    this.#endsWithLine = false;
    naming(this.#file, () => writeFileSync(this.#descriptor, text));
    this.#endsWithLine = true;
    if (performance.now() - this.#syncedAt < SYNC_MS) return;
    naming(this.#file, () => fdatasyncSync(this.#descriptor));
    this.#syncedAt = performance.now();
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}
