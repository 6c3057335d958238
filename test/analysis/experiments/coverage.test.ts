// Each interval that the app shows, in many seeded experiments whose truth is known.
import { cross, range, sum } from 'd3-array';
import { randomBinomial, randomLcg, randomNormal } from 'd3-random';
import jStat from 'jstat';
import { expect, test } from 'vitest';
import { effectsOf } from '../../../src/analysis/experiments/effects.ts';
import { ANY } from '../../../src/analysis/experiments/grouping.ts';
import { meanPopulation } from '../../../src/analysis/experiments/mean-curve.ts';
import { measurementsOf, responseOf } from '../../../src/analysis/experiments/responses.ts';
import { sensitivities } from '../../../src/analysis/experiments/screening.ts';
import { effectsWith, factorial, measured, sampledOutline, SHARE } from './made-up.ts';

const TRIALS = 1000;

/**
 * `trial` gives an estimate and its truth under each name. An interval is marked conservative only where the
 * method is known to be so: for whole numbers and ties, and for a hypercube, which is more even than chance.
 */
function covers(name, trial, { conservative = [] } = {}) {
  test(name, () => {
    const random = randomLcg(0.2014);
    const chance = { random, normal: randomNormal.source(random)(), binomial: randomBinomial.source(random) };
    const [shown, hits] = [{}, {}];
    for (let number = 0; number < TRIALS; number++)
      for (const [what, [{ low, high }, truth]] of Object.entries(trial(chance, number))) {
        shown[what] = (shown[what] ?? 0) + Number(low !== null);
        hits[what] = (hits[what] ?? 0) + Number(low !== null && low <= truth + 1e-9 && truth - 1e-9 <= high);
      }
    for (const what in shown) {
      const coverage = hits[what] / shown[what];
      expect.soft(shown[what], what).toBeGreaterThan(0.9 * TRIALS);
      expect.soft(coverage, what).toBeGreaterThanOrEqual(0.92);
      expect.soft(coverage, what).toBeLessThanOrEqual(conservative.includes(what) ? 1 : 0.98);
    }
  });
}

const ofRow = ({ summary, contrast }, treated, control) => ({
  mean: [summary, treated],
  difference: [contrast.difference, treated - control],
  change: [contrast.percentChange, 100 * (treated / control - 1)],
  'log ratio': [contrast.logRatio, Math.log(treated / control)],
});
const ALL = ['mean', 'difference', 'change', 'log ratio', 'interaction'];

/** A standard normal value for each run. The runs of a replicate share most of it where they are paired. */
function noiseOf({ isPaired, design }, { normal }) {
  const shared = range(design.replicates).map(() => normal());
  return (replicate) => (isPaired ? 0.8 * shared[replicate] + 0.6 * normal() : normal());
}

for (const isPaired of [true, false]) {
  const how = isPaired ? 'paired' : 'unpaired';
  const two = (replicates) => factorial([[0, 1]], replicates, { isPaired });
  const crossed = factorial(
    [
      [0, 1],
      [0, 1],
    ],
    6,
    { isPaired },
  );

  covers(`${how}, no effect, 4 replicates`, (chance) => {
    const noise = noiseOf(two(4), chance);
    return ofRow(effectsWith(two(4), (_, replicate) => 100 + 15 * noise(replicate)).rows[0][1], 100, 100);
  });

  covers(`${how}, unequal spread, and 5 runs against 12`, (chance) => {
    const noise = noiseOf(two(12), chance);
    const valueOf = ([level], replicate) =>
      level ? (replicate < 5 ? 150 + 30 * noise(replicate) : null) : 100 + 10 * noise(replicate);
    return ofRow(effectsWith(two(12), valueOf).rows[0][1], 150, 100);
  });

  covers(`${how}, skewed populations`, (chance) => {
    const noise = noiseOf(two(10), chance);
    const valueOf = ([level], replicate) => (level ? 60 : 100) * Math.exp(0.4 * noise(replicate) - 0.08);
    return ofRow(effectsWith(two(10), valueOf).rows[0][1], 60, 100);
  });

  covers(`${how}, populations of which some died out`, (chance) => {
    const noise = noiseOf(two(10), chance);
    return ofRow(
      effectsWith(two(10), ([level], replicate) =>
        chance.random() < (level ? 0.5 : 0.1) ? 0 : 100 + 15 * noise(replicate),
      ).rows[0][1],
      50,
      90,
    );
  });
  for (const extra of [0, 25])
    covers(`${how}, crossed factors with an interaction of ${extra}`, (chance) => {
      const noise = noiseOf(crossed, chance);
      const valueOf = ([a, b], replicate) => 100 + 20 * a + 300 * b + extra * a * b + 15 * noise(replicate);
      return {
        interaction: [effectsWith(crossed, valueOf).rows[1][1].interaction, extra],
        ...ofRow(effectsWith(crossed, valueOf, { split: ANY }).rows[0][1], 270 + extra / 2, 250),
      };
    });

  for (const [treated, control, runs] of [
    [0.5, 0.5, 10],
    [0.9, 0.6, 10],
    [0.95, 0.95, 6],
  ])
    covers(
      `${how}, shares of ${treated} and ${control} in ${runs} runs`,
      ({ random }) => {
        const outline = factorial(
          [
            [0, 1],
            [0, 1],
          ],
          runs,
          { isPaired },
        );
        const shared = range(runs).map(random);
        const valueOf = ([level], replicate) =>
          Number((isPaired && random() < 0.8 ? shared[replicate] : random()) < (level ? treated : control));
        const [, [, row]] = effectsWith(outline, valueOf, { scale: SHARE }).rows;
        return { ...ofRow(row, treated, control), interaction: [row.interaction, 0] };
      },
      { conservative: ALL },
    );

  covers(
    `${how}, species alive, where most runs tie`,
    ({ binomial }) =>
      ofRow(effectsWith(two(6), ([level]) => binomial(3, level ? 0.9 : 0.97)(), { id: 'all' }).rows[0][1], 2.7, 2.91),
    { conservative: ALL },
  );

  covers(
    `${how}, day of extinction, where most runs survive`,
    ({ random }) => {
      const valueOf = ([level]) => (random() < (level ? 0.3 : 0.1) ? 100 * random() : { atLeast: 100 });
      return ofRow(effectsWith(two(10), valueOf, { id: 'extinction' }).rows[0][1], 85, 95);
    },
    { conservative: ALL },
  );

  covers(`${how}, the band of a population of pooled treatments`, (chance) => {
    const noise = noiseOf(crossed, chance);
    const { runs, values } = measured(crossed, ([a, b], replicate) => 100 + 20 * a + 300 * b + 15 * noise(replicate));
    return {
      mean: [
        meanPopulation(
          crossed,
          runs.map((run, index) => ({ run, values: [values[index]] })),
          0,
        ),
        260,
      ],
    };
  });
}

// A share has few possible outcomes, so its coverage is worked out exactly, for every truth from 5% to 95%.
test.each([10, 20])('shares of %i runs, and their differences, are covered whatever the truth', (runs) => {
  const outline = factorial([[0, 1]], runs);
  const hits = range(runs + 1);
  const rows = hits.map((treated) =>
    hits.map(
      (control) =>
        effectsWith(outline, ([level], replicate) => Number(replicate < (level ? treated : control)), { scale: SHARE })
          .rows[0][1],
    ),
  );
  const chanceOf = (count, share) => jStat.binomial.pdf(count, runs, share);
  const holds = ({ low, high }, truth) => low <= truth && truth <= high;
  const truths = range(1, 20).map((step) => step / 20);
  for (const first of truths) {
    expect(sum(hits, (a) => chanceOf(a, first) * holds(rows[a][0].summary, first))).toBeGreaterThanOrEqual(0.92);
    for (const second of truths) {
      const coverage = sum(
        cross(hits, hits),
        ([a, b]) => chanceOf(a, first) * chanceOf(b, second) * holds(rows[a][b].contrast.difference, first - second),
      );
      expect(coverage).toBeGreaterThanOrEqual(0.92);
    }
  }
});

covers('unpaired, the deepest fall after an event that does nothing', ({ normal }) => {
  const events = [{ name: 'Nothing', days: Array(2).fill({ from: 2, to: 4 }), controls: [0, 0] }];
  const outline = factorial([[0, 1]], 8, { events });
  const curves = range(16).map(() => range(20).map(() => 100 * Math.exp(0.1 * normal())));
  const runs = (run) => ({ run, daily: () => curves[run - 1] });
  const response = responseOf(outline, { id: 'fall' });
  const falls = measurementsOf(range(1, 17).map((run) => [run, response.read(runs(run), runs)]));
  return { difference: [effectsOf(response, falls, { across: 0, held: {} }).rows[0][1].contrast.difference, 0] };
});

const HYPERCUBES = range(50).map((seed) => sampledOutline({ kind: 'hypercube', samples: 30, replicates: 2, seed }, 2));

for (const slope of [0, 40])
  covers(
    `a hypercube with a slope of ${slope}, and a second factor`,
    ({ normal }, number) => {
      const outline = HYPERCUBES[number % HYPERCUBES.length];
      const { trends, rows } = effectsWith(
        outline,
        ([x, y]) => 100 + slope * x + 30 * (y - 0.5) + (5 + 20 * x) * normal(),
      );
      return { slope: [trends[0].slope, slope], mean: [rows[0][2].summary, 100 + slope * rows[0][2].level.value] };
    },
    { conservative: ['mean'] },
  );

const screening = (trajectories, replicates) => sampledOutline({ kind: 'screening', trajectories, replicates }, 1);
/** The mean size of a standard normal value. */
const MEAN_SIZE = Math.sqrt(2 / Math.PI);

for (const [trajectories, replicates, centre, spread, noise, truth] of [
  [6, 4, 100, 25, 5, 100],
  [10, 1, 100, 25, 5, 100],
  [10, 1, 0, 0, 10, 10 * MEAN_SIZE],
  [6, 4, 0, 40, 0, 40 * MEAN_SIZE],
]) {
  const outline = screening(trajectories, replicates);
  covers(
    `μ* of ${Math.round(truth)}, from ${trajectories} trajectories with ${replicates} replicates`,
    ({ normal }) => {
      // A trajectory's effect depends on where the other factors stand, and its replicates share that.
      const effects = range(trajectories).map(() => centre + spread * normal());
      const readings = range(2 * trajectories * replicates).map((index) => {
        const treatment = index % outline.treatments;
        const effect = effects[Math.floor(treatment / 2)] + noise * normal();
        return [index + 1, treatment % 2 ? (2 / 3) * effect : 0];
      });
      const [low, high] = sensitivities(outline, measurementsOf(readings))[0].interval;
      return { 'μ*': [{ low, high }, truth] };
    },
  );
}
