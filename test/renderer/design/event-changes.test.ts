import { expect, test } from 'vitest';
import { shifted } from '../../../src/renderer/design/timeline/events/changes.ts';

const days = { firstDay: 1, lastDay: 100 };
const spell = { day: 40, untilDay: 59, everyDays: 1 };

test('a moved event keeps its length, and neither end leaves the run', () => {
  expect(shifted(spell, 'whole', 500, days)).toMatchObject({ day: 81, untilDay: 100 });
  expect(shifted(spell, 'whole', -500, days)).toMatchObject({ day: 1, untilDay: 20 });
  expect(shifted(spell, 'end', 500, days)).toMatchObject({ day: 40, untilDay: 100 });
});

test('an event that already ends after the last day can only move back', () => {
  const late = { ...spell, untilDay: 120 };
  expect([5, -5].map((by) => shifted(late, 'whole', by, days).day)).toEqual([40, 35]);
});
