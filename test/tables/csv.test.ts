import { expect, test } from 'vitest';
import { readOwnCsv, withDecimalComma, writeCsv } from '../../src/tables/csv.ts';

test('a stored table is written again with semicolons and decimal commas, and its text stays text', () => {
  const stored = writeCsv([['warm, wet', '=A1', 'v1.5', -0.25, 1.5e-7, 12, null]], { missing: 'NA' });
  const rows = readOwnCsv(stored).map((cells) => cells.map(withDecimalComma));
  expect(writeCsv(rows, { delimiter: ';' })).toBe(`"warm, wet";'=A1;v1.5;-0,25;1,5e-7;12;NA\n`);
});
