// Whole days in worlds small enough to follow by hand, or with the formulas of docs/model.md written out plainly.
import { describe, expect, test } from 'vitest';
import { ACTIVE, BACKGROUND_DEATH, EGG, NATURAL_DEATH, REPRODUCING, STARVED } from '../../src/engine/state/animals.ts';
import { countInState } from '../../src/engine/state/census.ts';
import { cellAt, xOf } from '../../src/engine/state/grid.ts';
import {
  box,
  changed,
  everywhere,
  fixedTraits,
  FUNGUS,
  misfit,
  range,
  slotsIn,
  SPRINGTAIL,
  startWorld,
} from './worlds.ts';

const NO_CHEMOSTAT = { timelapseForChemostatEffect: 0, thresholdForChemostatEffect: 0 };
const RATE = 0.5 * 4 ** -0.25 * Math.exp(25.98 - 0.68 / (8.62e-5 * 291.15));
const cell = (x, value) => ({ type: 'sphere', xPos: x, yPos: 0, zPos: 0, radius: 0, value });
const near = (values, digits = 12) => values.map((value) => expect.closeTo(value, digits));

describe('fungi', () => {
  const lawn = (width, patchLists, soil = NO_CHEMOSTAT, fungus = {}) =>
    startWorld({
      soil: { ...box(width, 1, 1), minK: 10, maxK: 10, ...soil },
      animals: [],
      fungi: patchLists.map((patches, index) => changed(FUNGUS, { name: `fungus${index}`, patches, ...fungus })),
    });
  const masses = ({ fungi }) => [...fungi[0].mass.subarray(1)];

  test('grow logistically in their cell, and send a 26th of the rest to each neighbour', () => {
    const { world, live } = lawn(3, [[cell(0, 0.5)]]);
    expect(masses(world)).toEqual(near([4.95, 0, 0]));
    live();
    expect(masses(world)).toEqual(near([4.95 + RATE * 4.95 * 0.505, (RATE * 4.95 * 0.495) / 26, 0]));
  });

  test('do not take hold with less than 10 to the minus zeroFungi', () => {
    const { world, live } = lawn(2, [[cell(0, 0.5)]], NO_CHEMOSTAT, { zeroFungi: 1 });
    live();
    expect(masses(world)[1]).toBe(0);
  });

  test('share a cell’s capacity', () => {
    const { world, live } = lawn(1, [everywhere(7), everywhere(0.5)], { timelapseForChemostatEffect: 1 });
    expect([...world.census.fungi]).toEqual(near([6.6, 3.3]));
    live();
    expect([...world.census.fungi]).toEqual(near([20 / 3, 10 / 3]));
  });

  const totals = ({ world, live }, days) => range(days).map(() => (live(), world.census.fungi[0]));
  const still = (chemostat) =>
    lawn(1, [everywhere(0.25)], { increaseForChemostatEffect: 2, ...chemostat }, { maxRScale: 0 });

  test('are renewed on the chemostat’s days, as far as there is room', () => {
    expect(totals(still({ timelapseForChemostatEffect: 2 }), 4)).toEqual(near([2.475, 7.425, 7.425, 10]));
  });

  test('or, without such days, whenever they fall under the threshold', () => {
    const started = still({ timelapseForChemostatEffect: 0, thresholdForChemostatEffect: 0.5 });
    started.world.fungi[0].mass[1] = 1.24;
    expect(totals(started, 1)).toEqual(near([1.24]));
    started.world.fungi[0].mass[1] = 1.23;
    expect(totals(started, 2)).toEqual(near([6.18, 6.18]));
  });
});

describe('a grazer', () => {
  const GRAZER = changed(SPRINGTAIL, {
    ...fixedTraits({ energy_tank: 0.5, growth: 1.25, pheno: 1, body_size: 0.5, assim: 0.8, voracity: 0.6 }),
    ...{ B: 2, forControlingDryBodyMass: 0.25, minCondition: 0.2, deadlyTank: 0.1, assignedForGrowth: 0.9 },
    ...{ numberOfInstars: 1, assignedForReproduction: 0.9, keepForSurv: 3, maxReproductionEvents: 2, restrict: 1 },
  });
  const pen = (changes, { founders = 1, soil = {}, model = {}, fungi } = {}) =>
    startWorld({
      soil: { ...box(1, 1, 1), minK: 100, maxK: 100, ...soil },
      animals: [changed(GRAZER, changed(fixedTraits({ met_rate: 0.5, vorQ10: 3, actE_met: 0.7 }), changes))],
      ...{ founders, model, fungi },
    });
  const barren = [changed(FUNGUS, { patches: everywhere(0) })];
  // G = 1.25² = 1.5625, n = (1.5625 · 1.5 − 1)/0.9 = 1.49306, and at rest W = 3 burns 0.01042 · √3 = 0.018048.
  const RESTING = 0.018048;

  test('eats its voracity, assimilates it and pays for its day', () => {
    const { world, live } = pen({});
    live();
    // c = 1 − 0.8 (0.5 − 0.1)/(1.5 · 1.49306 − 0.1) = 0.85044; V = 0.1 · 0.25 · 3^0.6 · 1.6 · c = 0.065762.
    expect(100 - world.census.fungi[0]).toBeCloseTo(0.065762, 5);
    expect(world.animals.tank[0]).toBeCloseTo(0.25 + 0.8 * 0.065762 - RESTING, 5);
  });

  test('cannot reach the fungus under minimumFungus', () => {
    const { world, live } = pen({}, { fungi: [changed(FUNGUS, { patches: everywhere(1), minimumFungus: 99.99 })] });
    live();
    expect(world.animals.tank[0]).toBeCloseTo(0.25 + 0.8 * 0.01 - RESTING, 5);
  });

  test('pays for every cell it walks, and keeps its heading where nothing appeals', () => {
    const walker = { maxVoracityT: 1e-9, maxSearchAreaT: 1e-9 };
    const { world, live } = pen(walker, { soil: box(50, 1, 1), fungi: barren });
    world.animals.cell[0] = cellAt(world.grid.size, 0, 0, 0);
    live();
    expect(xOf(world.grid.size, world.animals.cell[0])).toBe(20);
    expect(world.animals.tank[0]).toBeCloseTo(0.25 - 3 * RESTING, 5);
  });

  test('steps towards food in proportion to it', () => {
    const fungi = [changed(FUNGUS, { patches: [cell(0, 0.25), cell(2, 0.75)], maxRScale: 0 })];
    const soil = { ...box(3, 1, 1), ...NO_CHEMOSTAT };
    const { world, live } = pen({}, { founders: 4000, soil, fungi, model: { maxSteps: 1 } });
    world.animals.cell.fill(cellAt(world.grid.size, 1, 0, 0), 0, 4000);
    live();
    const at = (x) => slotsIn(world).filter((slot) => xOf(world.grid.size, world.animals.cell[slot]) === x).length;
    expect(at(1)).toBe(0);
    expect(misfit([at(0), at(2)], [0.25, 0.75])).toBeLessThan(4);
  });

  test('starves on the day its tank falls under deadlyTank', () => {
    const { world, live } = pen({}, { fungi: barren });
    let days = 0;
    for (let tank = 0.25; tank >= 0.05; days++) tank -= 0.01042 * Math.sqrt((0.5 + tank) / 0.25);
    live(days - 1);
    expect(world.animals.state[0]).toBe(ACTIVE);
    live();
    expect(world.animals.state[0]).toBe(STARVED);
  });

  test('dies of background causes at the given rate', () => {
    const { world, live } = pen({ probabilityDeathFromBackground: 0.2 }, { founders: 5000 });
    live();
    const counts = [BACKGROUND_DEATH, ACTIVE].map((state) => countInState(world.census, 0, state));
    expect(misfit(counts, [0.2, 0.8])).toBeLessThan(4);
  });

  test('molts in full on a full tank, and next by the clock, as far as its tank allows', () => {
    const { world, live } = pen({ numberOfInstars: 3, percentOfTimeSinceLastInstar: 1.5 }, { fungi: barren });
    const { animals } = world;
    const state = () => [animals.instar[0], animals.body[0], animals.tank[0]];
    animals.tank[0] = 1.75;
    live();
    // W = 9 burns 0.03126, so k = 0.5 + 0.9 · 1.71874 = 2.04687.
    expect(state()).toEqual(near([2, 0.78125, 1.26562], 4));
    animals.tank[0] = 1;
    live();
    expect(animals.instar[0]).toBe(2);
    animals.tank[0] = 0.78125;
    live();
    // W = 6.25 burns 0.02605, so k = 0.78125 + 0.9 · 0.7552 = 1.46093, two thirds of it body.
    expect(state()).toEqual(near([3, 0.97395, 0.48698], 4));
  });

  test('lays what its budget pays for, and dies after its last batch', () => {
    const { world, live } = pen({}, { founders: 2, fungi: barren });
    world.animals.tank.fill(3.5, 0, 2);
    live();
    // W = 16 burns 0.04168. The budget of 3.45832 − 0.15 pays for four eggs of 0.75.
    expect([...world.animals.tank.subarray(0, 2)]).toEqual(near([0.45832, 0.45832], 4));
    expect(countInState(world.census, 0, EGG)).toBe(8);
    world.animals.tank.fill(0.8, 0, 2);
    live();
    expect([world.census.births[0], countInState(world.census, 0, NATURAL_DEATH)]).toEqual([0, 2]);
  });

  test.each([
    [9, 0],
    [10, 2],
  ])('10 cells from a mate, with a mateRadius of %i, is one of %i that breed', (mateRadius, breeders) => {
    const { world, live } = pen({}, { founders: 2, soil: box(11, 1, 1), fungi: barren, model: { mateRadius } });
    world.animals.cell.set([0, 10].map((x) => cellAt(world.grid.size, x, 0, 0)));
    world.animals.tank.fill(3.5, 0, 2);
    world.animals.digestionDays.fill(1, 0, 2);
    live();
    expect(countInState(world.census, 0, REPRODUCING)).toBe(2 - breeders);
    expect(world.census.births[0]).toBe(4 * breeders);
  });
});
