// The studies that a fit's methods and report describe.
import type { KeptSet } from '../../analysis/fitting/findings.ts';
import type { Simulated } from '../../write-up/as-run.ts';
import { evenlySpaced, LEVELS_SAMPLED } from '../experiments/running/basis.ts';
import { type FitPlan, runSettings } from './plan.ts';

/** Each study takes some time to describe. */
const MOST_STUDIES = 128;

/** Every treatment is among them, and so are the least and the greatest kept value of each parameter. */
export function studiesOfKeptSets(plan: FitPlan, kept: readonly KeptSet[]): Simulated[] {
  const { design, parameters, studies, lastDay } = plan;
  const sets = [
    ...new Set(
      parameters.flatMap((_, axis) =>
        evenlySpaced(
          kept.toSorted((a, b) => a.values[axis] - b.values[axis]),
          LEVELS_SAMPLED,
        ),
      ),
    ),
  ];
  const names = design.treatments.map(({ name }) => name);
  const perSet = Math.max(1, Math.floor(MOST_STUDIES / sets.length));
  return sets.flatMap(({ values, seed }, index) => {
    const documentOf = studies.documents(values, runSettings(plan, seed));
    return (index === 0 ? names : evenlySpaced(names, Math.max(2, perSet))).map((name) => ({
      document: documentOf(name),
      days: lastDay,
    }));
  });
}
