import { expect, it } from 'vitest';
import { runWeather } from '../../../../src/renderer/design/form/run-weather.ts';
import { settingOf } from '../../../../src/renderer/design/form/setting.ts';
import {
  foundersByInstar,
  huntingChances,
  lifeAt,
  sizesByInstar,
  soundSpecies,
} from '../../../../src/renderer/design/species/previews.ts';
import { traitScale } from '../../../../src/renderer/design/species/trait-scale.ts';
import { ANIMALS_PATH, checkDocument, CLIMATE_PATH, EVENTS_PATH, withValue } from '../../../../src/params/index.ts';
import { example } from '../../../params/edits/example.ts';

const document = example('one_island');
const [, mite, springtail] = document.world.life.animals.map(soundSpecies);

it('gives the manual’s mite its mass and length by instar', () => {
  const sizes = sizesByInstar(mite);
  const adult = 0.002 * 1.375 * 1.4 ** (3 * 2.494);
  expect(sizes).toHaveLength(4);
  expect(sizes[0].mass).toBeCloseTo(0.00275, 9);
  expect(sizes[3].mass).toBeCloseTo(adult, 6);
  expect(sizes[3].length).toBeCloseTo((adult / 0.053) ** (1 / 2.494), 5);
});

it('gives the chances that the hunting formulas give by hand', () => {
  const { preyMass, encounter, kill } = huntingChances(mite, 4, springtail, settingOf(document))[30];
  const hunterMass = 0.002 * 1.375 * 1.4 ** (3 * 2.494);
  const [hunterBody, preyBody] = [hunterMass / 1.375, preyMass / 1.375];
  const [hunterAppetite, preyAppetite] = [hunterMass, preyMass].map((mass) => 0.1 * mass ** 0.65 * 1.75);
  const chance = (sum, from, to) => (1 / (1 + Math.exp(-1 - 0.1 * sum)) - from) / (to - from);
  const meeting =
    (hunterBody + preyBody - 2 * 20.08) / 7.5 +
    (hunterAppetite + preyAppetite - 2 * 13.96) / 4.9 +
    (hunterBody * preyBody - 806.4) / 275 +
    (hunterAppetite * preyAppetite - 389.6) / 140;
  const killing = (hunterBody / preyBody - 397.2) / 140 + ((hunterMass / preyMass) ** 0.2 - 25.5) / 9;
  expect(preyMass).toBeCloseTo(Math.sqrt((0.001375 / 4) * 2 * hunterMass), 7);
  expect(encounter).toBeCloseTo(chance(meeting, 0.337, 0.34), 4);
  expect(kill).toBeCloseTo(Math.min(1, chance(killing, 0.606, 0.617)), 4);
});

it('takes the constants that a run would', () => {
  const changed = { ...document, model: { maxPreyMassRatio: '0,5', fearFloor: '' } };
  expect(settingOf(changed).constants).toEqual(checkDocument(changed).study.constants);
});

it('drags a trait to round numbers, on a log scale where its values span orders of magnitude', () => {
  const linear = traitScale([1.01, 1.35, 1.45, 2]);
  expect([linear.logarithmic, linear.valueAt(linear.place(1.5031)), linear.step(1.35, 1)]).toEqual([false, 1.5, 1.36]);
  const log = traitScale([0.00001, 0.001, 0.003, 394.7]);
  expect([log.logarithmic, log.valueAt(log.place(0.02345)), log.step(0.001, -1), log.step(0.001, 1)]).toEqual([
    true,
    0.023,
    0.00099,
    0.0011,
  ]);
  expect(traitScale([0, 0, 0, 0]).place(0)).toBeCloseTo(0.06);
});

const at = (temperature) => ({ ...settingOf(document), temperature });

it('gives a species its own appetite, metabolism and limits of temperature', () => {
  const limits = { coldLimit: 3, heatOptimum: 20, heatLimit: 30 };
  const own = { ...mite, ...limits, voracityCoefficient: 0.05, metabolicScale: 0.1 };
  // Halfway from the optimum to the limit, three quarters of the optimum's appetite are left.
  expect(lifeAt(own, at(25)).appetite / lifeAt(mite, at(20)).appetite).toBeCloseTo(0.5 * 0.75, 9);
  expect(lifeAt(own, at(25)).restingCost / lifeAt(mite, at(25)).restingCost).toBeCloseTo(0.1, 9);
  expect(lifeAt(own, at(25)).daysInEgg).toBe(lifeAt(mite, at(20)).daysInEgg);
  expect(lifeAt(mite, at(25)).daysInEgg).toBeLessThan(lifeAt(mite, at(20)).daysInEgg);
  expect(lifeAt(own, at(2))).toEqual({ appetite: 0, restingCost: expect.any(Number) });
  expect(lifeAt(own, at(30))).toEqual({});
});

it('gives founders to a species of its own, and the shared ones to the others', () => {
  const totals = (species) => foundersByInstar(species, 3000).map((counts) => counts.reduce((a, b) => a + b));
  expect(totals([{ ...mite, founders: 40 }, springtail])).toEqual([40, 3000]);
  expect(totals([mite, springtail].map((one, founders) => ({ ...one, founders })))).toEqual([0, 1]);
});

it('takes the weather of the run, even while a species is in error', () => {
  const broken = withValue(document, [...ANIMALS_PATH, 0, 'restrict'], 'x');
  const events = [
    { type: 'heat', day: '1', untilDay: '20', degrees: '10' },
    { type: 'drought', day: '101', untilDay: '900', wetness: '0.5' },
    { type: 'remove', day: '1', species: 'nobody', share: '1' },
  ];
  const weathered = withValue(withValue(broken, CLIMATE_PATH, { temperatures: ['4', '8'] }), EVENTS_PATH, events);
  expect(runWeather(weathered)).toEqual({
    celsius: { min: 4, max: 18, mean: 7 },
    wetness: { min: 0.5, max: 1, mean: 0.75 },
  });
  expect(settingOf(broken).temperature).toBe(18);
  expect(settingOf(withValue(document, CLIMATE_PATH, { warming: 'x' })).temperature).toBeNaN();
});
