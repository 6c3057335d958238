// An experiment's folder: its design, and how far each of its runs has come. The runs' own files are the only record.
import { existsSync, lstatSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { MODEL_VERSION } from '../../../engine/index.ts';
import { formatPath, type Study } from '../../../params/index.ts';
import { renamePatiently, temporaryPath, writeAtomically } from '../../files/atomic-file.ts';
import { makeFolder } from '../../files/folders.ts';
import { pathInside } from '../../files/inside.ts';
import { findParamsFile, PARAMS_FILE } from '../../projects/params-file.ts';
import { readSmallFile } from '../../files/small-file.ts';
import { daysToRead } from '../../results/outline.ts';
import { createRun } from '../../run-folder/create.ts';
import { explainRunError } from '../../run-process/reasons.ts';
import { readRunRecord, RECORD_FILE } from '../../run-folder/record.ts';
import { changeNotes, type RunNotes } from '../../run-folder/notes.ts';
import { readBaseStudy } from './base-study.ts';
import { BadExperiment, DESIGN_FILE, type DesignFile, readDesign, writeDesign } from '../design/design.ts';
import { type Origin, originFile, originOf, refuseChangedOrigin, refuseOtherModel } from './origin.ts';
import { type Outcome, outcomeOf } from './outcome.ts';
import {
  baseText,
  countRuns,
  daysByFactor,
  describeValues,
  documentOf,
  makePlan,
  type Plan,
  plannedRun,
} from '../design/plan.ts';
import { takingTurns } from '../taking-turns.ts';
import type { Design, DesignWarning, ExperimentRunStatus, RunStage } from '../types.ts';
import { describeInvalid, findInvalidTreatments } from '../design/validation.ts';
import { findWarnings } from '../design/warnings.ts';
import { hasBlankNotes, wasCutAtItsStart } from './power-cuts.ts';

const CURVE_POINTS = 250;

export interface RunState {
  status: ExperimentRunStatus;
  day?: number;
  reason?: string;
  /** Present for a run that is done. */
  outcome?: Outcome;
  /** When its run.json last changed. */
  stamp?: number;
}

const PLANNED: RunState = { status: 'planned' };

export const STAGES: Record<ExperimentRunStatus, RunStage> = {
  finished: 'done',
  extinct: 'done',
  running: 'running',
  failed: 'failed',
  'population-limit': 'failed',
  planned: 'waiting',
  paused: 'waiting',
  interrupted: 'waiting',
  'left-out': 'left-out',
};

export const isRunNumber = (name: string): boolean => /^[1-9]\d*$/.test(name);

/** Why a run gives no result, where waiting will not help. */
export const troubleOf = ({ status, reason }: RunState): string | undefined =>
  ['failed', 'left-out'].includes(STAGES[status]) ? reason : undefined;

function planOf({ base, storedText }: Pick<Plan, 'base' | 'storedText'>, design: Design, formatVersion: number): Plan {
  const { plan, problems } = makePlan(base, design, formatVersion);
  if (plan) return { ...plan, storedText };
  const place = (factor?: number): string => (factor === undefined ? '' : `, ${formatPath(['factors', factor])}`);
  throw new BadExperiment(
    problems.map(({ message, factor }) => `${DESIGN_FILE}${place(factor)}: ${message}`).join('\n'),
  );
}

/** Fills a folder under a passing name, so that a crash cannot leave half of it. False if another got there first. */
export function makeFolderWhole(folder: string, fill: (passing: string) => void): boolean {
  const passing = temporaryPath(join(folder, '..', 'new'));
  makeFolder(dirname(folder));
  makeFolder(passing);
  try {
    fill(passing);
    renamePatiently(passing, folder);
    return true;
  } catch (error) {
    rmSync(passing, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
    return false;
  }
}

export function writeExperiment(
  folder: string,
  plan: Pick<Plan, 'base' | 'storedText' | 'design' | 'formatVersion'>,
): void {
  writeAtomically(join(folder, PARAMS_FILE), baseText(plan));
  writeAtomically(join(folder, DESIGN_FILE), writeDesign(plan));
}

export class Experiment {
  readonly folder: string;
  readonly name: string;
  readonly study: Study;
  /** About the text of its two files. */
  readonly warnings: string[];
  /** The last day of its longest runs. */
  readonly lastDay: number;
  /** The days that population curves are drawn through. */
  readonly curveDays: number[];
  plan: Plan;
  readonly #file: DesignFile;
  #treatmentWarnings?: Promise<DesignWarning[]>;
  readonly #states = new Map<number, RunState>();

  /** Every run counts as planned until `scan`. */
  constructor(folder: string) {
    this.folder = folder;
    this.name = basename(folder);
    const paramsFile = findParamsFile(folder);
    const missing = !existsSync(join(folder, DESIGN_FILE)) ? DESIGN_FILE : PARAMS_FILE;
    if (!paramsFile || missing === DESIGN_FILE)
      throw new BadExperiment(`${folder} is not an experiment: it has no ${missing}.`);
    this.#file = readDesign(readSmallFile(join(folder, DESIGN_FILE)));
    const stored = readBaseStudy(folder, paramsFile);
    this.study = stored.study;
    this.warnings = [...stored.warnings, ...this.#file.warnings];
    this.plan = planOf(stored, this.#file.design, this.#file.formatVersion);
    this.lastDay = this.plan.treatments.reduce((last, _, index) => Math.max(last, this.daysOf(index + 1)), 1);
    this.curveDays = daysToRead(this.lastDay, CURVE_POINTS);
    if (this.begunRuns().length > 0) refuseChangedOrigin(folder, this.plan);
  }

  /** The day that the design has a run end on. */
  daysOf(run: number): number {
    return daysByFactor(this.plan, (run - 1) % this.plan.treatments.length) ?? this.study.simulation.days;
  }

  treatmentWarnings(): Promise<DesignWarning[]> {
    return (this.#treatmentWarnings ??= findWarnings(this.plan));
  }

  get runCount(): number {
    return countRuns(this.plan);
  }

  allRuns(): number[] {
    return Array.from({ length: this.runCount }, (_, index) => index + 1);
  }

  /** Those that have a folder. */
  begunRuns(): number[] {
    const runs = pathInside(this.folder, 'runs');
    return (existsSync(runs) ? readdirSync(runs) : []).filter(isRunNumber).map(Number);
  }

  runsAt(...stages: RunStage[]): number[] {
    return this.allRuns().filter((run) => stages.includes(STAGES[this.stateOf(run).status]));
  }

  runFolder(run: number): string {
    return pathInside(this.folder, `runs/${run}`);
  }

  stateOf(run: number): RunState {
    return this.#states.get(run) ?? PLANNED;
  }

  /** For what the run's files do not say. It holds until its run.json changes. */
  note(run: number, state: Pick<RunState, 'status' | 'day' | 'reason'>): void {
    this.#states.set(run, { ...this.stateOf(run), reason: undefined, ...state });
  }

  async scan(): Promise<void> {
    const giveWay = takingTurns();
    for (const run of new Set([...this.#states.keys(), ...this.begunRuns()])) {
      if (run <= this.runCount) await this.refresh(run);
      await giveWay();
    }
  }

  async refresh(run: number): Promise<RunState> {
    const state = await this.#read(run).catch((error): RunState => {
      return { status: 'failed', reason: `${explainRunError(error)} To run it again, delete the folder runs/${run}.` };
    });
    this.#states.set(run, state);
    return state;
  }

  async #read(run: number): Promise<RunState> {
    const folder = this.runFolder(run);
    if (!existsSync(folder) || wasCutAtItsStart(folder)) return PLANNED;
    const stamp = lstatSync(join(folder, RECORD_FILE)).mtimeMs;
    const known = this.stateOf(run);
    // Whether a run is going on depends on its lock as well.
    if (known.stamp === stamp && ['done', 'failed'].includes(STAGES[known.status])) return known;
    const record = readRunRecord(folder);
    if (record.seed !== plannedRun(this.plan, run).seed)
      throw new Error('Its seed is not the one planned for this run.');
    const state = { status: record.status, day: record.summary?.days, reason: record.reason, stamp };
    const days = this.daysOf(run);
    if (record.plannedDays !== days && record.status !== 'running') {
      const reason = `It was resumed to end on day ${record.plannedDays}, not on the design's day ${days}, so it is left out of the results. To run it again, move the folder runs/${run} away.`;
      return { ...state, status: 'left-out', reason };
    }
    if (STAGES[record.status] !== 'done') return state;
    if (hasBlankNotes(folder)) this.#restoreNotes(run);
    const outcome = await outcomeOf(folder, record, this.curveDays);
    if (outcome.species.length !== this.study.species.length)
      throw new Error('Its species are not those of the experiment.');
    return { ...state, outcome };
  }

  /** Refuses an experiment that cannot run whole. */
  async check(): Promise<void> {
    const found = await findInvalidTreatments(this.plan);
    if (found.invalidTreatments > 0) throw new BadExperiment(describeInvalid(found));
    const stored = this.#storedOrigin();
    if (stored) refuseOtherModel(stored.modelVersion, MODEL_VERSION);
  }

  /** Checks it, and records what its runs are made from. */
  async prepare(): Promise<void> {
    await this.check();
    if (!this.#storedOrigin()) originFile(this.folder).write(originOf(this.plan));
  }

  #storedOrigin(): Origin | undefined {
    return this.begunRuns().length > 0 ? originFile(this.folder).read() : undefined;
  }

  /** Gives a planned run its folder. It syncs little, because the plan can give the same files again. */
  begin(run: number): void {
    const { seed } = plannedRun(this.plan, run);
    const folder = this.runFolder(run);
    makeFolderWhole(folder, (passing) => {
      const outputs = this.plan.design.outputs ?? 'summary';
      createRun(passing, documentOf(this.plan, run), { seed, outputs, isRepeatable: true });
      changeNotes(passing, this.#notesOf(run), { sync: 'nothing' });
      if (!wasCutAtItsStart(folder)) return;
      for (const name of [PARAMS_FILE, RECORD_FILE]) renamePatiently(join(passing, name), join(folder, name));
    });
  }

  #notesOf(run: number): Partial<RunNotes> {
    const { replicate, treatment } = plannedRun(this.plan, run);
    const values = describeValues(this.plan.factors, this.plan.treatments[treatment]);
    const notes = [`Replicate ${replicate}`, values].filter(Boolean).join(': ');
    return { name: `${this.name.slice(0, 150)}, run ${run}`, notes };
  }

  #restoreNotes(run: number): void {
    try {
      changeNotes(this.runFolder(run), this.#notesOf(run));
    } catch {
      // A read-only project still opens, and the run is then named after its folder.
    }
  }

  setReplicates(replicates: number): void {
    const design = { ...this.plan.design, replicates };
    const plan = planOf(this.plan, design, this.plan.formatVersion);
    writeAtomically(join(this.folder, DESIGN_FILE), writeDesign(plan, this.#file));
    this.plan = plan;
  }
}
