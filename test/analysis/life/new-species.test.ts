import { describe, expect, test } from 'vitest';
import { describeSpecies } from '../../../src/analysis/life/description.ts';
import { addSpecies, withFigures } from '../../../src/analysis/life/edits.ts';
import { shows } from '../../../src/analysis/life/figures.ts';
import { withForesight } from '../../../src/analysis/life/foresight.ts';
import { withFoundersFollowing, withScalesFollowingDiets } from '../../../src/analysis/life/proposals.ts';
import { SPECIES_TYPES } from '../../../src/analysis/life/species-types.ts';
import { livingSoil, withLinks, withParameter } from '../../../src/params/edits/index.ts';
import { ANIMALS_PATH, checkDocument, SOIL_PATH, withValue } from '../../../src/params/index.ts';
import { example } from '../../params/edits/example.ts';

const add = (document, ...types) => types.reduce((built, type) => addSpecies(built, SPECIES_TYPES[type]), document);
const ALL = add(livingSoil(), ...SPECIES_TYPES.keys());
const THREE = add(livingSoil(), 0, 4, 5);
const animals = (document) => document.world.life.animals;
const cardOf = (document, index, celsius = 20) => describeSpecies(checkDocument(document).study, index, celsius);
const problemsOf = (document) => withForesight(checkDocument(document)).problems;

test.each(SPECIES_TYPES.map((type, index) => [type.label, index]))(
  'the card of a new %s shows its type’s figures',
  (_, index) => {
    const card = { ...cardOf(ALL, index), adultMass: cardOf(ALL, index, 15).adultMass };
    const figures = Object.entries(SPECIES_TYPES[index].figures);
    expect(figures.filter(([key, value]) => !shows(card, { key, value }))).toEqual([]);
  },
);

test('the cost of an egg in each type is within 5% of that in the C++ baseline’s woodland', () => {
  const offBy = [1.07, 3.03, 3.05, 2.1, 5.95, 3.01, 1.35].map((cost, index) => animals(ALL)[index].eggCost / cost - 1);
  expect(offBy.filter((share) => !(Math.abs(share) < 0.05))).toEqual([]);
});

test('diets follow from sizes and roles, in whichever order the species are added', () => {
  const diets = (document) =>
    Object.fromEntries(
      animals(document).map((one) => [one.name, [...one.edibleAnimalSpecies, ...one.edibleFungusSpecies].sort()]),
    );
  expect(diets(THREE)).toEqual({
    springtail: ['fungus'],
    mite: ['mite', 'springtail'],
    spider: ['mite', 'spider', 'springtail'],
  });
  expect(diets(add(livingSoil(), 5, 4, 0))).toEqual(diets(THREE));
});

test('a hunter keeps its chances when its diet changes', () => {
  const narrowed = withLinks(ALL, [5], 'animals', ['springtail', 'oribatid', 'mite'], false);
  expect(cardOf(narrowed, 5).meeting).not.toBeCloseTo(0.15, 3);
  expect(cardOf(withScalesFollowingDiets(ALL, narrowed), 5).meeting).toBeCloseTo(0.15, 4);
});

test('a typed length is reached, the life stays, and the larger animal is rarer', () => {
  const larger = withFigures(THREE, 2, { adultLength: 5 }, 20);
  const [before, after] = [THREE, larger].map((document) => cardOf(document, 2));
  expect(after).toMatchObject({
    adultLength: expect.closeTo(5, 2),
    daysToFirstEggs: 60,
    eggsInLife: 200,
    lifespan: 250,
    daysUnfed: 25,
  });
  expect(after.cellHolds / before.cellHolds).toBeCloseTo((after.adultMass / before.adultMass) ** -0.75, 2);
  expect(Number(animals(larger)[2].founders)).toBeLessThan(Number(animals(THREE)[2].founders));
});

test('founders follow the soil’s size, unless they were typed', () => {
  const typed = withValue(THREE, [...ANIMALS_PATH, 1, 'founders'], '77');
  const deeper = withFoundersFollowing(typed, withValue(typed, [...SOIL_PATH, 'dimensions', 'depth'], '8'));
  expect([THREE, deeper].map((document) => animals(document)[0].founders)).toEqual(['2300', '4500']);
  expect(animals(deeper)[1].founders).toBe('77');
});

describe('before a run', () => {
  const set = (document, index, path, text) => withParameter(document, [...ANIMALS_PATH, index, ...path], text);

  test('the types and the examples give no warning', () => {
    for (const document of [ALL, THREE, ...['forest_floor', 'one_island'].map(example)])
      expect(problemsOf(document)).toEqual([]);
  });

  test('a soil that holds little fungus is warned of, unless a chemostat renews it', () => {
    const renewing = (share) => withValue(example('four_islands'), [...SOIL_PATH, 'increaseForChemostatEffect'], share);
    expect(problemsOf(renewing('1'))).toEqual([]);
    expect(problemsOf(renewing('0'))).toMatchObject([{ owner: 'lit1', message: expect.stringMatching(/feed few/) }]);
  });

  test('a hunter is warned of only if it could not breed even on large prey', () => {
    const starved = set(THREE, 1, ['voracityCoefficient'], '0.0001');
    expect(problemsOf(starved)).toMatchObject([{ owner: 'mite', message: expect.stringMatching(/never becomes/) }]);
  });

  test.each([
    [/never becomes an adult/, 0, [], set(set(THREE, 0, ['heatOptimum'], '28'), 0, ['coldLimit'], '25')],
    [/less than one daughter/, 0, [], set(THREE, 0, ['probabilityDeathFromBackground'], '0.4')],
    [
      /hatchling of "mite" can kill none/,
      1,
      ['edibleAnimalSpecies'],
      withLinks(withValue(THREE, [...ANIMALS_PATH, 1, 'edibleAnimalSpecies'], []), [1], 'animals', ['spider'], true),
    ],
    [/holds about 5 of "spider"/, 2, ['crowding'], withFigures(THREE, 2, { cellHolds: 0.0014 }, 20)],
    [
      /become very small/,
      0,
      ['minTraitLimits', 'body_size'],
      set(THREE, 0, ['minTraitLimits', 'body_size'], '0.00001'),
    ],
    [/far from the middle/, 2, ['forDensitiesEggSize'], set(THREE, 2, ['forDensitiesEggSize'], '0.001')],
  ])('%s is warned of', (words, index, path, document) => {
    expect(problemsOf(document)).toMatchObject([
      { severity: 'warning', path: [...ANIMALS_PATH, index, ...path], message: expect.stringMatching(words) },
    ]);
  });

  test('wide limits matter only past a year', () => {
    const lasting = (days) => problemsOf(withValue(example('one_island'), ['simulation', 'runDays'], days)).length;
    expect([lasting('365'), lasting('366')]).toEqual([0, 4]);
  });
});
