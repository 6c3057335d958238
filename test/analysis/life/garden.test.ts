import { expect, test } from 'vitest';
import { addSpecies } from '../../../src/analysis/life/edits.ts';
import { commonGarden, gardenChangeText } from '../../../src/analysis/life/garden.ts';
import { riseText } from '../../../src/analysis/life/rises.ts';
import { SPECIES_TYPES } from '../../../src/analysis/life/species-types.ts';
import { growthRateCurve } from '../../../src/analysis/life/temperatures.ts';
import { typical } from '../../../src/analysis/life/typical.ts';
import { livingSoil } from '../../../src/params/edits/index.ts';
import { checkDocument, traitKeysOf } from '../../../src/params/index.ts';

const {
  constants,
  species: [SPRINGTAIL],
} = checkDocument(addSpecies(livingSoil(), SPECIES_TYPES[0])).study;
const garden = (means, celsius = 20) => commonGarden(SPRINGTAIL, means, { constants, celsius });
const FOUNDERS = garden({});

test('without evolution, the garden shows the life card', () => {
  expect(FOUNDERS).toMatchObject({
    adultMass: expect.closeTo(0.08 * Math.exp(-0.05), 4),
    daysToFirstEggs: 22,
    heatLimit: 32,
  });
  expect(garden(Object.fromEntries(traitKeysOf(SPRINGTAIL).map((key) => [key, typical(SPRINGTAIL, key)])))).toEqual(
    FOUNDERS,
  );
});

test('eggs that are 6% lighter give adults that are 6% lighter', () => {
  expect(garden({ body_size: 0.94 * typical(SPRINGTAIL, 'body_size') }).adultMass / FOUNDERS.adultMass).toBeCloseTo(
    0.94,
    5,
  );
});

test('a lower speed exponent makes an animal under 1 mg faster', () => {
  const { walkingSpeed } = garden({ speed: typical(SPRINGTAIL, 'speed') - 0.1 });
  expect(walkingSpeed / FOUNDERS.walkingSpeed).toBeCloseTo(FOUNDERS.adultMass ** -0.1, 5);
});

test('an animal with a shift of 2 °C lives as the founders do in soil that is 2 °C colder', () => {
  expect(garden({ thermal_shift: 2 }, 22)).toEqual({ ...FOUNDERS, heatLimit: 34 });
});

test('an animal that the heat kills has no adult figures', () => {
  expect(garden({}, 33)).toEqual({
    adultMass: null,
    daysToFirstEggs: null,
    eggsInLife: 0,
    walkingSpeed: null,
    appetite: null,
    heatLimit: 32,
  });
});

test('the growth rate is highest at the optimum, and ends where eggs die', () => {
  const curve = growthRateCurve(SPRINGTAIL, { constants, celsius: 20 }).filter(({ r }) => r !== null);
  expect(curve.reduce((best, one) => (one.r > best.r ? one : best)).celsius).toBe(21);
  expect(curve.at(-1).celsius).toBeCloseTo(26, 1);
});

test('a change is a share of the founders’ figure, but that of the heat limit is in degrees', () => {
  expect([
    gardenChangeText('adultMass', 0.5, 0.47),
    gardenChangeText('heatLimit', 32, 32.5),
    gardenChangeText('eggsInLife', 90, 90),
    gardenChangeText('eggsInLife', 0, 5),
    gardenChangeText('adultMass', 1, null),
  ]).toEqual(['−6.0%', '+0.50 °C', '0%', '', '']);
});

test('what a rise in an exponent does depends on whether the wet mass is above 1 mg', () => {
  // The springtail weighs 0.0017 to 0.08 mg when dry.
  expect([1, 0.05, 0.001].map((dryFraction) => riseText({ ...SPRINGTAIL, dryFraction }, 'speed'))).toEqual([
    'with a rise, the animals are slower',
    'with a rise, hatchlings are slower and adults are faster',
    'with a rise, the animals are faster',
  ]);
  expect(riseText(SPRINGTAIL, 'growth')).toBeUndefined();
});
