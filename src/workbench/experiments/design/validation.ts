// Finds the treatments that could not run, without checking a whole study for each of thousands.
import { ANIMALS_PATH, checkDocument, frozen, type RunParams, startsWith } from '../../../params/index.ts';
import { listErrors } from '../../projects/read-document.ts';
import { CARD_FAMILY } from './card-factors.ts';
import { applyFactors, type Factor, type Variation } from './factors.ts';
import { countTreatments, describeValues, makePlan, type Plan } from './plan.ts';
import { takingTurns } from '../taking-turns.ts';
import type { Design, DesignPreview, InvalidTreatment } from '../types.ts';
import { findWarnings } from './warnings.ts';

const MOST_LISTED = 8;
/** A figure of the life card can fail between two values that hold, so up to this many sets of them are all checked. */
const MOST_FITTED = 200;

function faultOf(variation: Variation, values: number[]): string | undefined {
  try {
    const { study, problems } = checkDocument(applyFactors(variation, values));
    const [first] = problems;
    return study ? undefined : `${first.owner ? `${first.owner}: ` : ''}${first.message}`;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Every rule is a bound or an order, so where all corners of a box of values are valid, so is its inside. */
function cornersOf(rows: number[][]): number[][] {
  return rows[0].reduce<number[][]>(
    (corners, _, column) => {
      const sorted = rows.map((row) => row[column]).sort((a, b) => a - b);
      return corners.flatMap((corner) => [sorted[0], sorted[sorted.length - 1]].map((end) => [...corner, end]));
    },
    [[]],
  );
}

export async function findInvalidTreatments(plan: Plan): Promise<Pick<DesignPreview, 'invalid' | 'invalidTreatments'>> {
  const base = frozen(plan.base);
  const invalid: InvalidTreatment[] = [];
  const spoiled = new Set<number>();
  const giveWay = takingTurns();
  // Any parameter of a species can decide whether the figures of its card hold.
  const hasCard = plan.factors.some(({ card }) => card);
  const familyOf = ({ family, paths }: Factor): string =>
    hasCard &&
    paths.some((path) => startsWith(path, ANIMALS_PATH) && !['founders', 'ecosystemSize'].includes(String(path.at(-1))))
      ? CARD_FAMILY
      : family;
  for (const [family, columns] of Map.groupBy(plan.factors.keys(), (column) => familyOf(plan.factors[column]))) {
    const factors = columns.map((column) => plan.factors[column]);
    const rows = plan.treatments.map((values) => columns.map((column) => values[column]));
    const faults = new Map<string, string | undefined>();
    const check = (values: number[]): string | undefined => faultOf({ ...plan, base, factors }, values);
    const checksAll = family === CARD_FAMILY && new Set(rows.map(String)).size <= MOST_FITTED;
    if (!checksAll && 2 ** columns.length < Math.min(rows.length, 100) && !cornersOf(rows).some(check)) continue;
    for (const [treatment, values] of rows.entries()) {
      const key = values.join();
      if (!faults.has(key)) {
        const message = check(values);
        faults.set(key, message);
        if (message && invalid.length < MOST_LISTED) invalid.push({ values: describeValues(factors, values), message });
        await giveWay();
      }
      if (faults.get(key)) spoiled.add(treatment);
    }
  }
  return { invalid, invalidTreatments: spoiled.size };
}

export function describeInvalid({
  invalid,
  invalidTreatments,
}: Pick<DesignPreview, 'invalid' | 'invalidTreatments'>): string {
  const lines = invalid.map(({ values, message }) => `${values}: ${message}`);
  return [`${invalidTreatments} of the treatments cannot run.`, ...lines].join('\n');
}

/** It ignores this computer's memory, because the design may be meant for a cluster. */
export async function checkDesign(base: RunParams, design: Design): Promise<DesignPreview> {
  const treatments = countTreatments(design);
  const size = { treatments, runs: treatments * design.replicates, invalid: [], invalidTreatments: 0, warnings: [] };
  const checked = checkDocument(base);
  if (!checked.study)
    return { ...size, problems: [{ message: `The study has errors.\n${listErrors(checked.problems)}` }] };
  const { plan, problems } = makePlan(base, design);
  if (!plan) return { ...size, problems };
  return { ...size, problems, ...(await findInvalidTreatments(plan)) };
}

/** The same check with the design's warnings, which take far longer to find. */
export async function previewDesign(base: RunParams, design: Design): Promise<DesignPreview> {
  const checked = await checkDesign(base, design);
  if (checked.problems.length > 0) return checked;
  return { ...checked, warnings: await findWarnings(makePlan(base, design).plan!) };
}
