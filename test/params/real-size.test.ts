import { expect, test } from 'vitest';
import { realSizeOf, toCells, toCentimetres, toCount, toPerSquareMetre } from '../../src/params/real-size.ts';

const size = { width: 40, length: 100, depth: 7 };

test('a soil of 20 × 50 cm is a tenth of a square metre, at any depth', () => {
  const real = realSizeOf({ size, cellMillimetres: 5 });
  expect([toCentimetres(40, real), toCells(50, real)]).toEqual([20, 100]);
  expect([toPerSquareMetre(300, real), toCount(3000, real)]).toEqual([3000, 300]);
});

test('a soil without a side for its cells has no real size', () => {
  expect(realSizeOf({ size })).toBeUndefined();
});
