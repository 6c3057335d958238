import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WEAVER } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';

function counts(text, ...words) {
  const file = join(temporaryFolder(), 'counts.csv');
  writeFileSync(file, text);
  return spawnSync(process.execPath, [WEAVER, 'counts', file, ...words], { encoding: 'utf8' });
}

test('plain headings need no flag, and what was assumed is stated', () => {
  const { status, stdout, stderr } = counts('treatment,species,Day 0,Day 14\nwarm,Acari,3,NA\n', '--json');
  const row = { treatment: 'warm', replicate: null, species: 'Acari', stage: 'animals' };
  expect(JSON.parse(stdout).rows).toEqual([
    { ...row, day: 0, count: 3 },
    { ...row, day: 14, count: null },
  ]);
  expect([status, stderr]).toEqual([0, expect.stringContaining('1 cell is blank or NA')]);
});

test('it names the flags that it needs, and then uses them', () => {
  const text = 'site;soil;date;Acari per m2;Ants per m2\nA;wet;4/5/2024;1000;3\n';
  const columns = ['--treatment', 'site,2', '--count', '4-5'];
  expect(counts(text, ...columns)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/--day-zero.*--date-order dmy.*--unit per-m2/s),
  });
  const answers = '--day-zero 2024-05-01 --date-order dmy --unit per-m2 --area 20'.split(' ');
  const names = ['--name', 'Acari per m2=a + b', '--name', 'Ants per m2=', '--stage-of', 'Acari per m2=adults'];
  expect(counts(text, ...columns, ...answers, ...names).stdout).toBe(
    'treatment,replicate,day,species,stage,count,area\n"A, wet",,3,a + b,adults,2,20\n',
  );
});
