import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Purpose, Random } from '../../../src/engine/math/random.ts';
import { isFrameDay } from '../../../src/workbench/run-process/outputs/frames.ts';
import { fileStems } from '../../../src/workbench/run-folder/output-names.ts';
import { writeTextFile } from '../../../src/workbench/run-process/outputs/text-file.ts';
import { range } from '../../engine/worlds.ts';
import { temporaryFolder } from '../../temporary-folder.ts';

function written(values, add) {
  const path = join(temporaryFolder(), 'file.txt');
  writeTextFile(path, (file) => values.forEach((value, index) => (add(file, value, index), file.endRow())));
  return readFileSync(path, 'utf8').split('\n').slice(0, -1);
}

test('a float is written to seven digits, as toPrecision rounds it', () => {
  const random = new Random().key(1, 0, Purpose.Patches).open(0);
  const anyBits = new Float32Array(Int32Array.from(range(50_000), () => random.bits()).buffer);
  const usual = range(200_000).map(() => 10 ** (16 * random.uniform() - 9) * (random.below(2) ? 1 : -1));
  const aroundPowers = range(20).flatMap((power) => range(41).map((i) => 10 ** (power - 10) * (1 + (i - 20) * 3e-8)));
  const values = Float32Array.from([...anyBits, ...usual, ...aroundPowers, 0, -0, 0.5, 100, 1.0000005, Infinity]);
  const lines = written(values, (file, _, index) => file.float(values, index));
  const isRight = (line, value) =>
    Number.isFinite(value)
      ? Number(line) === Number(value.toPrecision(7)) && /^-?(0|[1-9]\d*)(\.\d*[1-9])?(e[+-]\d+)?$/.test(line)
      : line === 'NA';
  expect(lines).toHaveLength(values.length);
  expect(lines.filter((line, index) => !isRight(line, values[index]))).toEqual([]);
});

test('a whole number is written in full', () => {
  const values = [
    -1,
    2 ** 31 - 1,
    2 ** 31,
    2 ** 53 - 1,
    ...range(13).flatMap((power) => [10 ** power - 1, 10 ** power]),
  ];
  expect(written(values, (file, value) => file.integer(value))).toEqual(values.map(String));
});

test('a row longer than the buffer comes out whole', () => {
  const fields = range(9000).map((index) => `${'ñ🕷'.repeat(30)}${index}`);
  const [line] = written([fields], (file) => fields.forEach((field) => file.text(field)));
  expect(line === fields.join('\t')).toBe(true);
});

test('snapshots get names that every file system takes and tells apart', () => {
  const names = ['moisture', 'Moisture', '../a b', 'con.x', 'ácaro'];
  expect(fileStems(names)).toEqual(['moisture', 'Moisture_2', '___a_b', 'con_x', 'ácaro']);
});

test('frames thin out as a run goes on', () => {
  expect(range(51).filter(isFrameDay)).toEqual([0, 5, 10, 15, 20, 30, 40, 50]);
  expect(range(1_000_001).filter(isFrameDay).length).toBeLessThan(300);
});
