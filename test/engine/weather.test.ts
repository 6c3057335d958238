// Weather, events and obstacles. Each test fails if its one rule is left out.
import { describe, expect, test } from 'vitest';
import { isExtinct } from '../../src/engine/day.ts';
import { appealOfResource } from '../../src/engine/model/movement.ts';
import { celsiusOn } from '../../src/engine/model/weather.ts';
import { ACTIVE, EGG, LIVING } from '../../src/engine/state/animals.ts';
import { xOf } from '../../src/engine/state/grid.ts';
import { idOf } from '../../src/engine/state/pedigree.ts';
import { mealOf, voracityOf } from '../../src/engine/state/records.ts';
import { BREEDERS, IDLERS, pen, surprise } from './pens.ts';
import { changed, fixedTraits, range, SPRINGTAIL, studyWith } from './worlds.ts';

const ofFirst = ({ world }, field) => field(world.residents.records, world.residents.columns.seat[0]);
const slab = (xPos, more) => ({ type: 'box', xPos, yPos: 0, zPos: 0, width: 1, length: 9, depth: 9, ...more });

test('the day’s temperature is the list, warming, the season and the events, within −20 to 60 °C', () => {
  const climate = { temperatures: [10, 20, 30], warming: 1, warmingPerYear: 3.65, seasonalAmplitude: 4, warmestDay: 5 };
  const events = [
    { type: 'heat', day: 5, untilDay: 9, everyDays: 2, degrees: 2 },
    { type: 'heat', day: 6, degrees: 99 },
  ];
  const study = studyWith({ climate, simulation: { events } });
  const season = (day) => 4 * Math.cos((2 * Math.PI * (day - 5)) / 365);
  expect(celsiusOn(study, 0)).toBeCloseTo(10 + 1 + season(0), 12);
  expect(celsiusOn(study, 5)).toBeCloseTo(20 + 1 + 0.05 + 4 + 2, 12);
  expect(celsiusOn(study, 6)).toBe(60);
  expect(celsiusOn(study, 8)).toBeCloseTo(20 + 1 + 0.08 + season(8), 12);
});

describe('an egg of 10 days at 15 °C, whose pace doubles at 25 °C, hatches', () => {
  function hatchingDay(temperatures, more = {}) {
    const eggs = pen(changed(IDLERS, { ...fixedTraits({ pheno: 10 }), ...more }), {
      founders: 1,
      climate: { temperatures },
    });
    while (eggs.animals.state[0] === EGG) eggs.live();
    return eggs.world.today.day;
  }
  // Days bring 0.1, 0.2, 0.1, …: the total is 0.9 on day 6 (and 0.9 + 0.1 does not exceed 1), and 1.0 on day 7.
  test('on day 7, by turns at 15 and 25 °C', () => expect(hatchingDay([15, 25])).toBe(7));
  // 0.4 in four days, then 0.2 a day: 0.8 on day 6, and 1.0 on day 7.
  test('on day 7, where it warms after four days', () => expect(hatchingDay([15, 15, 15, 15, 25, 25, 25, 25])).toBe(7));
  test('on day 19, where every other day is under its cold limit', () =>
    expect(hatchingDay([15, 2], { coldLimit: 3 })).toBe(19));
  test('on day 10 at 25 °C, where its optimum is 15 °C', () => expect(hatchingDay([25], { heatOptimum: 15 })).toBe(10));
});

test('halfway from the optimum to the limit, three quarters of the appetite are left', () => {
  const appetiteAt = (temperature) => {
    const one = pen({ ...IDLERS, heatOptimum: 20, heatLimit: 30 }, { founders: 1, soil: { temperature } });
    one.live();
    return ofFirst(one, voracityOf);
  };
  expect(appetiteAt(25) / appetiteAt(20)).toBeCloseTo(0.75, 5);
});

test('heat kills at its limit, eggs too, and only in the warm patch', () => {
  const climate = { temperatures: [15, 26], warmPatches: [slab(0, { value: 1 }), slab(0, { value: 3 })] };
  const eggs = pen(changed(IDLERS, { ...fixedTraits({ pheno: 9 }), heatLimit: 30 }), { size: [2, 1, 1], climate });
  const inPatch = () => eggs.slots().filter((slot) => xOf(eggs.world.grid.size, eggs.animals.cell[slot]) === 0).length;
  const exposed = inPatch();
  eggs.live(2);
  expect([eggs.deadOf('heat'), inPatch(), eggs.population()]).toEqual([exposed, 0, 1000 - exposed]);
  expect(exposed).toBeGreaterThan(400);
});

test('a dormant animal does not forage, and still pays its metabolism', () => {
  const one = pen({ ...IDLERS, metabolicScale: 1, coldLimit: 3 }, { founders: 1, climate: { temperatures: [15, 2] } });
  one.live();
  const tank = one.animals.tank[0];
  expect(ofFirst(one, mealOf)).toBeGreaterThan(0);
  one.live();
  expect(ofFirst(one, mealOf)).toBe(0);
  expect(one.animals.tank[0]).toBeLessThan(tank);
});

test('a dormant adult does not become ready to lay', () => {
  const clone = { ...BREEDERS, reproduction: 'clonal', founderStage: 'adult', coldLimit: 3 };
  const { world, live } = pen(clone, { founders: 1, climate: { temperatures: [2, 15] } });
  expect(range(2).map(() => (live(), world.census.births[0] > 0))).toEqual([false, true]);
  expect(world.animals.firstBatchDay[0]).toBe(2);
});

test('metabolism continues to rise above the optimum', () => {
  const costWith = (limits) => {
    const { world, live } = pen(
      { ...IDLERS, metabolicScale: 1, ...limits },
      { founders: 1, soil: { temperature: 25 } },
    );
    live();
    return world.residents.columns.restingCost[0];
  };
  expect(costWith({ heatOptimum: 20, heatLimit: 30 })).toBe(costWith({}));
});

test('an animal ages at the pace of its dawn cell, wherever it walks', () => {
  const walker = { ...IDLERS, lifespan: 99, founderStage: 'adult' };
  const options = { size: [2, 1, 1], climate: { warmPatches: [slab(0, { value: 10 })] }, model: { maxSteps: 1 } };
  const { world, live, animals, slots } = pen(walker, { founders: 20, ...options });
  const columns = () => slots().map((slot) => xOf(world.grid.size, animals.cell[slot]));
  const atDawn = columns();
  live();
  expect(columns()).toEqual(atDawn.map((x) => 1 - x));
  expect(slots().map((slot) => animals.age[slot])).toEqual(atDawn.map((x) => (x === 0 ? 2 : 1)));
});

describe('a drought', () => {
  const simulation = { events: [{ type: 'drought', day: 2, wetness: 0.5 }] };

  test('cuts the fungus down to the day’s capacity', () => {
    const soil = { minK: 2, maxK: 10, increaseForChemostatEffect: 0 };
    const { world, live } = pen(IDLERS, { founders: 0, soil, fungus: { maxRScale: 0 }, simulation });
    live(3);
    expect(world.census.fungi[0]).toBeCloseTo(6, 12);
  });

  test('dries animals out, by how far the moisture is under their limit', () => {
    const dry = pen({ ...IDLERS, dryBelow: 87.5, desiccation: 0.8 }, { founders: 5000, simulation });
    dry.live();
    expect(dry.population()).toBe(5000);
    dry.live();
    expect(surprise(dry.deadOf('drying'), 5000, 1 - Math.exp(-0.4))).toBeLessThan(4);
  });

  test('leaves grazed fungus a trace of appeal, which it has in no other weather', () => {
    expect([
      appealOfResource(0.075, 0.075, 1),
      appealOfResource(0.07, 0.075, 0.5),
      appealOfResource(0, 0, 0.5),
    ]).toEqual([0, 0, 0]);
    expect(appealOfResource(0.075, 0.075, 0.5)).toBeGreaterThan(1e-20);
  });
});

test('a removal takes its share on its days alone', () => {
  const events = [{ type: 'remove', species: SPRINGTAIL.name, share: 0.3, day: 2, untilDay: 5, everyDays: 2 }];
  const { live, population, deadOf, world } = pen(IDLERS, { founders: 5000, simulation: { events } });
  for (const acts of [false, true, false, true, false, false]) {
    const before = population();
    live();
    expect([world.census.byEvent[0], population()]).toEqual([deadOf('removal'), before - deadOf('removal')]);
    if (acts) expect(surprise(deadOf('removal'), before, 0.3)).toBeLessThan(4);
    else expect(population()).toBe(before);
  }
});

test('an empty world waits for its arrivals, who are awake adults with the next ids, and no births', () => {
  const events = [{ type: 'introduce', species: SPRINGTAIL.name, count: 7, day: 4 }];
  const { live, world, slots, animals } = pen(
    { ...IDLERS, numberOfInstars: 3 },
    { founders: 0, simulation: { events } },
  );
  live(3);
  expect(isExtinct(world)).toBe(false);
  live();
  expect(slots().map((slot) => [idOf(world, slot), animals.instar[slot], animals.state[slot]])).toEqual(
    range(7).map((place) => [place + 1, 3, ACTIVE]),
  );
  expect([world.today.living, world.census.births[0]]).toEqual([7, 0]);
});

test('no animal starts in a wall or crosses it, and a wall parts the soil into islands', () => {
  const walled = pen({ ...IDLERS, dispersal: 1 }, { size: [5, 3, 1], soil: { obstacles: [slab(2)] } });
  const sides = () =>
    walled.slots().map((slot) => Math.sign(xOf(walled.world.grid.size, walled.animals.cell[slot]) - 2));
  const before = sides();
  walled.live(5);
  expect([new Set(before), sides()]).toEqual([new Set([-1, 1]), before]);
  expect([...walled.world.census.byIsland]).toEqual([
    0,
    ...[-1, 1].map((side) => before.filter((one) => one === side).length),
  ]);
});

test('only animals that roam cross a dry gap, and each crossing is counted', () => {
  const soil = { moisture: { patches: [slab(0, { value: 87.5, width: 2 }), slab(5, { value: 87.5, width: 2 })] } };
  function crossings(dispersal) {
    const { live, world, slots, animals } = pen({ ...IDLERS, dispersal }, { size: [7, 2, 1], soil, founders: 50 });
    const islandOf = (slot) => ({ 0: 1, 1: 1, 5: 2, 6: 2 })[xOf(world.grid.size, animals.cell[slot])];
    const last = slots().map(islandOf);
    let [seen, counted] = [0, 0];
    for (let day = 0; day < 60; day++) {
      live();
      counted += world.islands.crossings[0];
      for (const slot of slots(LIVING)) seen += Number(last[slot] !== (last[slot] = islandOf(slot) ?? last[slot]));
    }
    expect(counted).toBe(seen);
    return counted;
  }
  expect(crossings(0)).toBe(0);
  expect(crossings(1)).toBeGreaterThan(50);
});
