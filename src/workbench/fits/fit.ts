// A fit's folder: its design, study and counts, the record of its trials, and the tables that are written from them.
import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checksOf } from '../../analysis/fitting/checks.ts';
import { valuesAt } from '../../analysis/fitting/design.ts';
import { predictionSeed, trialSeed } from '../../analysis/fitting/draws.ts';
import { parametersTable, predictionsTable, trialsTable } from '../../analysis/fitting/tables.ts';
import { MODEL_VERSION } from '../../engine/index.ts';
import { formatPath, readRunParams, type RunParams, writeRunParams } from '../../params/index.ts';
import type { Count } from '../../tables/counts/count.ts';
import { readTidyCounts, writeTidyCounts } from '../../tables/counts/tidy-csv.ts';
import { writeCsv } from '../../tables/csv.ts';
import { quote } from '../../tables/problem.ts';
import { discard, removeLeftovers, writeAtomically } from '../files/atomic-file.ts';
import { explainError } from '../files/explain-error.ts';
import { readSmallFile } from '../files/small-file.ts';
import { findParamsFile, PARAMS_FILE } from '../projects/params-file.ts';
import { listErrors } from '../projects/read-document.ts';
import { lockRun } from '../run-folder/lock.ts';
import { RunBusy } from '../run-folder/refusal.ts';
import { BadFit, FIT_FILE, readFitDesign, withGenerations, writeFitDesign } from './design-file.ts';
import { Generations } from './generations.ts';
import { type FitPlan, planFit, runSettings } from './plan.ts';
import {
  COUNTS_FILE,
  differingFitFile,
  FIT_RECORD_FILE,
  type FitOrigin,
  fitRecordPath,
  originOfFit,
  readFitRecord,
  writeFitRecord,
} from './record.ts';
import type { FitProblem, FitResult } from './types.ts';

export const TABLE_FILES = { trials: 'trials.csv', parameters: 'parameters.csv', predictions: 'predictions.csv' };
const MOST_COUNTS_BYTES = 100 * 2 ** 20;

export function writeFit(folder: string, { base, design, counts }: FitPlan): void {
  writeAtomically(join(folder, PARAMS_FILE), writeRunParams(base));
  writeAtomically(join(folder, COUNTS_FILE), writeTidyCounts(counts));
  writeAtomically(join(folder, FIT_FILE), writeFitDesign(design));
}

function readCounts(file: string): Count[] {
  try {
    return readTidyCounts(readSmallFile(file, MOST_COUNTS_BYTES));
  } catch (cause) {
    throw new BadFit(`${COUNTS_FILE}: ${explainError(cause)}`, { cause });
  }
}

function describeFitProblem({ message, parameter, treatment }: FitProblem): string {
  if (parameter !== undefined) return `${FIT_FILE}, ${formatPath(['parameters', parameter])}: ${message}`;
  return treatment === undefined ? message : `${FIT_FILE}: ${message}`;
}

export class Fit {
  readonly folder: string;
  readonly name: string;
  readonly plan: FitPlan;
  /** About the text of fit.json. */
  readonly warnings: string[];
  /** With the versions of its stored trials. */
  origin: FitOrigin;
  generations: Generations;
  #recordStamp?: string;

  /** It counts as not begun until `scan`. */
  constructor(folder: string) {
    this.folder = folder;
    this.name = basename(folder);
    const paramsFile = findParamsFile(folder);
    const missing = [FIT_FILE, COUNTS_FILE].find((name) => !existsSync(join(folder, name)));
    if (missing || !paramsFile) throw new BadFit(`${folder} is not a fit: it has no ${missing ?? PARAMS_FILE}.`);
    const { design, warnings } = readFitDesign(readSmallFile(join(folder, FIT_FILE)));
    const { document, study, problems: ofStudy } = readRunParams(readSmallFile(paramsFile));
    if (!document || !study) throw new BadFit(`${paramsFile} cannot be run.\n${listErrors(ofStudy)}`);
    const { plan, problems } = planFit(document, design, readCounts(join(folder, COUNTS_FILE)));
    if (!plan) throw new BadFit([...warnings, ...problems.map(describeFitProblem)].join('\n'));
    this.plan = plan;
    this.warnings = warnings;
    this.origin = originOfFit(plan);
    this.generations = new Generations(plan);
  }

  /** Reads the record again, if it has changed. It refuses one whose trials were made from other files. */
  scan(): void {
    const found = statSync(fitRecordPath(this.folder), { throwIfNoEntry: false });
    const stamp = `${found?.size} ${found?.mtimeMs}`;
    if (stamp === this.#recordStamp) return;
    const record = readFitRecord(this.folder);
    const changed = record && differingFitFile(record.origin, this.origin);
    if (changed)
      throw new BadFit(
        `The fit's ${changed} has changed since its trials were made, so they no longer match it. Only the number of generations can change. Undo the change, or move ${FIT_RECORD_FILE} away to start again.`,
      );
    this.origin = record?.origin ?? originOfFit(this.plan);
    this.generations = new Generations(this.plan, record?.answers);
    this.#recordStamp = stamp;
  }

  /** Takes the right to write, reads the record, and returns the function that gives the right back. */
  lock(): () => void {
    let unlock: (() => void) | undefined;
    try {
      unlock = lockRun(this.folder);
      for (const name of [FIT_RECORD_FILE, ...Object.values(TABLE_FILES)]) removeLeftovers(join(this.folder, name));
      this.scan();
      return unlock;
    } catch (cause) {
      unlock?.();
      throw cause instanceof RunBusy ? new Error('Another program is running this fit.', { cause }) : cause;
    }
  }

  refuseOtherModel(wanted = MODEL_VERSION): void {
    if (this.origin.modelVersion === wanted) return;
    throw new BadFit(
      `This fit's trials were made with model version ${this.origin.modelVersion}, and further runs would have model version ${wanted}. Use the Weaver Desktop that began it, or make a new fit.`,
    );
  }

  setGenerations(generations: number): void {
    const file = join(this.folder, FIT_FILE);
    const text = withGenerations(readSmallFile(file), generations);
    readFitDesign(text);
    writeAtomically(file, text);
    this.plan.design = { ...this.plan.design, generations };
    this.generations.advance();
    this.discardResults();
  }

  result(): FitResult | undefined {
    const findings = this.generations.findings();
    return findings && { ...findings, checks: checksOf(findings) };
  }

  /** The run_params of one run of a trial, or of the run that gave its predictions, with that run's seed. */
  documentOf(trial: number, treatment: string, isPrediction = false): RunParams {
    const { design, parameters, studies } = this.plan;
    const ended = this.generations.ended[trial - 1];
    if (!ended) throw new Error(`Trial ${trial} is not in a generation that has ended.`);
    if (!design.treatments.some(({ name }) => name === treatment))
      throw new Error(`The fit has no treatment ${quote(treatment)}.`);
    this.refuseOtherModel();
    const seed = (isPrediction ? predictionSeed : trialSeed)(design.seed, trial);
    return studies.documents(valuesAt(parameters, ended.place), runSettings(this.plan, seed))(treatment);
  }

  /** Results of fewer generations must not pass for those of the design. */
  discardResults(): void {
    if (this.generations.stage === 'done') return;
    for (const name of [TABLE_FILES.parameters, TABLE_FILES.predictions]) discard(join(this.folder, name));
  }

  writeRecord(): void {
    writeFitRecord(this.folder, this.origin, this.generations.answers());
  }

  /** Only a fit that is done has parameters and predictions. */
  writeTables(): void {
    const { ended, sampler } = this.generations;
    const findings = this.generations.findings();
    const tables = {
      ...(ended.length > 0 && { [TABLE_FILES.trials]: trialsTable(this.plan, ended, sampler.kept) }),
      ...(findings?.isFinal && {
        [TABLE_FILES.parameters]: parametersTable(findings),
        [TABLE_FILES.predictions]: predictionsTable(findings),
      }),
    };
    for (const [name, rows] of Object.entries(tables))
      writeAtomically(join(this.folder, name), writeCsv(rows, { missing: 'NA' }));
  }
}
