// Life histories, sexes and mutation: each rule alone, and then against theory.
import { describe, expect, test } from 'vitest';
import { lifeCard } from '../../src/analysis/life/card.ts';
import { EGG, LIVING, NATURAL_DEATH, PREDATED, REPRODUCING } from '../../src/engine/state/animals.ts';
import { countInState } from '../../src/engine/state/census.ts';
import { cellAt } from '../../src/engine/state/grid.ts';
import { hasFather, isMale, layerOf } from '../../src/engine/state/pedigree.ts';
import { roams, voracityOf } from '../../src/engine/state/records.ts';
import { FOREST } from '../analysis/life/forest.ts';
import { expressedTraits, storedTraits } from './expression.ts';
import { BREEDERS, IDLERS, pen, surprise } from './pens.ts';
import {
  changed,
  covariance,
  fixedTraits,
  FUNGUS,
  mean,
  MITE,
  range,
  sd,
  SPRINGTAIL,
  sum,
  thermalShift,
  WORM,
} from './worlds.ts';

test('appetite and metabolism are the species’ own', () => {
  function firstDay(own) {
    const { world, live } = pen({ ...IDLERS, ...own }, { founders: 1 });
    live();
    return [voracityOf(world.residents.records, 0), world.residents.columns.restingCost[0]];
  }
  const [usual, own] = [
    { voracityCoefficient: 0.1, metabolicScale: 1 },
    { voracityCoefficient: 0.3, metabolicScale: 0.25 },
  ].map(firstDay);
  expect([own[0] / usual[0], own[1] / usual[1]]).toEqual([expect.closeTo(3, 5), expect.closeTo(0.25, 5)]);
});

test.each([
  [15, 12],
  [25, 6],
])('at %i °C, a lifespan of 12 days ends on day %i', (temperature, day) => {
  const { world, live, population } = pen({ ...IDLERS, lifespan: 12 }, { founders: 5, soil: { temperature } });
  live(day - 1);
  expect(population()).toBe(5);
  live();
  expect(countInState(world.census, 0, NATURAL_DEATH)).toBe(5);
});

test('crowding kills by the mass of the others in the cell, at the day’s pace', () => {
  const crowd = pen({ ...IDLERS, crowding: 4e-5 }, { founders: 5000, soil: { temperature: 25 } });
  crowd.live();
  expect(surprise(crowd.deadOf('crowding'), 5000, 1 - Math.exp(-2 * 4e-5 * 4999 * 1.5))).toBeLessThan(4);
  const alone = pen({ ...IDLERS, crowding: 1e6 }, { founders: 1 });
  alone.live(5);
  expect(alone.population()).toBe(1);
});

test('other species in the cell do not add to crowding', () => {
  const others = [changed(WORM, { ...IDLERS, founders: 500 })];
  const alone = pen({ ...IDLERS, crowding: 1e6 }, { founders: 1, others });
  alone.live(5);
  expect([...alone.world.census.populations]).toEqual([1, 500]);
});

test('each day, the share of animals that roam is their dispersal', () => {
  const { world, live } = pen({ ...IDLERS, dispersal: 0.2 }, { founders: 5000 });
  const roamers = () => {
    live();
    const { records, columns } = world.residents;
    return range(5000).filter((i) => roams(records, columns.seat[i]));
  };
  const [first, second] = [new Set(roamers()), roamers()];
  expect(surprise(first.size, 5000, 0.2)).toBeLessThan(4);
  expect(surprise(second.filter((i) => first.has(i)).length, second.length, 0.2)).toBeLessThan(4);
});

test('of prey that hunters would all eat, as many are left as the refuge hides', () => {
  const hunter = changed(MITE, {
    ...{ ...IDLERS, founders: 4000, edibleAnimalSpecies: [SPRINGTAIL.name], voracityCoefficient: 100 },
    ...{ minRandomForEncounters: 0, maxRandomForEncounters: 0, minRandomForPredation: 0, maxRandomForPredation: 0 },
  });
  const survivors = (refuge) => {
    const { world, live } = pen({ ...IDLERS, refuge }, { others: [hunter], model: { maxPreyMassRatio: 10 } });
    live();
    return 1000 - countInState(world.census, 0, PREDATED);
  };
  expect([survivors(0), survivors(1000)]).toEqual([0, 1000]);
  expect(surprise(survivors(300), 1000, 0.3)).toBeLessThan(4);
});

/** The founders wake and lay on day 1. */
function afterLaying(species, options) {
  const bred = pen(changed(BREEDERS, species), options);
  bred.live();
  return { ...bred, eggs: bred.slots(1 << EGG), males: (slots) => slots.filter((slot) => isMale(bred.world, slot)) };
}

describe('breeding', () => {
  test.each(['two_sexes', 'haplodiploid'])(
    'as %s gives daughters by femaleShare, among founders and eggs',
    (reproduction) => {
      const { eggs, males, animals, world } = afterLaying({ reproduction, femaleShare: 0.7 }, { founders: 2000 });
      expect(surprise(males(range(2000)).length, 2000, 0.3)).toBeLessThan(4);
      expect(surprise(males(eggs).length, eggs.length, 0.3)).toBeLessThan(4);
      // Males lay nothing, and die of their one batch as the females do.
      expect(sum(males(range(2000)).map((slot) => animals.fecundity[slot]))).toBe(0);
      expect(countInState(world.census, 0, NATURAL_DEATH)).toBe(2000);
      const fatherless = eggs.filter((slot) => !hasFather(world, slot));
      expect(fatherless).toEqual(reproduction === 'haplodiploid' ? males(eggs) : []);
    },
  );

  test('a ready male spends the whole budget of a batch', () => {
    const male = { reproduction: 'two_sexes', femaleShare: 0, deadlyTank: 0.1, keepForSurv: 2 };
    expect(afterLaying(male, { founders: 1 }).animals.tank[0]).toBeCloseTo(0.2, 6);
  });

  test('with no male, a female of two sexes waits, a haplodiploid lays sons, and a clone lays alone', () => {
    const alone = (reproduction) => afterLaying({ reproduction, femaleShare: 1 }, { founders: 1 });
    expect(alone('two_sexes')).toMatchObject({ eggs: [], animals: { state: { 0: REPRODUCING } } });
    expect(alone('hermaphrodite').eggs).toEqual([]);
    const { eggs, males } = alone('haplodiploid');
    expect(eggs.length).toBeGreaterThan(0);
    expect(males(eggs)).toEqual(eggs);
    expect(alone('clonal').eggs.length).toBeGreaterThan(0);
  });

  test.each(['two_sexes', 'haplodiploid'])(
    'as %s, a female mates only with a male within mateRadius',
    (reproduction) => {
      function fatheredEggs(cellsApart) {
        const options = { founders: 2, size: [9, 1, 1], model: { mateRadius: 4 } };
        const { world, live, animals, slots } = pen({ ...BREEDERS, reproduction, femaleShare: 0.99 }, options);
        animals.isMale.set([0, 1]);
        const places = [0, cellsApart].map((x) => cellAt(world.grid.size, x, 0, 0));
        live(1, (phase) => phase === 'evening' && animals.cell.set(places));
        return slots(1 << EGG).filter((slot) => hasFather(world, slot)).length;
      }
      expect([fatheredEggs(4) > 0, fatheredEggs(5)]).toEqual([true, 0]);
    },
  );

  test('a clone’s eggs have her traits', () => {
    const { eggs, world } = afterLaying({ reproduction: 'clonal', restrict: 0 }, { founders: 1 });
    for (const egg of eggs) expect(storedTraits(world, egg)).toEqual(storedTraits(world, 0));
  });

  test.each(
    ['hermaphrodite', 'two_sexes', 'haplodiploid', 'clonal'].flatMap((way) =>
      [true, false].map((evolves) => [way, evolves]),
    ),
  )('as %s, with mutation and heredity %s, an animal’s genome gives its traits', (reproduction, heredity) => {
    const genetics = { mutationRate: 0.05, heredity };
    for (const more of [{}, changed(thermalShift(-1, 1), { genetics: { heritability: 0.4 } })]) {
      const species = changed({ reproduction, genetics, restrict: 0, voracityCoefficient: 4 }, more);
      const bred = afterLaying(species, { founders: 30 });
      bred.live(2);
      expect(bred.slots().length).toBeGreaterThan(10);
      for (const slot of bred.slots().slice(0, 100))
        expect(expressedTraits(bred.world, slot)).toEqual(
          storedTraits(bred.world, slot).map((value) => expect.closeTo(value, 5)),
        );
    }
  });
});

/** An adult lays on the day that it hatches, and then dies. Its Q10 of speed does nothing to it. */
const ANNUALS = changed(BREEDERS, {
  ...fixedTraits({ pheno: 1, body_size: 1, energy_tank: 0.5, assim: 1, voracity: 0.5 }),
  restrict: 0,
  voracityCoefficient: 1e3,
  correlationCoeficientRHO: 0,
});

describe('theory', () => {
  const NEVER = 1e6;

  /** A generation a day, of which only so many eggs hatch: at random, or those that `prefers` ranks highest. */
  function generations(genetics, count, { size, seed, prefers = () => 0 }) {
    const { world, live, slots, animals } = pen(changed(ANNUALS, { genetics }), { founders: size, seed });
    const chosen = () => slots().filter((slot) => animals.hatchDay[slot] < NEVER);
    const values = () => chosen().map((slot) => animals.speedQ10[slot]);
    const history = [values()];
    let draw = seed;
    for (let generation = 0; generation < count; generation++) {
      // Each is given just the reserve for four eggs.
      live(1, (phase) => phase === 'evening' && slots(LIVING).forEach((slot) => (animals.tank[slot] = 6.1)));
      const lots = new Map(
        chosen().map((slot) => [slot, prefers(animals.speedQ10[slot]) + (draw = (draw * 48271) % 2147483647) * 1e-15]),
      );
      const losers = [...lots.keys()].sort((a, b) => lots.get(b) - lots.get(a)).slice(size);
      for (const slot of losers) animals.hatchDay[slot] = NEVER;
      history.push(values());
    }
    return { history, world };
  }

  // Four eggs each, of which one in four is kept: the variance of family size is 1.5, and Ne = 4N/3.5.
  test.each([0, 0.02])('variance is lost by drift and supplied by a mutation rate of %f', (mutationRate) => {
    const [size, count] = [20, 30];
    const runs = range(60).map((seed) => generations({ mutationRate }, count, { size, seed: seed + 1 }).history);
    const variance = (generation) => mean(runs.map((history) => sd(history[generation]) ** 2));
    const kept = (1 - mutationRate) ** 2;
    let expected = 1;
    for (let generation = 0; generation < count; generation++)
      expected = kept * (1 - 3.5 / (8 * size)) * expected + 1 - kept;
    // The founders' range of 1 spans six SDs.
    expect(variance(count) * 36).toBeGreaterThan(0.83 * expected);
    expect(variance(count) * 36).toBeLessThan(1.2 * expected);
  });

  test('in an empty world, numbers grow at the rate that Euler and Lotka give', () => {
    const [species] = FOREST.world.life.animals;
    const alone = {
      ...species,
      edibleFungusSpecies: [FUNGUS.name],
      restrict: 1,
      crowding: 0,
      probabilityDeathFromBackground: 0.09,
    };
    const { world, live, population } = pen(alone, { founders: 200, size: [3, 3, 1], soil: { temperature: 20 } });
    const card = lifeCard(world.study.species[0], { constants: world.study.constants, celsius: 20 });
    const survival = 1 - alone.probabilityDeathFromBackground;
    const surplus = (r) =>
      sum(card.batches.map(({ age, eggs }) => eggs * survival ** age * Math.exp(-r * (card.daysAsEgg + age - 1)))) - 1;
    const r = range(2000)
      .map((step) => step * 1e-4)
      .find((rate) => surplus(rate) < 0);
    const logs = range(110)
      .map(() => (live(), Math.log(population())))
      .slice(45);
    const days = range(logs.length);
    expect(covariance(days, logs) / covariance(days, days) / r).toBeCloseTo(1, 1);
  });

  test.each([
    [{}, 1, 0.05],
    [{ heritability: 0.4 }, 0.4, 0.1],
    [{ heredity: false }, 0, 0.1],
  ])(
    'by the breeder’s equation, with %o the response to selection is %f of the differential',
    (genetics, share, margin) => {
      const { history, world } = generations(genetics, 2, { size: 1000, seed: 1, prefers: (value) => value });
      const { animals, today } = world;
      const eggs = range(today.born).map((place) => animals.speedQ10[today.firstBorn + place]);
      expect(Math.abs((mean(eggs) - mean(history[0])) / (mean(history[1]) - mean(history[0])) - share)).toBeLessThan(
        margin,
      );
    },
  );

  test.each([0.3, 0.7])(
    'offspring regress on their parents’ mean with a slope of the heritability, %f',
    (heritability) => {
      const { world, live, slots, animals } = pen(changed(ANNUALS, { genetics: { heritability } }), { founders: 6000 });
      live(1, (phase) => phase === 'evening' && animals.tank.fill(3.1, 0, 6000));
      const eggs = slots();
      // A founder's id is its slot plus 1.
      const parentOf = (slot, side) => animals.speedQ10[world.broods.parents.id[layerOf(world, slot) ^ side] - 1];
      const midparents = eggs.map((slot) => (parentOf(slot, 0) + parentOf(slot, 1)) / 2);
      const offspring = eggs.map((slot) => animals.speedQ10[slot]);
      expect(
        Math.abs(covariance(midparents, offspring) / covariance(midparents, midparents) - heritability),
      ).toBeLessThan(0.05);
      // The founders' range of 1 spans six SDs, whatever part of the variance is genetic.
      expect(6 * sd(offspring)).toBeCloseTo(1, 1);
    },
  );
});
