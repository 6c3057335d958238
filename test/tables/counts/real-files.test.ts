import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCellTable } from '../../../src/tables/cell-table.ts';
import { guessLayout } from '../../../src/tables/counts/guess.ts';
import { isComplete, readCounts } from '../../../src/tables/counts/import.ts';
import { findSheet, openTableFile } from '../../../src/tables/table-file.ts';
import { dayOfIsoDate } from '../../../src/tables/time/calendar.ts';

const folder = join(import.meta.dirname, '../../../../shared/observed');

test('six tables as researchers saved them give the values in their index', async ({ skip }) => {
  skip(!existsSync(folder), 'The real tables are not beside the project, in ../shared/observed.');
  const index = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'));
  expect(index).toHaveLength(6);
  for (const { file, sheet, shape, headerRow, columns, firstTime, lastTime, times, expected } of index) {
    const table = readCellTable(findSheet(await openTableFile(readFileSync(join(folder, file))), sheet ?? '').contents);
    const guess = guessLayout(table).layout;
    expect(guess, file).toMatchObject({ shape, headingRow: headerRow });
    expect(guess.labelRows.time ?? guess.roles.indexOf('time') + 1, file).toBe(columns.time.row ?? columns.time);

    const roleOf = (column) =>
      Object.keys(columns).find((role) => [columns[role]].flat().includes(column) || column >= columns[role].from);
    const roles = guess.roles.map((_, column) => roleOf(column + 1) ?? 'ignored');
    const layout = { ...guess, roles, labelRows: { ...guess.labelRows, replicate: columns.replicate.row } };
    const answers = {
      dayZero: firstTime,
      dateOrder: file.includes('mdy') ? 'mdy' : 'dmy',
      unit: 'count',
      blankLabels: 'leave-out',
      absentRows: 'not-counted',
      repeatedRows: 'replicates',
    };
    const reading = readCounts(table, layout, answers);
    expect(isComplete(reading, answers), `${file} ${reading.problem}`).toBe(true);

    const dayOf = (date) => dayOfIsoDate(date) - dayOfIsoDate(firstTime);
    const days = new Set(reading.counts.map(({ day }) => day));
    expect([Math.min(...days), Math.max(...days)], file).toEqual([0, dayOf(lastTime)]);
    // Two dates of the Daphnia have no temperature, and so are left out.
    expect(days.size, file).toBe(file.includes('daphnia') ? times - 2 : times);
    for (const { species, time, treatment, n, missing, sum } of expected) {
      const cells = reading.counts.filter(
        (row) => row.species === species && row.day === dayOf(time) && row.treatment === (treatment ?? ''),
      );
      const known = cells.filter(({ count }) => count !== null);
      expect([known.length, cells.length - known.length], `${file} ${species}`).toEqual([n, missing]);
      expect(known.reduce((total, { count }) => total + count, 0)).toBeCloseTo(sum, 6);
    }
  }
});
