// Exports of real loggers and weather services. They are other people's data, and are read where they lie.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { read } from './tables.ts';

const folder = join(import.meta.dirname, '../../../../shared/loggers');
const CAUSES = { 'hobo_header_only.txt': /has no readings/, 'ghcn_long_tenths.csv': /long form.*column 2.*"TMAX"/ };

test('every real file gives its listed means, or is refused for its cause', ({ skip }) => {
  skip(!existsSync(folder), 'The real logger files are not beside the project, in ../shared/loggers.');
  const listed = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'));
  expect(listed).toHaveLength(24);
  for (const { file, column, unit, refuse, firstDay, lastDay, daysWithData, means } of listed) {
    const bytes = readFileSync(join(folder, file));
    if (refuse === 'must') {
      expect(() => read(bytes, column), file).toThrow(CAUSES[file]);
      continue;
    }
    const found = read(bytes, column, { unit });
    const dates = Object.keys(found.means);
    expect([dates[0], dates.at(-1), dates.length], file).toEqual([firstDay, lastDay, daysWithData]);
    expect([unit, undefined], file).toContain(found.table.columns[column - 1].unit);
    for (const date in means) expect(Math.abs(found.means[date] - means[date]), `${file} ${date}`).toBeLessThan(6e-5);
  }
}, 60_000);
