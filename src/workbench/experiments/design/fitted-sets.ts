// The parameter sets that an experiment takes from a fit.
import type { RunParams } from '../../../params/index.ts';
import type { Design } from '../types.ts';
import { type Factor, resolveFactor } from './factors.ts';

/** The factors behind the fitted parameters, where the design has a fit, and what is wrong with them. */
export function factorsOfFit(base: RunParams, { fit, kind, paired }: Design): { fitted?: Factor[]; faults: string[] } {
  if (!fit) return { faults: [] };
  const resolved = fit.parameters.map((parameter) => resolveFactor(base, parameter, fit.cards));
  const faults = resolved.flatMap((factor) => {
    if (typeof factor === 'string') return `The fit does not suit this study. ${factor}`;
    return factor.levels ? `${factor.label} is not a number, so it cannot come from a fit.` : [];
  });
  if (kind !== 'factorial' || paired === false)
    faults.push('An experiment with a fit needs a list of values for each factor, and paired treatments.');
  if (fit.sets.some(({ weight, values }) => !(weight > 0) || values.length !== resolved.length))
    faults.push('Each set of the fit needs a weight above 0, and one value for each of its parameters.');
  return { fitted: resolved.filter((factor) => typeof factor !== 'string'), faults };
}
