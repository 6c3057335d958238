// A design as typed in the form, and what it comes to.
import { MAX_RUNS } from '../../../analysis/experiments/design.ts';
import type { FittedSets } from '../../../analysis/fitting/question.ts';
import { numberAt, numberText } from '../../../params/edits/index.ts';
import { MODEL_FIELDS, parseNumber, type RunParams } from '../../../params/index.ts';
import { isAmbiguousList, isAmbiguousWhole } from '../../../tables/values.ts';
import type { Design, DesignKind, DesignLayout, FactorDesign, OutputLevel } from '../../../workbench/api/types.ts';
import type { ParameterChoice } from './parameter-choices.ts';
import { ambiguousReadings } from '../../shared/fields/number-readings.ts';

export interface FactorDraft {
  /** That of a ParameterChoice, or empty. */
  parameter: string;
  selector: string;
  by: 'list' | 'range';
  list: string;
  from: string;
  to: string;
  steps: string;
  /** Of a parameter with named levels: those that are left out. */
  unticked: string[];
}

export interface Draft {
  name: string;
  description: string;
  factors: FactorDraft[];
  kind: DesignKind;
  samples: string;
  trajectories: string;
  isPaired: boolean;
  replicates: string;
  seed: string;
  outputs: OutputLevel;
  /** Each replicate takes one of these sets. */
  fit?: FittedSets;
}

/** Either `value` or `fault`; neither while there is nothing typed. */
export interface Reading<Value> {
  value?: Value;
  fault?: string;
  /** Where the fault is a question: each answer, and the text that says it plainly. */
  answers?: { label: string; text: string }[];
}

const MOST_STEPS = 1000;

export const emptyFactor = (): FactorDraft => ({
  parameter: '',
  selector: '*',
  by: 'list',
  list: '',
  from: '',
  to: '',
  steps: '5',
  unticked: [],
});

export function emptyDraft(): Draft {
  const seed = String(1 + Math.floor(Math.random() * 999_999));
  return {
    name: '',
    description: '',
    factors: [emptyFactor()],
    kind: 'factorial',
    samples: '50',
    trajectories: '10',
    isPaired: true,
    replicates: '10',
    seed,
    outputs: 'summary',
  };
}

/** A range over parameter sets needs more replicates than a mean does. */
export const questionDraft = (fit: FittedSets): Draft => ({ ...emptyDraft(), fit, replicates: '40' });

/** Each constant of the model that is only assumed, from 20% under its value to 20% over, as far as it can go. */
export function assumedConstants(document: RunParams): FactorDraft[] {
  return MODEL_FIELDS.filter(({ standing }) => standing === 'assumed').flatMap(
    ({ path, kind, bounds, default: usual }) => {
      const given = numberAt(document, path);
      const value = Number.isNaN(given) ? Number(usual) : given;
      const ends = [0.8 * value, 1.2 * value].sort((a, b) => a - b);
      const [min, max] = (kind === 'integer' ? [Math.floor(ends[0]), Math.ceil(ends[1])] : ends).map((end) =>
        Math.max(bounds.minimum ?? -Infinity, Math.min(bounds.maximum ?? Infinity, end)),
      );
      return min < max
        ? { ...emptyFactor(), parameter: path.join('.'), by: 'range', from: numberText(min), to: numberText(max) }
        : [];
    },
  );
}

export function readCount(text: string, min: number, max = MAX_RUNS): Reading<number> {
  const value = isAmbiguousWhole(text) ? NaN : (parseNumber(text) ?? NaN);
  return Number.isInteger(value) && value >= min && value <= max
    ? { value }
    : { fault: `Give a whole number from ${min} to ${max}.` };
}

function readNumbers(words: string[], whole: boolean): Reading<number[]> {
  const unclear = whole ? words.find(isAmbiguousWhole) : undefined;
  if (unclear) return { fault: `Write ${unclear} in digits alone, and put spaces between the values.` };
  const wrong = words.find((word) => parseNumber(word) === undefined);
  return wrong === undefined
    ? { value: words.map((word) => parseNumber(word) as number) }
    : { fault: `"${wrong.slice(0, 30)}" is not a number.` };
}

function askAbout(word: string): Reading<never> {
  const [first, second] = word.split(',');
  return {
    fault: `Is ${word} two levels or one?`,
    answers: [
      { label: `Two: ${first} and ${second}`, text: `${first} ${second}` },
      { label: `One: ${first}.${second}`, text: `${first}.${second}` },
    ],
  };
}

/** One answer holds for every number of the list that is written in this way. */
function askAboutThousands(words: string[], unclear: string): Reading<never> {
  const answers = (['thousands', 'decimal'] as const).map((meaning) => {
    const read = (word: string): string => ambiguousReadings(word, false, false)?.[meaning] ?? word;
    return { label: read(unclear), text: words.map(read).join(' ') };
  });
  const two = words.length === 1 && isAmbiguousList(unclear) ? askAbout(unclear).answers!.slice(0, 1) : [];
  return { fault: `Which number is ${unclear}?`, answers: [...answers, ...two] };
}

/** A comma parts values unless it is the only mark inside a number: `0,5 1,5` is two values, and so is `0.5,1.5`. */
export function readList(text: string, whole: boolean): Reading<number[]> {
  const isSeveral = (word: string): boolean => /,.*[,.]|\..*,/.test(word) && !/^\d{1,3}(,\d{3})+$/.test(word);
  const words = text
    .split(/,?[\s;]+|,$/)
    .flatMap((word) => (isSeveral(word) ? word.split(',') : word))
    .filter(Boolean);
  const unclear = whole ? undefined : words.find((word) => ambiguousReadings(word, false, false));
  if (unclear) return askAboutThousands(words, unclear);
  if (!whole && words.length === 1 && isAmbiguousList(words[0])) return askAbout(words[0]);
  return words.length > 0 ? readNumbers(words, whole) : {};
}

export function readFactor(
  draft: FactorDraft,
  choice: ParameterChoice | undefined,
  kind: DesignKind,
): Reading<FactorDesign> {
  if (!choice) return {};
  const parameter = choice.parameter.replace('[*]', () => `[${draft.selector}]`);
  if (choice.levels) {
    if (kind === 'screening') return { fault: 'A screening takes only parameters that have a range.' };
    const values = choice.levels.map(({ value }) => value).filter((value) => !draft.unticked.includes(value));
    return values.length > 0 ? { value: { parameter, values } } : { fault: 'Tick at least one level.' };
  }
  if (draft.by === 'list' && kind !== 'screening') {
    const { value: values, ...doubt } = readList(draft.list, choice.whole);
    return { value: values && { parameter, values }, ...doubt };
  }
  if (draft.from.trim() === '' || draft.to.trim() === '') return {};
  const ends = readNumbers([draft.from, draft.to], choice.whole);
  if (!ends.value) return { fault: ends.fault };
  const [min, max] = ends.value;
  if (!(min < max && Number.isFinite(max - min)))
    return { fault: 'The range must run from a lower value to a higher one.' };
  if (kind !== 'factorial') return { value: { parameter, min, max } };
  const { value: steps } = readCount(draft.steps, 2, MOST_STEPS);
  if (!steps) return { fault: `The number of levels must be from 2 to ${MOST_STEPS}.` };
  const levels = Array.from({ length: steps }, (_, step) => (min * (steps - 1 - step) + max * step) / (steps - 1));
  const isZero = (level: number): boolean => min < 0 && Math.abs(level) < 1e-12 * (max - min);
  const tidied = levels.map((level) =>
    choice.whole ? Math.round(level) : isZero(level) ? 0 : Number(numberText(level)),
  );
  return { value: { parameter, values: [...new Set(tidied)] } };
}

export interface DraftReading {
  /** Present once everything is filled in. */
  design?: Design;
  factors: Reading<FactorDesign>[];
  replicates: Reading<number>;
  seed: Reading<number>;
  samples: Reading<number>;
  trajectories: Reading<number>;
}

export function readDraft(draft: Draft, choices: readonly ParameterChoice[]): DraftReading {
  const factors = draft.factors.map((factor) =>
    readFactor(
      factor,
      choices.find(({ parameter }) => parameter === factor.parameter),
      draft.kind,
    ),
  );
  const isScreening = draft.kind === 'screening';
  const replicates = isScreening ? { value: 1 } : readCount(draft.replicates, 1);
  const trajectories = isScreening ? readCount(draft.trajectories, 2) : {};
  const seed = readCount(draft.seed, 0, Number.MAX_SAFE_INTEGER);
  const samples = draft.kind === 'hypercube' ? readCount(draft.samples, 2) : {};
  const reading = { factors, replicates, seed, samples, trajectories };
  if (
    replicates.value === undefined ||
    seed.value === undefined ||
    samples.fault ||
    trajectories.fault ||
    factors.some(({ value }) => !value)
  )
    return reading;
  const layout: DesignLayout =
    draft.kind === 'screening'
      ? { kind: 'screening', trajectories: trajectories.value! }
      : draft.kind === 'hypercube'
        ? { kind: 'hypercube', samples: samples.value! }
        : { kind: 'factorial' };
  const design: Design = {
    ...layout,
    description: draft.description.trim() || undefined,
    replicates: replicates.value,
    seed: seed.value,
    paired: draft.kind === 'factorial' ? draft.isPaired : undefined,
    outputs: draft.outputs,
    ...(draft.fit && { fit: draft.fit }),
    factors: [
      ...factors.flatMap(({ value }) => value ?? []),
      ...(isScreening ? [{ parameter: 'noise', min: 0, max: 1 }] : []),
    ],
  };
  return { ...reading, design };
}
