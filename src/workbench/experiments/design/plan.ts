// From a design to its runs. A stored design must always give the same treatments, seeds and webs.
import { createHash } from 'node:crypto';
import { MORRIS_LEVELS, trajectory } from '../../../analysis/experiments/morris.ts';
import { setOfReplicate } from '../../../analysis/fitting/question.ts';
import { formatPath, parseBoolean, type RunParams, writeRunParams } from '../../../params/index.ts';
import { quote } from '../../../tables/problem.ts';
import { DESIGN_FORMAT_VERSION, MAX_RUNS } from './design.ts';
import { applyFactors, type Factor, NOISE, resolveFactor, type Variation } from './factors.ts';
import { factorsOfFit } from './fitted-sets.ts';
import type { Design, DesignPreview, FactorDesign } from '../types.ts';

export interface Plan extends Variation {
  design: Design;
  /** For each treatment, the value of each factor. */
  treatments: number[][];
  /** Whether the treatments of a replicate share a seed. */
  isPaired: boolean;
  /** The parameters of the design's `fit`. */
  fitted?: Factor[];
  /** See `BaseStudy`. */
  storedText?: string;
}

/** The experiment's run_params, as it is written and as its origin knows it. */
export const baseText = ({ base, storedText }: Pick<Plan, 'base' | 'storedText'>): string =>
  storedText ?? writeRunParams(base);

export interface PlannedRun {
  /** From 1. Replicate 1 of every treatment comes first, so that more replicates only add runs at the end. */
  run: number;
  replicate: number;
  treatment: number;
  seed: number;
}

/** A factor's design, with each named level as its place in the factor's list. */
interface Levels extends FactorDesign {
  values?: number[];
}

/** A prime, and the largest of R's integers. */
const SEED_MODULUS = 2 ** 31 - 1;
const SEED_STRIDE = 1_327_217_885;

/** 48 bits that depend on nothing but the arguments. */
function hashOf(...parts: (string | number)[]): number {
  return createHash('sha256').update(parts.join(' ')).digest().readUIntBE(0, 6);
}

export function countTreatments(design: Design): number {
  switch (design.kind) {
    case 'factorial':
      return design.factors.reduce((count, { values = [] }) => count * values.length, 1);
    case 'hypercube':
      return design.samples;
    case 'screening':
      return design.trajectories * (design.factors.length + 1);
  }
}

export const countRuns = ({ design, treatments }: Plan): number => design.replicates * treatments.length;

/** Runs in one block have the same chance: a screening's trajectory, or else a replicate. Blocks count from 1. */
function blockOf({ design, factors, treatments }: Plan, run: number): number {
  return Math.ceil(run / (design.kind === 'screening' ? factors.length + 1 : treatments.length));
}

export function plannedRun(plan: Plan, run: number): PlannedRun {
  const { design, factors, treatments } = plan;
  const treatment = (run - 1) % treatments.length;
  const noise = treatments[treatment][factors.findIndex(({ parameter }) => parameter === NOISE)];
  const start = hashOf(design.seed, 'runs', ...(noise === undefined ? [] : [noise]));
  return {
    run,
    replicate: Math.ceil(run / treatments.length),
    treatment,
    // Equal strides round a prime never meet, so only the runs that are meant to share a seed do.
    seed:
      (start + (plan.isPaired || design.kind === 'screening' ? blockOf(plan, run) : run) * SEED_STRIDE) % SEED_MODULUS,
  };
}

/** The last day of a treatment's runs, where a factor sets it. */
export function daysByFactor({ factors, treatments }: Plan, treatment: number): number | undefined {
  const column = factors.findIndex(({ paths }) => paths[0]?.at(-1) === 'runDays');
  return column < 0 ? undefined : treatments[treatment][column];
}

/** The values that a run takes from the design's `fit`. The treatments of one replicate share them. */
export function fittedValues({ design: { fit, seed }, treatments }: Plan, run: number): number[] {
  return fit ? fit.sets[setOfReplicate(fit, seed, Math.ceil(run / treatments.length))].values : [];
}

/** In a factorial design the treatments of one replicate share a web, so that they differ only in their factors. */
export function documentOf(plan: Plan, run: number): RunParams {
  const { design, treatments } = plan;
  const webSeed = hashOf(design.seed, 'web', design.kind === 'hypercube' ? run : blockOf(plan, run));
  const base = plan.fitted
    ? applyFactors({ ...plan, factors: plan.fitted }, fittedValues(plan, run), webSeed)
    : plan.base;
  return applyFactors({ ...plan, base }, treatments[(run - 1) % treatments.length], webSeed);
}

/** The last factor changes fastest. */
function fullFactorial(factors: Levels[]): number[][] {
  return factors.reduce<number[][]>(
    (rows, { values = [] }) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]],
  );
}

/** The value that lies a share of the way through a factor's list or range. */
function valueAt({ values, min = 0, max = 0 }: Levels, whole: boolean, share: number): number {
  if (values) return values[Math.floor(share * values.length)];
  if (whole) return min + Math.floor(share * (max - min + 1));
  const digits = 9 + Math.max(0, Math.ceil(Math.log10(Math.max(-min, max) / (max - min))));
  return Math.min(max, Math.max(min, Number((min + share * (max - min)).toPrecision(Math.min(17, digits)))));
}

/** Each factor is cut into as many strata as there are samples, and each stratum is used once, in random order. */
function latinHypercube(seed: number, designs: Levels[], factors: Factor[], samples: number): number[][] {
  const columns = designs.map((design, column) => {
    const draws = Array.from({ length: samples }, (_, stratum) => {
      const hash = hashOf(seed, 'hypercube', column, stratum);
      const within = design.values ? 0.5 : ((hash % 256) + 0.5) / 256;
      return {
        order: Math.floor(hash / 256),
        value: valueAt(design, factors[column].whole, (stratum + within) / samples),
      };
    });
    return draws.sort((a, b) => a.order - b.order);
  });
  return Array.from({ length: samples }, (_, sample) => columns.map((column) => column[sample].value));
}

function screening(seed: number, designs: Levels[], factors: Factor[], trajectories: number): number[][] {
  const valueOf = (level: number, column: number): number => {
    const { min = 0, max = 0 } = designs[column];
    const share = level / (MORRIS_LEVELS - 1);
    if (factors[column].whole) return Math.round(min + share * (max - min));
    return share === 1 ? max : Number((min + share * (max - min)).toPrecision(15));
  };
  return Array.from({ length: trajectories }, (_, number) =>
    trajectory(designs.length, (...parts) => hashOf(seed, 'trajectory', number, ...parts)),
  ).flatMap((points) => points.map((levels) => levels.map(valueOf)));
}

function treatmentsOf(design: Design, levels: Levels[], factors: Factor[]): number[][] {
  switch (design.kind) {
    case 'factorial':
      return fullFactorial(levels);
    case 'hypercube':
      return latinHypercube(design.seed, levels, factors, design.samples);
    case 'screening':
      return screening(design.seed, levels, factors, design.trajectories);
  }
}

/** Or why a value is none of the factor's. */
function levelsOf(written: FactorDesign, { parameter, label, levels }: Factor): Levels | string {
  if (!written.values) return parameter === NOISE ? { min: 0, max: 1, ...(written as Levels) } : (written as Levels);
  const values = written.values.map((value) => {
    if (!levels) return typeof value === 'number' ? value : NaN;
    const words = [String(value).toLowerCase(), String(value === 1 || (value !== 0 && parseBoolean(String(value))))];
    const place = levels.findIndex(({ key, label }) => words.includes(key) || words[0] === label);
    return place < 0 ? NaN : place;
  });
  const wrong = written.values[values.findIndex(Number.isNaN)];
  if (wrong === undefined) return { ...written, values };
  const allowed = levels?.map(({ key }) => key).join(' or ') ?? 'a number';
  return `${label} has the value ${quote(String(wrong))}, but must be ${allowed}.`;
}

function valuesFault({ values, min, max }: Levels, factor: Factor, design: Design): string | undefined {
  const { label, whole, levels } = factor;
  if (design.kind === 'screening' && (values || levels))
    return levels
      ? `${label} has no range, so it cannot be screened.`
      : `${label} needs a min and a max, in a screening.`;
  if (values) {
    if (min !== undefined || max !== undefined) return `${label} has both values and a range. Keep one.`;
    if (values.length === 0) return `${label} needs at least one value.`;
    const sorted = values.toSorted((a, b) => a - b);
    const repeated = sorted.find((value, index) => value === sorted[index - 1]);
    if (repeated !== undefined) return `${label} has the value ${levels?.[repeated].key ?? repeated} twice.`;
  } else {
    if (levels) return `${label} needs a list of values.`;
    if (design.kind === 'factorial')
      return `${label} needs a list of values. A range alone is for a Latin hypercube, which has "samples", or a screening, which has "trajectories".`;
    if (min === undefined || max === undefined) return `${label} needs values, or a min and a max.`;
    if (!(min < max && Number.isFinite(max - min)))
      return `${label} runs from ${min} to ${max}, but its lower end must be below its upper.`;
  }
  const fraction = whole ? (values ?? [min, max]).find((value) => !Number.isInteger(value)) : undefined;
  return fraction === undefined ? undefined : `${label} takes whole numbers, which ${fraction} is not.`;
}

/** The base document must be free of errors. */
export function makePlan(
  base: RunParams,
  design: Design,
  formatVersion = DESIGN_FORMAT_VERSION,
): { plan?: Plan; problems: DesignPreview['problems'] } {
  const problems: DesignPreview['problems'] = [];
  const taken = new Set<string>();
  const designs: Levels[] = [];
  const factors = design.factors.flatMap((written, index) => {
    const refuse = (message: string): [] => (problems.push({ message, factor: index }), []);
    const factor = resolveFactor(base, written.parameter);
    if (typeof factor === 'string') return refuse(factor);
    const targets = (factor.omits ?? factor.paths).map(formatPath);
    if (targets.length === 0) targets.push(factor.parameter);
    if (targets.some((target) => taken.has(target)))
      return refuse(`${factor.label} is already set by an earlier factor.`);
    for (const target of targets) taken.add(target);
    const levels = levelsOf(written, factor);
    if (typeof levels === 'string') return refuse(levels);
    designs.push(levels);
    const fault = valuesFault(levels, factor, design);
    return fault ? refuse(fault) : [factor];
  });
  const { kind } = design;
  if (kind !== 'factorial' && design.factors.length === 0)
    problems.push({ message: `A ${kind === 'hypercube' ? 'Latin hypercube' : 'screening'} needs a factor.` });
  const runs = countTreatments(design) * design.replicates;
  if (runs > MAX_RUNS) problems.push({ message: `The design has ${runs} runs, and the limit is ${MAX_RUNS}.` });
  const { fitted, faults } = factorsOfFit(base, design);
  problems.push(...faults.map((message) => ({ message })));
  if (problems.length > 0) return { problems };
  const treatments = treatmentsOf(design, designs, factors);
  const isPaired = kind !== 'screening' && (design.paired ?? (formatVersion > 1 && kind === 'factorial'));
  return { plan: { design, formatVersion, base, factors, treatments, isPaired, fitted }, problems };
}

/** `Temperature 18, Animal connectance 0.3` */
export function describeValues(factors: readonly Factor[], values: readonly number[]): string {
  return factors
    .map(({ label, levels }, index) => `${label} ${levels?.[values[index]].label ?? values[index]}`)
    .join(', ');
}
