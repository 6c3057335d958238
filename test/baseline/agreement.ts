// Whether two sets of runs could have come from one model.
import { mean, sampleSd } from '../../src/analysis/statistics/summaries.ts';

/** Fewer animals than this give too noisy a trait mean. */
const MIN_POPULATION = 200;
const MIN_SHARE_OF_SEEDS = 0.75;

/** Counts and biomass are taken as logs, which are nearer to normal. */
function measuresOf({ fungi, species, ...totals }) {
  const found = new Map(['animalDays', 'births', 'kills', 'peak'].map((key) => [key, Math.log1p(totals[key])]));
  for (const [name, mass] of Object.entries(fungi)) found.set(`${name} biomass`, Math.log(mass + 1e-3));
  for (const { name, population, meanTraits } of species) {
    found.set(`${name} population`, Math.log1p(population));
    if (population < MIN_POPULATION) continue;
    for (const [trait, value] of Object.entries(meanTraits)) found.set(`${name} ${trait}`, value);
  }
  return found;
}

/** Welch's z and the two means for each measure, the largest z first, from the summaries of equally many runs. */
export function zScores(engineRuns, baselineRuns) {
  const seeds = baselineRuns.length;
  const sides = [engineRuns, baselineRuns].map((runs) => runs.map(measuresOf));
  const rows = [];
  for (const measure of new Set(sides[1].flatMap((run) => [...run.keys()]))) {
    const [ours, theirs] = sides.map((runs) => runs.filter((run) => run.has(measure)).map((run) => run.get(measure)));
    if (theirs.length === seeds && ours.length === 0) throw new Error(`The engine never reports ${measure}.`);
    if (Math.min(ours.length, theirs.length) < Math.max(2, seeds * MIN_SHARE_OF_SEEDS)) continue;
    const [engine, baseline] = [mean(ours), mean(theirs)];
    const error = Math.sqrt(sampleSd(ours) ** 2 / ours.length + sampleSd(theirs) ** 2 / theirs.length);
    // A measure that hardly varies may still differ by rounding.
    const z = Math.abs(engine - baseline) / Math.max(error, 1e-4 * Math.abs(baseline), 1e-9);
    if (Number.isNaN(z)) throw new Error(`${measure} is not a number in some run.`);
    rows.push({ measure, z, engine, baseline });
  }
  return rows.sort((a, b) => b.z - a.z);
}
