// Experiments whose numbers are made up, so that the truth is known.
import { range } from 'd3-array';
import { expect } from 'vitest';
import { effectsOf } from '../../../src/analysis/experiments/effects.ts';
import { measurementsOf, responseOf } from '../../../src/analysis/experiments/responses.ts';
import { TRAIT_KEYS } from '../../../src/params/index.ts';
import { makePlan } from '../../../src/workbench/experiments/design/plan.ts';
import { DOCUMENT } from '../../params/examples.ts';

export const UNBOUNDED = { min: -Infinity, max: Infinity };
export const SHARE = { min: 0, max: 1, isShare: true };

/** `rows` has the values of the factors in each treatment. */
export const outlineWith = (rows, design, more = {}) => ({
  name: 'made up',
  design: { seed: 1, replicates: 1, ...design },
  treatments: rows.length,
  factors: design.factors.map((_, column) => ({
    parameter: `factor${column}`,
    label: ['Heat', 'Damp', 'Food'][column],
    unit: column === 0 ? '°C' : '',
    values: rows.map((row) => row[column]),
  })),
  species: ['mite', 'springtail', 'worm'],
  fungi: ['mould'],
  hunts: [true, false, false],
  traits: [...TRAIT_KEYS],
  events: [],
  isPaired: false,
  celsius: 15,
  lastDay: 100,
  ...more,
});

export function factorial(levels, replicates, more) {
  const rows = levels.reduce((all, values) => all.flatMap((row) => values.map((value) => [...row, value])), [[]]);
  return outlineWith(rows, { kind: 'factorial', replicates, factors: levels.map((values) => ({ values })) }, more);
}

/** A hypercube or a screening of this many factors, as the workbench plans it. */
export function sampledOutline(layout, count, ends = { min: 0, max: 1 }) {
  const keys = ['warming', 'warmingPerYear', 'warmestDay'].slice(0, count);
  const factors = keys.map((key) => ({ parameter: `world.climate.${key}`, ...ends }));
  const design = { seed: 1, replicates: 1, factors, ...layout };
  const { treatments, isPaired } = makePlan(DOCUMENT, design).plan;
  return outlineWith(treatments, design, { isPaired });
}

/** `readingOf` gets the factors' values and the replicate, from 0. */
export const measured = (outline, readingOf) =>
  measurementsOf(
    range(outline.treatments * outline.design.replicates).map((index) => [
      index + 1,
      readingOf(
        outline.factors.map(({ values }) => values[index % outline.treatments]),
        Math.floor(index / outline.treatments),
      ),
    ]),
  );

export function effectsWith(outline, readingOf, { scale, id = 'population', ...choices } = {}) {
  const response = responseOf(outline, { id });
  return effectsOf({ ...response, scale: scale ?? response.scale }, measured(outline, readingOf), {
    across: 0,
    held: {},
    ...choices,
  });
}

export const near = (mean, low, high) => ({
  mean: expect.closeTo(mean, 6),
  low: expect.closeTo(low, 6),
  high: expect.closeTo(high, 6),
});
