// Foods, feeding, and the stages at which founders and arrivals start. Each test fails if its one rule is left out.
import { expect, test } from 'vitest';
import { founderCounts } from '../../src/engine/model/founders.ts';
import { stagesOf } from '../../src/engine/observe/stages.ts';
import { ACTIVE, EGG } from '../../src/engine/state/animals.ts';
import { xOf } from '../../src/engine/state/grid.ts';
import { isMale } from '../../src/engine/state/pedigree.ts';
import { mealOf } from '../../src/engine/state/records.ts';
import { IDLERS, pen, surprise } from './pens.ts';
import { changed, everywhere, fixedTraits, FUNGUS, mean, range, SPRINGTAIL, studyWith, sum, WORM } from './worlds.ts';

const columns = (xPos, width, value) => [{ type: 'box', xPos, yPos: 0, zPos: 0, width, length: 9, depth: 9, value }];
const food = (more) => ({ name: 'Yeast', patches: everywhere(1), ...more });
const massByCell = ({ world }, index = 0) => [...world.foods[index].mass.subarray(1)];

test('a food that nobody eats decays before its supply, and settles at supply over decay', () => {
  const jar = pen(IDLERS, { founders: 0, foods: [food({ start: 10, supply: 0.3, decay: 0.2 })] });
  jar.live();
  expect(massByCell(jar)).toEqual([expect.closeTo(8.3, 12)]);
  jar.live(150);
  expect(massByCell(jar)).toEqual([expect.closeTo(1.5, 9)]);
});

test('a feeding is shared among the moist cells that the food’s patches paint, after that day’s decay', () => {
  const jar = pen(IDLERS, {
    ...{ founders: 0, size: [5, 1, 1], soil: { moisture: { patches: columns(0, 4, 87.5) } } },
    foods: [food({ name: 'Oats' }), food({ decay: 0.5, patches: [...columns(2, 1, 0.01), ...columns(3, 2, 7)] })],
    simulation: { events: [{ type: 'feed', food: 'Yeast', mg: 6, day: 2 }] },
  });
  jar.live(2);
  expect([massByCell(jar, 0), massByCell(jar, 1)]).toEqual([
    [0, 0, 0, 0],
    [0, 0, 3, 3],
  ]);
});

test('a food takes none of the capacity, and neither drought nor the chemostat touches it', () => {
  const days = (foods) => {
    const soil = { minK: 1, maxK: 2, timelapseForChemostatEffect: 0, thresholdForChemostatEffect: 0.9 };
    const events = [{ type: 'drought', day: 2, wetness: 0.3 }];
    const { world, live } = pen(IDLERS, { founders: 0, soil, foods, simulation: { events } });
    return range(5).map(() => (live(), [...world.census.fungi]));
  };
  expect(days([food({ start: 50 })])).toEqual(days([]).map(([fungus]) => [fungus, 50]));
});

test('an animal grazes its fungi first, and then all of each food in the study’s order', () => {
  const grazer = { ...IDLERS, voracityCoefficient: 1, edibleFungusSpecies: ['Oats', 'Yeast', FUNGUS.name] };
  const jar = pen(grazer, {
    ...{ founders: 1, soil: { minK: 0.1, maxK: 0.1, increaseForChemostatEffect: 0 } },
    fungus: { maxRScale: 0, minimumFungus: 0.05 },
    foods: [food({ start: 0.1 }), food({ name: 'Oats', start: 100 })],
  });
  jar.live();
  const meal = mealOf(jar.world.residents.records, 0);
  expect([...jar.world.census.fungi]).toEqual([0.05, 0, expect.closeTo(100 - (meal - 0.049 - 0.1), 5)]);
});

test('founders start in their food’s cells even while those are empty, and walk toward food', () => {
  const grazer = { ...IDLERS, edibleFungusSpecies: ['Yeast'] };
  const places = ({ slots, world, animals }) =>
    new Set(slots().map((slot) => xOf(world.grid.size, animals.cell[slot])));
  const empty = pen(grazer, { size: [5, 1, 1], foods: [food({ patches: columns(1, 2, 1) })] });
  expect(places(empty)).toEqual(new Set([1, 2]));
  const fed = pen(grazer, { size: [5, 1, 1], foods: [food({ patches: columns(1, 2, 1), start: 1e6 })] });
  fed.live(3);
  expect(places(fed)).toEqual(new Set([1, 2]));
});

/** Each molt multiplies the body by 1.2³. */
const GROWERS = changed(IDLERS, { ...fixedTraits({ growth: 1.2, pheno: 9 }), B: 3, numberOfInstars: 4, lifespan: 50 });

test.each([
  ['adult', 4],
  [2, 2],
])('founders of stage %s are awake on day 0, with the plain body of instar %i', (founderStage, instar) => {
  const { animals, slots } = pen({ ...GROWERS, founderStage, sizePerDegree: -0.1 }, { soil: { temperature: 25 } });
  for (const slot of slots().slice(0, 3)) {
    expect([animals.state[slot], animals.instar[slot], animals.age[slot]]).toEqual([ACTIVE, instar, 0]);
    expect(animals.body[slot]).toBeCloseTo(1.2 ** (3 * (instar - 1)), 4);
  }
});

test('mixed founders are awake in the usual instars, and a stage does not change a species’ share', () => {
  const instars = ({ animals, slots }) => slots().map((slot) => animals.instar[slot]);
  const [waiting, mixed] = [pen(GROWERS), pen({ ...GROWERS, founderStage: 'mixed' })];
  expect(instars(mixed)).toEqual(instars(waiting));
  expect([waiting, mixed].map(({ slots }) => slots(1 << EGG).length)).toEqual([1000, 0]);
  const totals = (more) => {
    const study = studyWith({ animals: [changed(SPRINGTAIL, more), WORM] });
    return founderCounts(study.species, study.founders).map(sum);
  };
  expect(totals({ founderStage: 'adult' })).toEqual(totals({}));
});

test('the census counts juveniles and adults, and weighs the adults', () => {
  const { world, animals, slots } = pen({
    ...GROWERS,
    founderStage: 'mixed',
    restrict: 0,
    maxTraitsRanges: { ...GROWERS.maxTraitsRanges, growth: 1.3 },
  });
  const adults = slots().filter((slot) => animals.instar[slot] === 4);
  const adultMass = expect.closeTo(mean(adults.map((slot) => animals.body[slot] + animals.tank[slot])), 9);
  expect(stagesOf(world.census, 0)).toEqual({
    eggs: 0,
    juveniles: 1000 - adults.length,
    adults: adults.length,
    adultMass,
  });
  expect(stagesOf(pen(GROWERS).world.census, 0)).toEqual({ eggs: 1000, juveniles: 0, adults: 0, adultMass: null });
});

test.each([
  [{ stage: 2, femaleShare: 0.9 }, 2, 0.9],
  [{}, 4, 0.3],
])('arrivals with %o come in instar %i, and %f of them are female', (more, instar, females) => {
  const events = [{ type: 'introduce', species: SPRINGTAIL.name, count: 2000, day: 1, ...more }];
  const species = { ...GROWERS, reproduction: 'two_sexes', femaleShare: 0.3 };
  const { world, live, slots, animals } = pen(species, { founders: 0, simulation: { events } });
  live();
  expect(new Set(slots().map((slot) => animals.instar[slot]))).toEqual(new Set([instar]));
  expect(surprise(slots().filter((slot) => !isMale(world, slot)).length, 2000, females)).toBeLessThan(4);
});
