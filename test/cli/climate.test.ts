import { spawnSync } from 'node:child_process';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WEAVER } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';

function fileOf(text) {
  const file = join(temporaryFolder(), 'logger.csv');
  writeFileSync(file, text);
  return file;
}
const climate = (...words) => spawnSync(process.execPath, [WEAVER, 'climate', ...words], { encoding: 'utf8' });

const FILE = 'Time;Soil °F;Air\n01/02/2021 22:00;41;1\n01/02/2021 23:00;50;2\n02/02/2021 00:00;32;-999\n';

test('prints every day with a reading, and says how it read the dates', () => {
  const file = fileOf(FILE);
  const { status, stdout, stderr } = climate(file, '--column', '2', '--unit', 'F', '--json');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/read as day, month, year.*--date-order/)]);
  expect(JSON.parse(stdout)).toEqual({
    days: [
      { date: '2021-02-01', celsius: 7.5, readings: 2 },
      { date: '2021-02-02', celsius: 0, readings: 1 },
    ],
  });
  expect(climate(file, '--column', '2', '--date-order', 'mdy')).toMatchObject({
    stdout: 'date\tcelsius\treadings\n2021-01-02\t7.5\t2\n2021-02-02\t0\t1\n',
    stderr: '',
  });
});

test('without a column it lists them', () => {
  expect(climate(fileOf(FILE))).toMatchObject({
    status: 0,
    stdout:
      'column 1 (Time): date or time\ncolumn 2 (Soil °F): 3 readings, 32 to 50 °F\ncolumn 3 (Air): 2 readings, 1 to 2\n',
  });
});

test('what it would have to guess, and a file that is too large, exit with 2', () => {
  const refused = (message) => ({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(climate(fileOf(FILE), '--column', '3')).toMatchObject(refused(/no unit for column 3.*--unit/));
  const file = fileOf('01/02/2021;5\n');
  expect(climate(file, '--column', '2', '--unit', 'C')).toMatchObject(refused(/Say which with --date-order/));
  truncateSync(file, 201 * 2 ** 20);
  expect(climate(file)).toMatchObject(refused(/201 MB, and the limit is 200 MB/));
});
