import { expect, test } from 'vitest';
import { greatestAmount, settledAmount } from '../../../src/analysis/life/food-amounts.ts';
import { countMoistCells } from '../../../src/analysis/life/proposals.ts';

const study = (food, events = []) => ({
  foods: [{ start: 0, supply: 0, decay: 0, ...food }],
  events,
  simulation: { days: 500 },
});

test('a supplied food rises to its settled amount, and feedings add up', () => {
  const litter = { supply: 0.3, decay: 0.1 };
  expect(settledAmount(litter)).toBeCloseTo(3);
  expect(greatestAmount(study(litter), 0, 10)).toBeCloseTo(30);
  expect(greatestAmount(study({ ...litter, start: 5 }), 0, 10)).toBe(50);
  const feeding = { type: 'feed', food: 0, mg: 20, day: 1, untilDay: 15, everyDays: 14 };
  expect([10, 0].map((cells) => greatestAmount(study({}, [feeding]), 0, cells))).toEqual([40, 0]);
});

test('cells under an obstacle, or outside the patches of a food, are not counted', () => {
  const box = (x, width) => [{ type: 'box', value: 1, x, y: 0, z: 0, width, length: 10, depth: 1 }];
  const soil = { size: { width: 10, length: 10, depth: 1 }, moisture: box(0, 8), obstacles: box(0, 2) };
  expect([countMoistCells(soil), countMoistCells(soil, box(5, 5))]).toEqual([60, 30]);
});
