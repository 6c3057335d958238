// Rules that only show when animals meet, or in many animals at once. Each test fails if its one rule is got wrong.
import { describe, expect, test } from 'vitest';
import { ACTIVE, PREDATED, REPRODUCING } from '../../src/engine/state/animals.ts';
import { cellAt, xOf } from '../../src/engine/state/grid.ts';
import { cellsWalkedBy, encountersOf, mealOf, roundEatenIn, voracityOf } from '../../src/engine/state/records.ts';
import {
  box,
  changed,
  everywhere,
  fixedTraits,
  FUNGUS,
  misfit,
  MITE,
  range,
  slotsIn,
  SPRINGTAIL,
  startWorld,
  sum,
} from './worlds.ts';

const ADULTS_OF_1_MG = {
  ...fixedTraits({ pheno: 1, body_size: 1, energy_tank: 0.5 }),
  restrict: 1,
  numberOfInstars: 1,
  forDensitiesEggSize: 1,
  probabilityDeathFromBackground: 0,
};
const STILL_SOIL = { minK: 1e4, maxK: 1e4, timelapseForChemostatEffect: 0, thresholdForChemostatEffect: 0 };
const at = (x, value = 1) => ({ type: 'sphere', xPos: x, yPos: 0, zPos: 0, radius: 0, value });
const windows = (encounter, kill) => ({
  ...{ minRandomForEncounters: encounter, maxRandomForEncounters: encounter },
  ...{ minRandomForPredation: kill, maxRandomForPredation: kill },
});
const [NEVER_MEETS, ALWAYS_MISSES, ALWAYS_KILLS] = [windows(1, 1), windows(0, 1), windows(0, 0)];
const TIRELESS = { maxVoracityT: 1e-9, maxSearchAreaT: 1e-9 };

/** A row of cells, with as many grazers (species 0) as hunters (species 1), if any. */
function row(width, { grazer = {}, hunter, founders = 2, patches = everywhere(0), soil = {}, model = {} }, seed = 1) {
  const hunters = hunter ? [changed(MITE, { edibleAnimalSpecies: [SPRINGTAIL.name], ...hunter })] : [];
  const started = startWorld(
    {
      soil: { ...box(width, 1, 1), ...STILL_SOIL, ...soil },
      animals: [changed(SPRINGTAIL, grazer), ...hunters],
      fungi: [changed(FUNGUS, { patches, maxRScale: 0, minimumFungus: 0 })],
      ...{ everySpecies: ADULTS_OF_1_MG, founders, model },
    },
    { seed, spareBytes: 2 ** 24 },
  );
  const { animals, grid, residents } = started.world;
  const slotsOf = (species) => range(founders).filter((slot) => animals.species[slot] === species);
  return {
    ...started,
    animals,
    slotsOf,
    put: (slots, x) => slots.forEach((slot) => (animals.cell[slot] = cellAt(grid.size, x, 0, 0))),
    xOf: (slot) => xOf(grid.size, animals.cell[slot]),
    /** All are alive on day 1, so an animal's slot is its place among the living. */
    read: (field, slot) => field(residents.records, residents.columns.seat[slot]),
  };
}

const countsAt = (pen, slots, xs) => xs.map((x) => slots.filter((slot) => pen.xOf(slot) === x).length);

describe('a step', () => {
  const ONE_STEP = { maxSteps: 1 };

  test('leads away from predators: three of them quarter a cell’s appeal', () => {
    const pen = row(5, { hunter: NEVER_MEETS, founders: 4000, patches: everywhere(1), model: ONE_STEP });
    pen.put(pen.slotsOf(0), 1);
    pen.put(pen.slotsOf(1), 4);
    pen.put(pen.slotsOf(1).slice(0, 3), 0);
    pen.live();
    expect(misfit(countsAt(pen, pen.slotsOf(0), [0, 2]), [0.2, 0.8])).toBeLessThan(4);
  });

  test('leads a hunter towards its prey, in proportion to their mass', () => {
    const pen = row(3, { hunter: NEVER_MEETS, founders: 4000, model: ONE_STEP });
    pen.put(pen.slotsOf(1), 1);
    pen.put(pen.slotsOf(0), 2);
    pen.put(pen.slotsOf(0).slice(0, 200), 0);
    pen.live();
    expect(misfit(countsAt(pen, pen.slotsOf(1), [0, 2]), [0.1, 0.9])).toBeLessThan(4);
  });

  test.each([
    ['active_hunting', 20],
    ['sit_and_wait', 1],
  ])('is taken by a hungry hunter that is %s in %i of its 20 rounds', (huntingMode, steps) => {
    const pen = row(9, { hunter: { ...NEVER_MEETS, ...TIRELESS, huntingMode } });
    pen.live();
    expect(pen.read(cellsWalkedBy, 1)).toBe(steps);
  });
});

test.each([
  ['neither appetite nor search area', 1e12, 1e12, 1],
  ['its appetite alone', 1e-9, 1e12, 11],
  ['its search area alone', 1e12, 1e-9, 11],
])('an animal driven by %s has its share of 21 rounds', (_, maxVoracityT, maxSearchAreaT, rounds) => {
  const pen = row(9, { grazer: { maxVoracityT, maxSearchAreaT }, founders: 1, model: { maxSteps: 21 } });
  pen.live();
  expect(pen.read(cellsWalkedBy, 0)).toBe(rounds);
});

describe('a prey that met its predator once, of the two times that stress it fully,', () => {
  /** Its meal, and what the day did to its tank. */
  function day(hunter, model, patches) {
    const pen = row(1, { grazer: { maxEncountersT: 2 }, hunter, patches, model: { maxSteps: 1, ...model } });
    pen.live();
    expect(pen.read(encountersOf, 0)).toBe(hunter === NEVER_MEETS ? 0 : 1);
    return { ...pen, meal: pen.read(mealOf, 0), change: pen.animals.tank[0] - 0.5 };
  }

  test('assimilates less', () => {
    const model = { stressAssimilationLoss: 0.4, stressMetabolism: 0 };
    const [calm, stressed] = [NEVER_MEETS, ALWAYS_MISSES].map((hunter) => day(hunter, model, everywhere(1)));
    expect(calm.meal).toBeGreaterThan(0.01);
    expect((calm.change - stressed.change) / (calm.meal * calm.animals.assimilation[0])).toBeCloseTo(0.2, 4);
  });

  test('burns more', () => {
    const [calm, stressed] = [NEVER_MEETS, ALWAYS_MISSES].map((hunter) => day(hunter, { stressMetabolism: 0.6 }));
    expect(stressed.change / calm.change).toBeCloseTo(1.3, 4);
  });

  test('has less appetite the next day', () => {
    const model = { fearFloor: 0.2, stressMetabolism: 0 };
    const [calm, afraid] = [NEVER_MEETS, ALWAYS_MISSES].map((hunter) => day(hunter, model));
    const appetite = (pen) => (pen.live(), pen.read(voracityOf, 0));
    expect(appetite(afraid) / appetite(calm)).toBeCloseTo(0.6, 5);
  });
});

test('an animal eaten in the first round forages no more', () => {
  // It walks to and fro between two cells, and would find its only food on the second step.
  const pen = row(2, { grazer: TIRELESS, hunter: ALWAYS_KILLS, patches: [at(0)] });
  pen.put([0], 0);
  pen.put([1], 1);
  pen.live();
  expect([pen.animals.state[0], pen.read(roundEatenIn, 0)]).toEqual([PREDATED, 1]);
  expect([pen.read(mealOf, 0), pen.xOf(0)]).toEqual([0, 1]);
});

test('foragers that come from two cells have the same chance of the last bite', () => {
  const winners = range(200).map((seed) => {
    const pen = row(3, { patches: [at(1, 1e-8)], model: { maxSteps: 1 } }, seed);
    pen.put([0], 0);
    pen.put([1], 2);
    pen.live();
    return [0, 1].findIndex((slot) => pen.read(mealOf, slot) > 0);
  });
  expect(Math.abs(sum(winners) - 100)).toBeLessThan(30);
});

test('founders, hunters too, start where the fungus of their food chain grows', () => {
  const pen = row(6, { hunter: {}, founders: 200, patches: [at(1), at(4)] });
  for (const species of [0, 1]) expect(new Set(pen.slotsOf(species).map(pen.xOf))).toEqual(new Set([1, 4]));
});

describe('an adult', () => {
  /** Digesting, so that it stays where it is put. */
  function resting(pen, slot, tank) {
    pen.animals.tank[slot] = tank;
    pen.animals.digestionDays[slot] = 1;
  }

  test.each([
    [0.29, ACTIVE],
    [0.33, REPRODUCING],
  ])('with %f of the tank needed to molt, and an assignedForReproduction of 0.3, is in state %i', (share, state) => {
    const grazer = { assignedForReproduction: 0.3, ...fixedTraits({ growth: 2, actE_met: 0.3 }) };
    const pen = row(1, { grazer, founders: 1 });
    resting(pen, 0, share * pen.animals.moltTank[0]);
    pen.live();
    expect(pen.animals.state[0]).toBe(state);
  });

  test('pairs with its neighbour, wherever the others stand in the order of birth', () => {
    const pen = row(40, { founders: 20, model: { mateRadius: 0 } });
    for (const slot of range(20)) {
      pen.put([slot], 4 * (slot % 10));
      resting(pen, slot, 10 * pen.animals.moltTank[slot]);
    }
    pen.live();
    expect([...pen.animals.batches.subarray(0, 20)]).toEqual(new Array(20).fill(1));
    expect(slotsIn(pen.world, 1 << REPRODUCING)).toEqual([]);
  });
});
