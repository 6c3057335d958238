// Fits whose model is a formula, so that the sampler is tested apart from the engine.
import { valuesAt } from '../../../src/analysis/fitting/design.ts';
import { distanceOf, samplingErrors } from '../../../src/analysis/fitting/distance.ts';
import { findingsOf } from '../../../src/analysis/fitting/findings.ts';
import { Sampler } from '../../../src/analysis/fitting/sampler.ts';

export const parameter = (name, min, max, more = {}) => ({
  ...{ parameter: name, label: name, unit: '', whole: false, min, max },
  ...more,
});

export const point = (observed, more = {}) => ({
  ...{ treatment: 'a', day: 1, species: 'mite', stage: 'animals', counts: [observed], observed, scale: 0.1 },
  ...{ heldOut: false, ...more },
});

/** `model` gives the count at a point, for these values. */
export function fitFormula(model, parameters, points, { seed = 1, keep = 50, generations = 8 } = {}) {
  const sampler = new Sampler({ seed, keep, dimensions: parameters.length });
  const used = points.filter(({ heldOut }) => !heldOut);
  const countsAt = (place, some) => {
    const values = valuesAt(parameters, place);
    return some.map((one) => model(values, one));
  };
  while (sampler.generations.length < generations)
    sampler.complete(
      sampler.proposals.map(({ trial, place }) =>
        distanceOf(used, countsAt(place, used), samplingErrors(seed, trial, used.length)),
      ),
    );
  return findingsOf(
    { design: { seed }, parameters, points },
    {
      isFinal: true,
      trials: { all: keep * (2 * generations + 1), cutShort: 0, pastLimit: 0, invalid: 0 },
      generations: sampler.generations,
      kept: sampler.kept,
      countsOf: (trial) => countsAt(sampler.kept.find((one) => one.trial === trial).place, points),
    },
  );
}
