// experiment.json, which people also write by hand: it is read as tolerantly as run_params is.
import { z } from 'zod';
import { MAX_RUNS } from '../../../analysis/experiments/design.ts';
import { FIT_LIMITS } from '../../../analysis/fitting/design.ts';
import { refuseNewerFormat } from '../../../params/format-version.ts';
import {
  describeProblem,
  hasErrors,
  isSection,
  type Path,
  type Problem,
  readTree,
  type Section,
  textAt,
} from '../../../params/index.ts';
import { quote, warning } from '../../../tables/problem.ts';
import { isAmbiguousList, parseNumber } from '../../../tables/values.ts';
import type { Design } from '../types.ts';
import { flag, level, number, unknownKeys, whole, without, wrongValues } from './written-values.ts';

export const DESIGN_FILE = 'experiment.json';
export const DESIGN_FORMAT_VERSION = 3;
export { MAX_RUNS };
const MAX_FACTORS = 200;

/** The experiment cannot be run as it is written. Nothing was changed. */
export class BadExperiment extends Error {}

const factorSchema = z.object(
  {
    parameter: z.string('the path of a parameter').max(500, 'the path of a parameter'),
    values: z.array(level, 'a list of numbers').max(MAX_RUNS, `at most ${MAX_RUNS} numbers`).optional(),
    min: number.optional(),
    max: number.optional(),
  },
  'a section in { }',
);

const fittedSetsSchema = z.object(
  {
    name: z.string('a name').max(255, 'shorter'),
    parameters: z.array(factorSchema.shape.parameter, 'a list of paths').max(FIT_LIMITS.parameters, 'a shorter list'),
    sets: z
      .array(
        z.object({ weight: number, values: z.array(number, 'a list of numbers') }, 'a section in { }'),
        'a list of sets',
      )
      .min(1, 'a list of sets')
      .max(FIT_LIMITS.mostKept, 'a shorter list'),
    cards: z
      .array(z.object({ species: z.string('a name'), celsius: number }, 'a section in { }'), 'a list of species')
      .optional(),
    caveats: z.array(z.string('text').max(2000, 'shorter'), 'a list of sentences').optional(),
  },
  'a section in { }',
);

export const replicatesSchema = whole(1, MAX_RUNS);

/** The file has no key for the design's kind: `samples` or `trajectories` says what it is. */
const storedSchema = z.object({
  replicates: replicatesSchema,
  seed: whole(0, Number.MAX_SAFE_INTEGER),
  factors: z.array(factorSchema, 'a list of factors').max(MAX_FACTORS, `at most ${MAX_FACTORS} factors`),
  samples: whole(2, MAX_RUNS).optional(),
  trajectories: whole(1, MAX_RUNS).optional(),
  paired: flag.optional(),
  outputs: z.enum(['summary', 'all'], 'summary or all').optional(),
  description: z.string('text').max(10_000, 'shorter').optional(),
  fit: fittedSetsSchema.optional(),
});

export type StoredDesign = z.infer<typeof storedSchema>;

/** Reads a design as experiment.json has it. */
export const designSchema = storedSchema
  .refine(
    ({ samples, trajectories }) => !(samples && trajectories),
    'The design has both "samples" and "trajectories". Keep one.',
  )
  .transform(({ samples, trajectories, ...shared }): Design => {
    if (trajectories) return { kind: 'screening', trajectories, ...shared };
    return samples ? { kind: 'hypercube', samples, ...shared } : { kind: 'factorial', ...shared };
  });

export const storedForm = (design: Design): StoredDesign => storedSchema.parse(design);

/** By key: the format in which it arrived. */
const LATER_KEYS: Record<string, number> = { trajectories: 2, paired: 2, fit: 3 };
const FACTOR_KEYS = Object.keys(factorSchema.shape);

export interface DesignFile {
  design: Design;
  /** A file that names none is of format 1, as it was when that was the only one. */
  formatVersion: number;
  /** Keys that this version does not know, which a rewrite keeps. */
  unknown: Section;
  unknownInFactors: Section[];
  warnings: string[];
}

function doubtsAboutFactor(factor: Section, path: Path): Problem[] {
  const doubts = unknownKeys(factor, path, FACTOR_KEYS);
  const [only, ...others] = Array.isArray(factor.values) ? factor.values : [];
  if (typeof only !== 'string' || others.length > 0 || !isAmbiguousList(only)) return doubts;
  const message = `${quote(only)} is read as the one level ${parseNumber(only)}. For two levels, leave out the quotation marks.`;
  return [...doubts, warning([...path, 'values', 0], message)];
}

export function readDesign(bytes: Uint8Array): DesignFile {
  const { tree = {}, locate } = readTree(bytes);
  const written = textAt(tree, ['formatVersion']);
  refuseNewerFormat(DESIGN_FILE, written, DESIGN_FORMAT_VERSION, BadExperiment);
  const formatVersion = Number(written) > 1 ? Math.floor(Number(written)) : 1;
  const known = ['formatVersion', ...Object.keys(storedSchema.shape)].filter(
    (key) => formatVersion >= (LATER_KEYS[key] ?? 1),
  );
  const given = Object.fromEntries(Object.entries(tree).filter(([key]) => known.includes(key)));
  const factors = Array.isArray(tree.factors) ? tree.factors.slice(0, MAX_FACTORS) : [];
  const { data: design, error: mismatch } = designSchema.safeParse(
    // A screening is replicated by its trajectories.
    given.trajectories === undefined ? given : { replicates: '1', ...given },
  );
  const problems = locate([
    ...wrongValues(tree, mismatch),
    ...unknownKeys(tree, [], known),
    ...factors.flatMap((factor, index) => (isSection(factor) ? doubtsAboutFactor(factor, ['factors', index]) : [])),
  ]);
  const lines = problems.map((problem) => `${DESIGN_FILE}: ${describeProblem(problem)}`);
  if (!design || hasErrors(problems)) throw new BadExperiment(lines.join('\n'));
  return {
    design,
    formatVersion,
    unknown: without(tree, known),
    unknownInFactors: factors.map((factor) => without(factor as Section, FACTOR_KEYS)),
    warnings: lines,
  };
}

export function writeDesign(
  { formatVersion, design }: Pick<DesignFile, 'formatVersion' | 'design'>,
  { unknown, unknownInFactors }: Partial<DesignFile> = {},
): string {
  const factors = design.factors.map((factor, index) => ({ ...factor, ...unknownInFactors?.[index] }));
  return `${JSON.stringify({ formatVersion, ...storedForm(design), factors, ...unknown }, null, 2)}\n`;
}
