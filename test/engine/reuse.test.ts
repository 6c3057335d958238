// A world that is built in the memory of a finished one has no trace of it.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { offerForReuse } from '../../src/engine/state/reuse.ts';
import { digestsOf, firstDifference } from './histories.ts';
import { randomDesigns } from './random-worlds.ts';
import { realisticDesign } from './rough-design.ts';
import { startWorld } from './worlds.ts';

function run(design, lastDay, options) {
  const { world, live } = startWorld(design, { spareBytes: 2 ** 24, ...options });
  const days = [];
  for (; world.today.day < lastDay && world.census.animals < 5000; days.push(digestsOf(world))) live();
  return { world, days };
}

const arraysIn = (value, path = '') =>
  ArrayBuffer.isView(value)
    ? [[path, value]]
    : Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([name, part]) =>
        arraysIn(part, `${path}.${name}`),
      );
const contentsOf = (world) => new Map(arraysIn(world).map(([path, array]) => [path, Buffer.copyBytesFrom(array)]));

function expectNoTrace(first, second, lastDay) {
  let empty;
  const alone = run(second, lastDay, { seed: 2, prepare: (world) => (empty = contentsOf(world)) });
  const earlier = run(first, lastDay).world;
  const [study, studyText, arrays] = [earlier.study, JSON.stringify(earlier.study), new Map(arraysIn(earlier))];
  offerForReuse(earlier);
  const prepare = (world) =>
    expect(
      [...contentsOf(world)].filter(([path, bytes]) => !bytes.equals(empty.get(path))).map(([path]) => path),
    ).toEqual([]);
  const after = run(second, lastDay, { seed: 2, prepare });
  expect(firstDifference(alone.days, after.days)).toBeUndefined();
  expect([after.world === earlier, JSON.stringify(study)]).toEqual([true, studyText]);
  return arraysIn(after.world).flatMap(([path, array]) => (arrays.get(path) === array ? [] : path));
}

test('another seed of a study has the same columns, and gives the same days as in a new process', () => {
  const replaced = expectNoTrace(realisticDesign(), realisticDesign(), 30);
  expect(replaced.filter((path) => !/^\.(kinds|foods\.\d\.sites|founderLog\.events)/.test(path))).toEqual([]);
});

test('any world gives the same days after any other', async () => {
  const holds = (first, second) => void expectNoTrace(first, second, 8);
  await fc.assert(fc.property(randomDesigns, randomDesigns, holds), {
    seed: 3,
    numRuns: import.meta.env.MODE === 'long' ? 300 : 15,
    endOnFailure: true,
  });
}, 300_000);
