// Size by temperature, heat tolerance, and the avoidance of dry soil. Each test fails if its one rule is left out.
import { describe, expect, test } from 'vitest';
import { xOf, cellAt } from '../../src/engine/state/grid.ts';
import { speedOf, voracityOf } from '../../src/engine/state/records.ts';
import { IDLERS, pen, surprise } from './pens.ts';
import { changed, fixedTraits, range, SPRINGTAIL, thermalShift, WORM } from './worlds.ts';

const column = (xPos, value) => ({ type: 'box', xPos, yPos: 0, zPos: 0, width: 1, length: 9, depth: 9, value });

describe('size and temperature', () => {
  /** It molts every day, and each plain molt multiplies its body by 1.3³. */
  const GROWER = changed(IDLERS, {
    ...{ ...fixedTraits({ growth: 1.3 }), B: 3, numberOfInstars: 5, forDensitiesEggSize: 1e-6, forDensitiesGrowth: 9 },
    ...{ voracityCoefficient: 1000, sizePerDegree: -0.03 },
  });
  const PLAIN = 1.3 ** 3;
  const bodies = (more, options, days = 4) => {
    const { live, animals } = pen(changed(GROWER, more), { founders: 1, ...options });
    return range(days).map(() => (live(), animals.body[0]));
  };
  const arrival = {
    founders: 0,
    simulation: { events: [{ type: 'introduce', species: SPRINGTAIL.name, count: 1, stage: 1, day: 1 }] },
  };

  test.each([
    ['hatchlings', {}, {}],
    ['founders with a stage', { founderStage: 1 }, {}],
    ['arrivals', {}, arrival],
  ])('%s that grow up 10 °C warmer become adults of exp(10s) times the mass', (_, more, options) => {
    const [cool, warm] = [15, 25].map((temperature) => bodies(more, { ...options, soil: { temperature } }).at(-1));
    expect([cool / PLAIN ** 4, warm / cool]).toEqual([expect.closeTo(1, 4), expect.closeTo(Math.exp(-0.3), 4)]);
  });

  test('a molt follows the temperature at which its instar began', () => {
    const [first, second, third] = bodies({}, { climate: { temperatures: [15, 25, 15] } });
    const ratios = [first, second / first, third / second].map((ratio) => ratio / PLAIN);
    expect(ratios).toEqual([1, 1, Math.exp(-0.3 / 4)].map((ratio) => expect.closeTo(ratio, 4)));
  });

  test('a molt never makes the body smaller', () => {
    expect(bodies({ sizePerDegree: -0.2 }, { soil: { temperature: 40 } }).at(-1)).toBeCloseTo(1, 4);
  });

  test('an adult needs the plain reserve', () => {
    const needed = (sizePerDegree) => {
      const { live, animals } = pen(changed(GROWER, { sizePerDegree }), { founders: 1, soil: { temperature: 25 } });
      live(4);
      return animals.moltTank[0];
    };
    expect(needed(-0.03)).toBe(needed(0));
  });
});

describe('an animal with a thermal shift', () => {
  const SENSITIVE = changed(IDLERS, {
    ...{
      ...fixedTraits({ pheno: 3 }),
      metabolicScale: 1,
      numberOfInstars: 5,
      forDensitiesEggSize: 1e-6,
      forDensitiesGrowth: 9,
    },
    ...{ voracityCoefficient: 2, sizePerDegree: -0.03, lifespan: 99, coldLimit: 5, heatOptimum: 24, heatLimit: 30 },
  });
  function life(shift, temperatures) {
    const species = shift === undefined ? SENSITIVE : changed(SENSITIVE, thermalShift(shift));
    const weather =
      temperatures.length > 1 ? { climate: { temperatures } } : { soil: { temperature: temperatures[0] } };
    const { world, live, animals } = pen(species, { founders: 1, ...weather });
    const { records, columns } = world.residents;
    return range(12).flatMap(() => {
      live();
      const rates = [voracityOf(records, 0), speedOf(records, 0), columns.searchArea[0], columns.restingCost[0]];
      return [animals.state[0], animals.body[0], animals.tank[0], animals.age[0], ...rates];
    });
  }

  test.each([
    [4, [12]],
    [-4, [27]],
    [4, [12, 20, 4, 27, 18, 3, 29, 22, 9, 16, 30, 15]],
    [-4, [12, 20, 4, 27, 18, 3, 29, 22, 9, 16, 30, 15]],
  ])('of %i °C lives as one without it does at %j °C', (shift, temperatures) => {
    const shifted = life(
      shift,
      temperatures.map((celsius) => celsius + shift),
    );
    expect(shifted).toEqual(life(undefined, temperatures).map((value) => expect.closeTo(value, 4)));
  });

  test('feels a temperature that is not clamped again', () => {
    const { live, deadOf } = pen(changed({ ...IDLERS, heatLimit: 56 }, thermalShift(5)), {
      climate: { temperatures: [60], warming: 9 },
    });
    live();
    expect(deadOf('heat')).toBe(0);
  });

  test('dies of heat by its own shift, so that a heat wave selects for tolerance', () => {
    const varied = changed({ ...IDLERS, restrict: 0, heatLimit: 30 }, thermalShift(-3, 3));
    const { live, slots, animals } = pen(varied, { climate: { temperatures: [15, 31] } });
    const tolerant = slots().filter((slot) => animals.thermalShift[slot] > 1);
    live(2);
    expect(slots()).toEqual(tolerant);
    expect(surprise(tolerant.length, 1000, 0.1587)).toBeLessThan(4);
  });
});

test('each species walks toward moisture by its own dryAvoidance, and by that day’s moisture', () => {
  const walker = { ...IDLERS, edibleFungusSpecies: ['Litter'], dryBelow: 80, founders: 3000 };
  const { world, live, animals } = pen(
    { ...walker, dryAvoidance: 2 },
    {
      ...{ founders: 3000, size: [3, 1, 1], others: [changed(WORM, walker)], model: { maxSteps: 1 } },
      soil: { moisture: { patches: [column(0, 50), column(1, 70), column(2, 100)] } },
      foods: [{ name: 'Litter', start: 1e6, patches: [{ type: 'homogeneous', value: 1 }] }],
      simulation: { events: [{ type: 'drought', day: 1, wetness: 0.9 }] },
    },
  );
  animals.cell.fill(cellAt(world.grid.size, 1, 0, 0), 0, 6000);
  live();
  const inDryCell = (first) => range(3000).filter((i) => xOf(world.grid.size, animals.cell[first + i]) === 0).length;
  const preference = (45 / 80) ** 2;
  expect(surprise(inDryCell(0), 3000, preference / (1 + preference))).toBeLessThan(4);
  expect(surprise(inDryCell(3000), 3000, 0.5)).toBeLessThan(4);
});
