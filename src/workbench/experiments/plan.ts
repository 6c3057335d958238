// From a design to its runs. A stored design must always give the same treatments, seeds and webs.
import { createHash } from 'node:crypto';
import { formatPath, type RunParams, writeRunParams } from '../../params/index.ts';
import { DESIGN_FORMAT_VERSION, MAX_RUNS } from './design.ts';
import { applyFactors, type Factor, resolveFactor, type Variation } from './factors.ts';
import type { Design, DesignPreview, FactorDesign } from './types.ts';

export interface Plan extends Variation {
  design: Design;
  /** For each treatment, the value of each factor. */
  treatments: number[][];
  /** See `BaseStudy`. */
  firstFormatText?: string;
}

/** The experiment's run_params, as it is written and as its origin knows it. */
export const baseText = ({ base, firstFormatText }: Pick<Plan, 'base' | 'firstFormatText'>): string =>
  firstFormatText ?? writeRunParams(base);

export interface PlannedRun {
  /** From 1. Replicate 1 of every treatment comes first, so that more replicates only add runs at the end. */
  run: number;
  replicate: number;
  treatment: number;
  seed: number;
}

/** A prime, and the largest of R's integers. */
const SEED_MODULUS = 2 ** 31 - 1;
const SEED_STRIDE = 1_327_217_885;

/** 48 bits that depend on nothing but the arguments. */
function hashOf(...parts: (string | number)[]): number {
  return createHash('sha256').update(parts.join(' ')).digest().readUIntBE(0, 6);
}

export const countTreatments = ({ samples, factors }: Design): number =>
  samples ?? factors.reduce((count, { values = [] }) => count * values.length, 1);

export const countRuns = ({ design, treatments }: Plan): number => design.replicates * treatments.length;

export function plannedRun({ design, treatments }: Plan, run: number): PlannedRun {
  return {
    run,
    replicate: Math.ceil(run / treatments.length),
    treatment: (run - 1) % treatments.length,
    // Equal strides round a prime never meet, so no two runs share a seed.
    seed: (hashOf(design.seed, 'runs') + run * SEED_STRIDE) % SEED_MODULUS,
  };
}

/** The last day of a treatment's runs, where a factor sets it. */
export function daysByFactor({ factors, treatments }: Plan, treatment: number): number | undefined {
  const column = factors.findIndex(({ paths }) => paths[0]?.at(-1) === 'runDays');
  return column < 0 ? undefined : treatments[treatment][column];
}

/** In a factorial design the treatments of one replicate share a web, so that they differ only in their factors. */
export function documentOf(plan: Plan, run: number): RunParams {
  const { design, treatments } = plan;
  const { replicate, treatment } = plannedRun(plan, run);
  return applyFactors(plan, treatments[treatment], hashOf(design.seed, 'web', design.samples ? run : replicate));
}

/** The last factor changes fastest. */
function fullFactorial({ factors }: Design): number[][] {
  return factors.reduce<number[][]>(
    (rows, { values = [] }) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]],
  );
}

/** The value that lies a share of the way through a factor's list or range. */
function valueAt({ values, min = 0, max = 0 }: FactorDesign, whole: boolean, share: number): number {
  if (values) return values[Math.floor(share * values.length)];
  if (whole) return min + Math.floor(share * (max - min + 1));
  const digits = 9 + Math.max(0, Math.ceil(Math.log10(Math.max(-min, max) / (max - min))));
  return Math.min(max, Math.max(min, Number((min + share * (max - min)).toPrecision(Math.min(17, digits)))));
}

/** Each factor is cut into as many strata as there are samples, and each stratum is used once, in random order. */
function latinHypercube({ seed, factors: designs }: Design, factors: Factor[], samples: number): number[][] {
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

function valuesFault(
  { values, min, max }: FactorDesign,
  { label, whole }: Factor,
  isHypercube: boolean,
): string | undefined {
  if (values) {
    if (min !== undefined || max !== undefined) return `${label} has both values and a range. Keep one.`;
    if (values.length === 0) return `${label} needs at least one value.`;
    const sorted = values.toSorted((a, b) => a - b);
    const repeated = sorted.find((value, index) => value === sorted[index - 1]);
    if (repeated !== undefined) return `${label} has the value ${repeated} twice.`;
  } else {
    if (!isHypercube)
      return `${label} needs a list of values. A range alone is for a Latin hypercube, which has "samples".`;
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
  const factors = design.factors.flatMap((written, index) => {
    const refuse = (message: string): [] => (problems.push({ message, factor: index }), []);
    const factor = resolveFactor(base, written.parameter);
    if (typeof factor === 'string') return refuse(factor);
    const targets = factor.paths.length > 0 ? factor.paths.map(formatPath) : [factor.parameter];
    if (targets.some((target) => taken.has(target)))
      return refuse(`${factor.label} is already set by an earlier factor.`);
    for (const target of targets) taken.add(target);
    const fault = valuesFault(written, factor, design.samples !== undefined);
    return fault ? refuse(fault) : [factor];
  });
  if (design.samples && design.factors.length === 0) problems.push({ message: 'A Latin hypercube needs a factor.' });
  const runs = countTreatments(design) * design.replicates;
  if (runs > MAX_RUNS) problems.push({ message: `The design has ${runs} runs, and the limit is ${MAX_RUNS}.` });
  if (problems.length > 0) return { problems };
  const treatments = design.samples ? latinHypercube(design, factors, design.samples) : fullFactorial(design);
  return { plan: { design, formatVersion, base, factors, treatments }, problems };
}

/** `Temperature 18, Animal connectance 0.3` */
export function describeValues(factors: readonly Factor[], values: readonly number[]): string {
  return factors.map(({ label }, index) => `${label} ${values[index]}`).join(', ');
}
