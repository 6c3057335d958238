import { expect, test } from 'vitest';
import { inUnit, sizeClasses } from '../../src/analysis/census.ts';
import { realSizeOf } from '../../src/params/real-size.ts';

test('50 animals on 20 × 10 cells of 1 cm are 2,500 per m², and a day without a record stays a gap', () => {
  const real = realSizeOf({ size: { width: 20, length: 10, depth: 7 }, cellMillimetres: 10 });
  expect(inUnit([50, 0, NaN], real)).toEqual([2500, 0, null]);
  expect(inUnit([50, 0, NaN], undefined)).toEqual([50, 0, null]);
});

test('juvenile instars are pooled, adults never are, and a day without animals has no shares', () => {
  const instars = [10, 20, 5, 5, 20, 40].map((count) => [count, 0]);
  expect(sizeClasses(instars, 2)).toEqual([
    { label: 'Instars 1–2', counts: [30, 0], shares: [30, null] },
    { label: 'Instars 3–5', counts: [30, 0], shares: [30, null] },
    { label: 'Adults', counts: [40, 0], shares: [40, null] },
  ]);
  expect(sizeClasses(instars.slice(4)).map(({ label }) => label)).toEqual(['Instar 1', 'Adults']);
  expect(sizeClasses([[3]])).toEqual([{ label: 'Adults', counts: [3], shares: [100] }]);
});
