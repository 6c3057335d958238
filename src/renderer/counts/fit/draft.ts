// A fit as it is filled in on the form, and the design that it gives.
import { FIT_DEFAULTS, FIT_LIMITS, type FitDesign, type FitParameter } from '../../../analysis/fitting/design.ts';
import { numberText } from '../../../params/edits/index.ts';
import { parseNumber } from '../../../tables/values.ts';
import { readCount, type Reading } from '../../experiments/design/draft.ts';
import type { Treatment } from '../treatments/factor-columns.ts';

export interface ParameterDraft {
  path: string;
  isTicked: boolean;
  from: string;
  to: string;
  isLog: boolean;
}

export interface FitDraft {
  name: string;
  parameters: ParameterDraft[];
  /** The names of treatments. */
  heldOut: string[];
  /** Later days are held out. */
  untilDay: number | null;
  keep: string;
  generations: string;
  maxPopulation: string;
  seed: string;
}

/** With fewer treatments than this, none is proposed as a test. */
const LEAST_TO_HOLD_OUT = 3;

export const newDraft = (parameters: ParameterDraft[], treatments: readonly Treatment[]): FitDraft => ({
  name: '',
  parameters,
  heldOut: treatments.length >= LEAST_TO_HOLD_OUT ? [treatments.at(-1)!.name] : [],
  untilDay: null,
  keep: String(FIT_DEFAULTS.keep),
  generations: String(FIT_DEFAULTS.generations),
  maxPopulation: String(FIT_DEFAULTS.maxPopulation),
  seed: String(1 + Math.floor(Math.random() * 999_999)),
});

export const draftLike = (design: FitDesign): FitDraft => ({
  name: '',
  parameters: design.parameters.map(({ parameter, min, max, scale }) => ({
    path: parameter,
    isTicked: true,
    from: numberText(min),
    to: numberText(max),
    isLog: scale === 'log',
  })),
  heldOut: design.treatments.filter(({ heldOut }) => heldOut).map(({ name }) => name),
  untilDay: design.fitUntilDay ?? null,
  keep: String(design.keep),
  generations: String(design.generations),
  maxPopulation: String(design.maxPopulation),
  seed: String(design.seed),
});

function readParameter({ path, from, to, isLog }: ParameterDraft): Reading<FitParameter> {
  const [min, max] = [parseNumber(from), parseNumber(to)];
  if (min === undefined || max === undefined) return { fault: 'Give a number for each end of the range.' };
  if (!(min < max && Number.isFinite(max - min)))
    return { fault: 'The range must run from a lower value to a higher one.' };
  if (isLog && min <= 0) return { fault: 'A range on a log scale must start above 0.' };
  return { value: { parameter: path, min, max, ...(isLog && { scale: 'log' }) } };
}

export interface FitReading {
  /** Present once a parameter is ticked and nothing is wrong. */
  design?: FitDesign;
  /** By the path of a ticked parameter. */
  faults: Map<string, string | undefined>;
  settings: Record<'keep' | 'generations' | 'maxPopulation' | 'seed', Reading<number>>;
}

export function readFitDraft(draft: FitDraft, treatments: readonly Treatment[]): FitReading {
  const ticked = draft.parameters.filter(({ isTicked }) => isTicked);
  const parameters = ticked.map(readParameter);
  const settings = {
    keep: readCount(draft.keep, FIT_LIMITS.leastKept, FIT_LIMITS.mostKept),
    generations: readCount(draft.generations, 1, FIT_LIMITS.generations),
    maxPopulation: readCount(draft.maxPopulation, 1, Number.MAX_SAFE_INTEGER),
    seed: readCount(draft.seed, 0, Number.MAX_SAFE_INTEGER),
  };
  const reading = { faults: new Map(ticked.map(({ path }, index) => [path, parameters[index].fault])), settings };
  if (ticked.length === 0 || [...parameters, ...Object.values(settings)].some(({ fault }) => fault)) return reading;
  const design: FitDesign = {
    seed: settings.seed.value!,
    keep: settings.keep.value!,
    generations: settings.generations.value!,
    maxPopulation: settings.maxPopulation.value!,
    ...(draft.untilDay !== null && { fitUntilDay: draft.untilDay }),
    treatments: treatments.map(({ name, set }) => ({
      name,
      ...(draft.heldOut.includes(name) && { heldOut: true }),
      set,
    })),
    parameters: parameters.map(({ value }) => value!),
  };
  return { ...reading, design };
}
