import { expect, test } from 'vitest';
import { filledDaysOfRun, readFilledDays, writeFilledDays } from '../../src/params/filled-days.ts';

test('filled days are read as they were written, and other text is refused', () => {
  expect(writeFilledDays(readFilledDays('3,12 - 14'))).toBe('3, 12-14');
  for (const text of ['', '0', '5-3', 'May']) expect(readFilledDays(text)).toBeUndefined();
});

test('they repeat with the daily list, within the days asked for', () => {
  const climate = { temperatures: Array(10).fill(5), filledDays: '3, 6-8' };
  expect(writeFilledDays(filledDaysOfRun(climate, 7, 26))).toBe('7-8, 13, 16-18, 23, 26');
  expect(filledDaysOfRun({ filledDays: '3' }, 0, 26)).toEqual([]);
});
