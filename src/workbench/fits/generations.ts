// How far a fit has come, and what is to be done next. It follows from the answers alone, in whatever order they came.
import { adviceOnDiscarded, describeDiscarded } from '../../analysis/fitting/checks.ts';
import { valuesAt } from '../../analysis/fitting/design.ts';
import { hardestFirst } from '../../analysis/fitting/distance.ts';
import { predictionSeed, trialSeed } from '../../analysis/fitting/draws.ts';
import { type Findings, findingsOf, type TrialTally } from '../../analysis/fitting/findings.ts';
import { type Proposal, Sampler } from '../../analysis/fitting/sampler.ts';
import type { EndedTrial } from '../../analysis/fitting/tables.ts';
import { type FitPlan, runSettings } from './plan.ts';
import type { Answer } from './record.ts';
import type { PredictionAnswer, SetTask, Task, TrialAnswer } from './tasks.ts';
import type { FitStage } from './types.ts';

const STAND_INS = { 'population-limit': Infinity, invalid: NaN };

/** A job is the number of a trial, or minus that number for the predictions of a kept trial. */
export class Generations {
  readonly sampler: Sampler;
  /** The trials of the generations that have ended, in order. */
  readonly ended: EndedTrial[] = [];
  /** Its number of generations can be raised while the fit runs. */
  readonly #plan: FitPlan;
  readonly #trials = new Map<number, TrialAnswer>();
  readonly #predictions = new Map<number, PredictionAnswer>();
  readonly #points: Record<'all' | 'used', SetTask['points']>;
  #order: string[];
  #isStopped = false;

  constructor(plan: FitPlan, answers: readonly Answer[] = []) {
    const { design, points } = plan;
    this.#plan = plan;
    this.sampler = new Sampler({ seed: design.seed, keep: design.keep, dimensions: design.parameters.length });
    const all = points.map((point) => ({ ...point, counts: undefined }));
    this.#points = { all, used: all.filter(({ heldOut }) => !heldOut) };
    this.#order = hardestFirst(this.#points.used, []);
    for (const answer of answers) this.#store(answer);
    this.advance();
  }

  get stage(): FitStage {
    if (this.#isStopped) return 'stopped';
    if (this.sampler.generations.length < this.#plan.design.generations) return 'trials';
    return this.predictionsDone < this.sampler.kept.length ? 'predictions' : 'done';
  }

  get trialsDone(): number {
    const current = this.stage === 'trials' ? this.sampler.proposals : [];
    return this.ended.length + current.filter(({ trial }) => this.#trials.has(trial)).length;
  }

  get predictionsDone(): number {
    return this.sampler.kept.filter(({ trial }) => this.#predictions.has(trial)).length;
  }

  /** Why a fit that is `stopped` cannot continue. */
  get stopReason(): string | undefined {
    if (!this.#isStopped) return undefined;
    const tally = this.#tally();
    const left = `only ${tally.all - tally.pastLimit - tally.invalid} of its trials can be kept, and it needs ${this.#plan.design.keep}`;
    return `The fit has stopped, because ${left}. ${describeDiscarded(tally)} To go further, ${adviceOnDiscarded(tally)}`;
  }

  /** The jobs that can be done now. */
  pending(): number[] {
    if (this.stage === 'trials')
      return this.sampler.proposals.flatMap(({ trial }) => (this.#trials.has(trial) ? [] : trial));
    return this.sampler.kept.flatMap(({ trial }) => (this.#predictions.has(trial) ? [] : -trial));
  }

  /** Undefined for a trial that has not been drawn yet. */
  proposalOf(trial: number): Proposal | undefined {
    return this.ended[trial - 1] ?? this.sampler.proposals[trial - 1 - this.ended.length];
  }

  taskOf(job: number): Task {
    const { base, design, parameters } = this.#plan;
    const { trial, place } = this.proposalOf(Math.abs(job))!;
    const common = {
      setup: { base, parameters: design.parameters, treatments: design.treatments },
      trial,
      values: valuesAt(parameters, place),
      settings: runSettings(this.#plan, (job > 0 ? trialSeed : predictionSeed)(design.seed, trial)),
    };
    if (job < 0) return { ...common, kind: 'prediction', points: this.#points.all };
    const tolerance = this.sampler.generations.at(-1)?.tolerance;
    return { ...common, kind: 'trial', points: this.#points.used, fitSeed: design.seed, order: this.#order, tolerance };
  }

  /** True if that ended a generation. */
  add(answer: Answer): boolean {
    this.#store(answer);
    return this.advance();
  }

  /** Ends each generation whose trials all have an answer. True if there was one. */
  advance(): boolean {
    const before = this.ended.length;
    while (this.stage === 'trials' && this.sampler.proposals.every(({ trial }) => this.#trials.has(trial))) {
      const trials = this.sampler.proposals.map((proposal): EndedTrial => {
        const { ending, distance = Infinity } = this.#trials.get(proposal.trial)!;
        return { ...proposal, ending, distance };
      });
      this.ended.push(...trials);
      this.#isStopped = !this.sampler.complete(trials.map(({ distance }) => distance));
    }
    if (this.ended.length === before) return false;
    this.#order = hardestFirst(
      this.#points.used,
      this.sampler.kept.map(({ trial }) => this.#usedCounts(trial)),
    );
    return true;
  }

  /** In a fixed order, and without the predictions of trials that are no longer kept. */
  answers(): Answer[] {
    return [
      ...[...this.#trials.values()].sort((a, b) => a.trial - b.trial),
      ...this.sampler.kept.flatMap(({ trial }) => this.#predictions.get(trial) ?? []),
    ];
  }

  /** Undefined until the first generation has ended well. */
  findings(): Findings | undefined {
    const { kept, generations } = this.sampler;
    if (kept.length === 0) return undefined;
    const isFinal = this.stage === 'done';
    const countsOf = (trial: number): number[] =>
      isFinal
        ? this.#predictions.get(trial)!.counts.map((count) => (typeof count === 'number' ? count : STAND_INS[count]))
        : this.#usedCounts(trial);
    return findingsOf(this.#plan, { isFinal, trials: this.#tally(), generations, kept, countsOf });
  }

  #usedCounts(keptTrial: number): number[] {
    return this.#trials.get(keptTrial)!.counts ?? this.#points.used.map(() => NaN);
  }

  #store(answer: Answer): void {
    if ('trial' in answer) this.#trials.set(answer.trial, answer);
    else if (answer.counts.length === this.#points.all.length) this.#predictions.set(answer.prediction, answer);
  }

  #tally(): TrialTally {
    const endings = Object.groupBy(this.ended, ({ ending }) => ending);
    return {
      all: this.ended.length,
      cutShort: endings['cut-short']?.length ?? 0,
      pastLimit: endings['population-limit']?.length ?? 0,
      invalid: endings.invalid?.length ?? 0,
      firstFault: endings.invalid && this.#trials.get(endings.invalid[0].trial)!.fault,
    };
  }
}
