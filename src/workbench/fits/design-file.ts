// fit.json, which people also write by hand: it is read as tolerantly as experiment.json is.
import { z } from 'zod';
import { countTrials, FIT_DEFAULTS, FIT_LIMITS, type FitDesign } from '../../analysis/fitting/design.ts';
import { refuseNewerFormat } from '../../params/format-version.ts';
import { describeProblem, hasErrors, isSection, LIMITS, type Problem, readTree, textAt } from '../../params/index.ts';
import { decodeText } from '../../tables/decode.ts';
import { flag, level, number, unknownKeys, whole, wrongValues } from '../experiments/design/written-values.ts';

export const FIT_FILE = 'fit.json';
const FORMAT_VERSION = 1;
const MOST_TREATMENTS = 1000;

/** The fit cannot be run as it is written. Nothing was changed. */
export class BadFit extends Error {}

const path = z.string('the path of a parameter').max(500, 'the path of a parameter');

const treatmentSchema = z.object(
  {
    name: z.string('a name').max(1000, 'shorter'),
    heldOut: flag.optional(),
    set: z.record(path, level, 'a section in { }').optional(),
  },
  'a section in { }',
);

export const treatmentsSchema = z
  .array(treatmentSchema, 'a list of treatments')
  .max(MOST_TREATMENTS, `at most ${MOST_TREATMENTS} treatments`);

const parameterSchema = z.object(
  { parameter: path, min: number, max: number, scale: z.enum(['linear', 'log'], 'linear or log').optional() },
  'a section in { }',
);

const fitKeys = z.object({
  seed: whole(0, Number.MAX_SAFE_INTEGER),
  keep: whole(FIT_LIMITS.leastKept, FIT_LIMITS.mostKept).default(FIT_DEFAULTS.keep),
  generations: whole(1, FIT_LIMITS.generations).default(FIT_DEFAULTS.generations),
  maxPopulation: whole(1, Number.MAX_SAFE_INTEGER).default(FIT_DEFAULTS.maxPopulation),
  fitUntilDay: whole(0, LIMITS.days).optional(),
  treatments: treatmentsSchema.default([]),
  parameters: z.array(parameterSchema, 'a list of parameters').max(1000, 'a shorter list'),
  description: z.string('text').max(10_000, 'shorter').optional(),
});

export const fitDesignSchema = fitKeys.refine(
  (design) => countTrials(design) <= FIT_LIMITS.trials,
  `A fit can have at most ${FIT_LIMITS.trials} trials. Keep fewer, or ask for fewer generations.`,
);

export function readFitDesign(bytes: Uint8Array | string): { design: FitDesign; warnings: string[] } {
  const { tree, locate } = readTree(bytes);
  const describe = (problems: Problem[]): string[] => problems.map((one) => `${FIT_FILE}: ${describeProblem(one)}`);
  if (!tree) throw new BadFit(describe(locate([])).join('\n'));
  refuseNewerFormat(FIT_FILE, textAt(tree, ['formatVersion']), FORMAT_VERSION, BadFit);
  const unknownInItems = (list: string, { shape }: z.ZodObject): Problem[] =>
    (Array.isArray(tree[list]) ? tree[list] : []).flatMap((item, index) =>
      isSection(item) ? unknownKeys(item, [list, index], Object.keys(shape)) : [],
    );
  const { data: design, error } = fitDesignSchema.safeParse(tree);
  const problems = locate([
    ...wrongValues(tree, error),
    ...unknownKeys(tree, [], ['formatVersion', ...Object.keys(fitKeys.shape)]),
    ...unknownInItems('treatments', treatmentSchema),
    ...unknownInItems('parameters', parameterSchema),
  ]);
  if (!design || hasErrors(problems)) throw new BadFit(describe(problems).join('\n'));
  return { design, warnings: describe(problems) };
}

const asText = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export const writeFitDesign = (design: FitDesign): string => asText({ formatVersion: FORMAT_VERSION, ...design });

/** The file with another number of generations, and with all its other keys, known or not. */
export function withGenerations(bytes: Uint8Array, generations: number): string {
  try {
    return asText({ ...JSON.parse(decodeText(bytes).text!), generations });
  } catch {
    // It has comments, say, which only the tolerant reader accepts.
    return asText({ ...readTree(bytes).tree, generations });
  }
}
