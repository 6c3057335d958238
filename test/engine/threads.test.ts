import { once } from 'node:events';
import { expect, test } from 'vitest';
import { breaches } from '../../src/engine/observe/invariants.ts';
import { claim } from '../../src/engine/threads/jobs.ts';
import { box, startWorld } from './worlds.ts';
import { realisticDesign } from './rough-design.ts';
import { digestsOf, firstDifference, history } from './histories.ts';

/** Gives each column that can grow a first length of a few entries, in place of some millions. */
function shortenColumns(table) {
  for (const [name, column] of Object.entries(table)) {
    if (!ArrayBuffer.isView(column)) {
      if (typeof column === 'object' && column !== null) shortenColumns(column);
    } else if (column.buffer.growable && name !== 'events') {
      const { maxByteLength } = column.buffer;
      table[name] = new column.constructor(
        new SharedArrayBuffer(16 * column.BYTES_PER_ELEMENT, { maxByteLength }),
        0,
        16,
      );
    }
  }
}

const CROWDED = { soil: box(24, 24, 16), founders: 12_000 };

test('helper threads change nothing in any day’s world, even while its columns grow under them', async () => {
  const alone = await history(CROWDED, 14, { threads: 1 });
  const helped = await history(CROWDED, 14, { threads: 3, prepare: shortenColumns });
  expect(firstDifference(alone.days, helped.days)).toBeUndefined();
  expect([...breaches(helped.world)]).toEqual([]);
  expect(helped.growthsAfterHelp).toBeGreaterThan(2);
});

test('nor with every optional rule', async () => {
  const [alone, helped] = [
    await history(realisticDesign(40), 41, { threads: 1 }),
    await history(realisticDesign(40), 41, { threads: 3 }),
  ];
  expect(firstDifference(alone.days, helped.days)).toBeUndefined();
  expect([...breaches(helped.world)]).toEqual([]);
  expect(helped.helped).toBeGreaterThan(0);
});

test.runIf(import.meta.env.MODE === 'long')(
  'nor when the animals outgrow the columns’ real first length',
  async () => {
    const design = { soil: { ...box(40, 40, 20), maxK: 0.3 }, founders: 120_000 };
    const alone = await history(design, 40, { threads: 1, spareBytes: 2 ** 32 });
    const helped = await history(design, 40, { threads: 2, spareBytes: 2 ** 32 });
    expect(firstDifference(alone.days, helped.days)).toBeUndefined();
    expect(helped.world.animals.state.length).toBeGreaterThan(2 ** 21);
  },
  600_000,
);

test('a difference is named by its first day and array', () => {
  const { world, live } = startWorld({});
  live();
  const before = digestsOf(world);
  world.animals.tank[3] *= 2;
  expect(firstDifference([before, before], [before, digestsOf(world)])).toBe('day 2: animals.tank');
});

test('a helper of another build stands aside', async () => {
  const { crew, live } = startWorld(CROWDED, { threads: 2, buildId: 'before the update' });
  const [{ worker }] = crew.helpers;
  worker.ref();
  expect(await once(worker, 'exit')).toEqual([0]);
  live(8);
  expect(crew.helped).toBe(0);
});

test('a helper that dies in a slice ends the day with an error', () => {
  const { crew, live } = startWorld(CROWDED, { threads: 2 });
  const { board, helpers, runSlice } = crew;
  // As a helper does before it runs a slice.
  crew.runSlice = (...values) => {
    if (!helpers[0].isBusy[0] && claim(board)) helpers[0].isBusy[0] = 1;
    runSlice.apply(crew, values);
  };
  void helpers[0].worker.terminate();
  expect(() => live(8)).toThrow(/threads died/);
});
