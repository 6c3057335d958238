// The study of one run of a fit: the base study with the fitted values, and then with what a treatment sets.
import type { FitParameter, FitTreatment } from '../../analysis/fitting/design.ts';
import type { CardTemperature } from '../../analysis/fitting/question.ts';
import { nameOf } from '../../params/edits/index.ts';
import { checkDocument, frozen, type RunParams, type Study, textAt, withValue } from '../../params/index.ts';
import { applyFactors, type Factor, resolveFactor, type Variation } from '../experiments/design/factors.ts';
import { makePlan } from '../experiments/design/plan.ts';

/** Factors are applied as in an experiment.json of this format. */
const FACTORS_FORMAT = 3;

export interface Fault {
  message: string;
  /** The index of the parameter that it is about. */
  factor?: number;
}

/** The factors behind the parameters, or why they are none. The base study must be free of errors. */
export function variationOf(base: RunParams, parameters: FitParameter[]): { variation?: Variation; faults: Fault[] } {
  const faults = parameters.flatMap(({ parameter, min, scale }, index): Fault[] => {
    const factor = resolveFactor(base, parameter);
    if (typeof factor === 'string') return [];
    if (factor.levels) return [{ message: `${factor.label} is not a number, so it cannot be fitted.`, factor: index }];
    const message = `${factor.label} has a log scale, so its range must start above 0.`;
    return scale === 'log' && min <= 0 ? [{ message, factor: index }] : [];
  });
  if (faults.length > 0) return { faults };
  const factors = parameters.map(({ parameter, min, max }) => ({ parameter, min, max }));
  const { plan, problems } = makePlan(
    base,
    { kind: 'hypercube', samples: 2, replicates: 1, seed: 0, factors },
    FACTORS_FORMAT,
  );
  return { variation: plan, faults: problems };
}

/** It throws a plain Error where a factor cannot take its value. The seed draws the web, where connectance is set. */
export type Treat = (document: RunParams, seed: number) => RunParams;

/** What a treatment does to the base study or to one made from it, or why it cannot. */
export function treatmentOf(base: RunParams, { set = {} }: FitTreatment): Treat | string {
  const factors = Object.entries(set).map(([parameter, value]) => ({ parameter, values: [value] }));
  if (factors.length === 0) return (document) => document;
  const { plan, problems } = makePlan(base, { kind: 'factorial', replicates: 1, seed: 0, factors }, FACTORS_FORMAT);
  if (!plan) return problems.map(({ message }) => message).join(' ');
  return (document, seed) => applyFactors({ ...plan, base: document }, plan.treatments[0], seed);
}

export interface RunSettings {
  seed: number;
  lastDay: number;
  maxPopulation: number;
}

export function withRunSettings(document: RunParams, { seed, lastDay, maxPopulation }: RunSettings): RunParams {
  return Object.entries({ seed, runDays: Math.max(1, lastDay), maxPopulation }).reduce(
    (changed, [key, value]) => withValue(changed, ['simulation', key], String(value)),
    document,
  );
}

/** The study of the document that `make` gives, or why it is invalid. */
export function studyOrFault(make: () => RunParams): Study | string {
  let document: RunParams;
  try {
    document = make();
  } catch (error) {
    return (error as Error).message;
  }
  const { study, problems } = checkDocument(document);
  const [first] = problems;
  return study ?? `${first.owner ? `${first.owner}: ` : ''}${first.message}`;
}

/** Makes the studies of trials. Its inputs must have passed `variationOf` and `treatmentOf`. */
export class TrialStudies {
  readonly #variation: Variation;
  readonly #treatments: Map<string, Treat>;

  constructor(base: RunParams, parameters: FitParameter[], treatments: FitTreatment[]) {
    this.#variation = variationOf(base, parameters).variation!;
    this.#treatments = new Map(treatments.map((one) => [one.name, treatmentOf(base, one) as Treat]));
  }

  /** Gives the document of each treatment. The values are applied only once, because that can be slow. */
  documents(values: readonly number[], settings: RunSettings): (treatment: string) => RunParams {
    let fitted: RunParams | undefined;
    return (treatment) => {
      // A frozen species is checked only once for all treatments.
      fitted ??= frozen(applyFactors(this.#variation, values, settings.seed));
      return withRunSettings(this.#treatments.get(treatment)!(fitted, settings.seed), settings);
    };
  }
}

/** A trait's scale multiplies its range. So the study first gets the ranges of the fit, or a value could act twice. */
export function withRangesOfFit(document: RunParams, base: RunParams, parameters: FitParameter[]): RunParams {
  return parameters.reduce((changed, { parameter }) => {
    if (!parameter.includes('].traitScale.')) return changed;
    const [own, fitted] = [changed, base].map((study) => resolveFactor(study, parameter));
    if (typeof own === 'string' || typeof fitted === 'string' || own.paths.length !== fitted.paths.length)
      throw new Error(`The study no longer has the species for which ${parameter} was fitted.`);
    return own.paths.reduce((study, path, index) => withValue(study, path, textAt(base, fitted.paths[index])), changed);
  }, document);
}

/** Undefined where no parameter is a figure of the life card. */
export function cardsOfFit(base: RunParams, parameters: FitParameter[]): CardTemperature[] | undefined {
  const fitted = variationOf(base, parameters).variation!.factors.flatMap(({ card }) => card?.species ?? []);
  const bySpecies = new Map(fitted.map(({ index, celsius }) => [nameOf(base.world.life.animals[index]), celsius]));
  return fitted.length > 0 ? [...bySpecies].map(([species, celsius]) => ({ species, celsius })) : undefined;
}

/** Any study with the values of a kept set. It throws where the study lacks one of the parameters. */
export function withFittedValues(
  document: RunParams,
  parameters: FitParameter[],
  { values, seed }: { values: readonly number[]; seed: number },
  cards?: CardTemperature[],
): RunParams {
  if (!checkDocument(document).study) throw new Error('The study has errors. Correct them first.');
  const { variation, faults } = variationOf(document, parameters);
  if (!variation) throw new Error(faults.map(({ message }) => message).join('\n'));
  const factors = parameters.map(({ parameter }) => resolveFactor(document, parameter, cards) as Factor);
  return applyFactors({ ...variation, factors }, values, seed);
}
