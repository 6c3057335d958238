import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fedLife } from '../../../src/analysis/life/card.ts';
import { FIGURE_KEYS, figuresOf } from '../../../src/analysis/life/figures.ts';
import { fitSpecies } from '../../../src/analysis/life/fit.ts';
import { hasFittedScales, withScalesFitted } from '../../../src/analysis/life/prey.ts';
import { withSpeciesWritten } from '../../../src/analysis/life/writing.ts';
import { checkSpecies } from '../../../src/params/index.ts';
import { DOCUMENT, STUDY } from '../../params/examples.ts';
import { at, FOREST, FOREST_STUDY, named, preyOf } from './forest.ts';

/** Through the document and back, as the app has it. */
function fit(name, asked, celsius = 20, [document, study] = [FOREST, FOREST_STUDY]) {
  const species = named(name, study);
  const diet = preyOf(species, study);
  const before = document.world.life.animals.find((one) => one.name === name);
  const node = withSpeciesWritten(before, fitSpecies(species, diet, asked, at(celsius)));
  const { species: fitted, problems } = checkSpecies(node);
  expect(problems).toEqual([]);
  const dietNow = diet.map((prey) => (prey === species ? fitted : prey));
  return {
    before,
    node,
    fitted,
    was: figuresOf(species, diet, at(celsius)),
    now: figuresOf(fitted, dietNow, at(celsius)),
  };
}
const changedKeys = ({ before, node }) => Object.keys(node).filter((key) => node[key] !== before[key]);

test('gives the card what was asked, for random life histories', async () => {
  const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
  const history = fc.record({
    adultMass: whole(1, 500).map((mass) => mass / 50),
    instars: whole(3, 8),
    daysAsEgg: whole(1, 40),
    daysToFirstEggs: whole(30, 150),
    eggsInBatch: whole(15, 60),
    lifespan: whole(200, 400),
    daysUnfed: whole(10, 60),
    cellHolds: whole(1, 9),
  });
  let exactBatches = 0;
  await fc.assert(
    fc.property(history, whole(8, 28), (asked, celsius) => {
      const { now, fitted } = fit('Potworm', { ...asked, hatchlingMass: asked.adultMass / 50 }, celsius);
      const { eggsInBatch, adultMass, cellHolds, ...exact } = asked;
      expect(now).toMatchObject(exact);
      // She lays on whole days, so some sizes of batch lie between two that she can have.
      const eggsADay = fedLife(fitted, at(celsius)).eggsInLife / (now.lifespan - now.daysToFirstEggs);
      expect(Math.abs(now.eggsInBatch - eggsInBatch)).toBeLessThanOrEqual(Math.max(1, eggsADay / 2));
      if (Math.round(now.eggsInBatch) === eggsInBatch) exactBatches++;
      expect(now.adultMass / adultMass).toBeCloseTo(1, 3);
      expect(now.cellHolds / cellHolds).toBeCloseTo(1, 2);
    }),
    { seed: 15, numRuns: 40, endOnFailure: true },
  );
  expect(exactBatches).toBeGreaterThan(32);
});

test('one typed figure leaves the others as they were', () => {
  for (const asked of [{ adultLength: 3 }, { daysToFirstEggs: 45 }, { daysUnfed: 40 }, { lifespan: 300 }]) {
    const { was, now } = fit('Money_spider', asked);
    // A larger species is rarer, by Damuth's rule, and a larger hunter meets more prey.
    const gain = now.adultMass / was.adultMass;
    const [cellHolds, meeting] = [was.cellHolds * gain ** -0.75, was.meeting * Math.sqrt(gain)];
    const wanted = { ...was, ...asked, adultMass: now.adultMass, cellHolds, meeting };
    for (const key of FIGURE_KEYS) {
      if (key === 'eggsInBatch') expect(Math.round(now[key])).toBe(Math.round(was[key]));
      // This spider has no cost of an egg, so its eggs in a life follow from the other figures.
      else if (key !== 'eggsInLife') expect(now[key] / wanted[key], key).toBeCloseTo(1, 2);
    }
  }
  expect(changedKeys(fit('Money_spider', {}))).toEqual([]);
  expect(changedKeys(fit('Money_spider', { cellHolds: 2 }))).toEqual(['crowding']);
});

test('sets narrow ranges with limits twice as wide, and the two midpoints', () => {
  const { node } = fit('aca1', { hatchlingMass: 0.011, adultMass: 0.5 }, 18, [DOCUMENT, STUDY]);
  const ends = ['minTraitLimits', 'minTraitsRanges', 'maxTraitsRanges', 'maxTraitLimits'];
  expect(ends.map((end) => node[end].body_size)).toEqual(['0.0056', '0.0068', '0.0092', '0.0104']);
  expect(node.forDensitiesEggSize).toBe('0.008');
  expect(Number(node.forDensitiesGrowth)).toBeCloseTo((0.5 / 0.011) ** (1 / (2.494 * 3)), 4);
});

test('fits the manual’s mite too, whose batches would otherwise end its life', () => {
  const asked = { adultLength: 1.2, lifespan: 90, daysToFirstEggs: 25, daysUnfed: 12, meeting: 0.1, killing: 0.4 };
  const { now } = fit('aca1', asked, 18, [DOCUMENT, STUDY]);
  for (const [key, value] of Object.entries(asked)) expect(now[key], key).toBeCloseTo(value, 3);
});

test('comes as near as it can to what cannot be reached', () => {
  // Five molts take five days, and a new adult lays on the next.
  expect(fit('Soil_springtail', { daysToFirstEggs: 2 }).now.daysToFirstEggs).toBe(6);
  expect(fit('Soil_springtail', { daysUnfed: 900 }).now.daysUnfed).toBe(140);
  expect(fit('Soil_springtail', { adultMass: 0.0001 }).now.adultMass).toBeCloseTo(0.0017, 6);
  expect(fit('Money_spider', { killing: 0.01 }).now.killing).toBeCloseTo(0.15, 4);
  expect(changedKeys(fit('Soil_springtail', { daysToFirstEggs: 30, lifespan: 50 }, 0))).toEqual([]);
});

test('the hunting scales are those of Forest floor', () => {
  expect(hasFittedScales(named('aca1', STUDY))).toBe(false);
  for (const hunter of FOREST_STUDY.species.filter(({ prey }) => prey.length > 0)) {
    expect(hasFittedScales(hunter)).toBe(true);
    const { hunting } = withScalesFitted(hunter, preyOf(hunter), FOREST_STUDY.constants);
    for (const [key, { mean }] of Object.entries(hunter.hunting))
      if (mean) expect(hunting[key].mean / mean, key).toBeCloseTo(1, 3);
  }
});
