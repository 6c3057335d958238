// Small worlds made from the one_island example, and plain views of what is in them.
import { onTestFinished } from 'vitest';
import { PRESENT } from '../../src/engine/state/animals.ts';
import { ThreadCrew } from '../../src/engine/threads/crew.ts';
import { liveOneDay, populate } from '../../src/engine/day.ts';
import { createEmptyWorld } from '../../src/engine/world.ts';
import { checkDocument } from '../../src/params/index.ts';
import { studyOf } from '../../src/workbench/run-folder/parameters.ts';
import { DOCUMENT } from '../params/examples.ts';

/** `base` with the changes laid over it. Lists are replaced whole, and numbers become text as in a file. */
export function changed(base, changes) {
  if (Array.isArray(changes)) return changes.map((item) => changed(undefined, item));
  if (typeof changes !== 'object') return String(changes);
  const entries = Object.entries(changes).map(([key, value]) => [key, changed(base?.[key], value)]);
  return { ...base, ...Object.fromEntries(entries) };
}

export const [SPIDER, MITE, SPRINGTAIL, WORM] = DOCUMENT.world.life.animals;
export const [FUNGUS] = DOCUMENT.world.life.fungi;

export const everywhere = (value) => [{ type: 'homogeneous', value }];

/** A box of evenly moist soil, full of fungus. */
export const box = (width, length, depth) => ({
  dimensions: { width, length, depth },
  moisture: { patches: everywhere(87.5) },
});

/** Traits that every animal has at one value. */
export const fixedTraits = (traits) => ({ minTraitsRanges: traits, maxTraitsRanges: traits });

/** Turns on the 14th trait, with this range. */
export const thermalShift = (min, max = min) => ({
  genetics: { NumberOfTraits: 14 },
  minTraitsRanges: { thermal_shift: min },
  maxTraitsRanges: { thermal_shift: max },
  minTraitLimits: { thermal_shift: -30 },
  maxTraitLimits: { thermal_shift: 30 },
});

/** `everySpecies` is laid over each of `animals`. */
export function documentOf({
  soil = box(5, 4, 3),
  animals = [SPIDER, MITE, SPRINGTAIL, WORM],
  fungi = [changed(FUNGUS, { patches: everywhere(1) })],
  founders = 400,
  everySpecies = {},
  model = {},
  simulation = {},
  climate = undefined,
  foods = undefined,
} = {}) {
  const life = {
    animals: animals.map((one) => changed(one, { ecosystemSize: founders, ...everySpecies })),
    fungi,
    ...(foods && { foods }),
  };
  return changed(DOCUMENT, { world: { soil, life, ...(climate && { climate }) }, model, simulation });
}

export const studyWith = (design) => studyOf(checkDocument(documentOf(design)));

/** A world on day 0. `prepare` sees it before its founders do. */
export function startWorld(design, { seed = 1, threads = 1, spareBytes = 2 ** 26, prepare, buildId } = {}) {
  const world = createEmptyWorld(studyWith(design), seed, { spareBytes, followFounders: true });
  prepare?.(world);
  const crew = new ThreadCrew(world, buildId);
  crew.growTo(threads);
  onTestFinished(() => crew.dismiss());
  populate(world, crew);
  const live = (days = 1, afterPhase = undefined) => {
    for (let day = 0; day < days; day++) liveOneDay(world, crew, afterPhase);
  };
  return { world, crew, live };
}

export const range = (count) => Array.from({ length: count }, (_, index) => index);

export const slotsIn = (world, states = PRESENT) =>
  range(world.slots).filter((slot) => (states >> world.animals.state[slot]) & 1);

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const mean = (values) => sum(values) / values.length;

export function covariance(xs, ys) {
  const [meanX, meanY] = [mean(xs), mean(ys)];
  return sum(xs.map((x, i) => (x - meanX) * (ys[i] - meanY))) / (xs.length - 1);
}

export const sd = (values) => Math.sqrt(covariance(values, values));
export const correlation = (xs, ys) => covariance(xs, ys) / (sd(xs) * sd(ys));
export const relativeError = (found, right) => (found === right ? 0 : Math.abs(found / right - 1));

/** Pearson's statistic in standard deviations from what chance gives. Far under 0 is too even, and as wrong as far over. */
export function misfit(counts, chances = counts.map(() => 1 / counts.length)) {
  const total = sum(counts);
  const statistic = sum(counts.map((count, i) => (count - total * chances[i]) ** 2 / (total * chances[i])));
  const variance = 2 / (9 * (counts.length - 1));
  return Math.abs(Math.cbrt(statistic / (counts.length - 1)) - 1 + variance) / Math.sqrt(variance);
}
