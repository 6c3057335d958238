import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { sortedFounderEvents } from '../../src/engine/state/founder-log.ts';
import { breaches } from '../../src/engine/observe/invariants.ts';
import { savedArrays } from '../../src/engine/state/saving.ts';
import { box, startWorld, waitForHelpers } from './worlds.ts';

function digestOf(world) {
  // Threads log the founders' meetings in any order, and this puts them in one.
  sortedFounderEvents(world.founderLog, world.founderLog.length[0]);
  const hash = createHash('sha256');
  for (const array of [...savedArrays(world), world.census.states, world.census.links]) hash.update(array);
  return hash.digest('hex');
}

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

async function history(design, days, options) {
  const { world, crew, live } = startWorld(design, { spareBytes: 2 ** 28, ...options });
  waitForHelpers(crew);
  const digests = [];
  let growthsAfterHelp = 0;
  while (world.today.day < days && world.slots < 2_400_000) {
    const [{ version }, { helped }] = [world.layout, crew];
    live();
    if (helped > 0 && world.layout.version > version) growthsAfterHelp++;
    digests.push(digestOf(world));
  }
  await crew.dismiss();
  return { world, digests, growthsAfterHelp };
}

test('helper threads change nothing in any day’s world, even while its columns grow under them', async () => {
  const design = { soil: box(24, 24, 16), founders: 12_000 };
  const alone = await history(design, 14, { threads: 1 });
  const helped = await history(design, 14, { threads: 3, prepare: shortenColumns });
  expect(helped.growthsAfterHelp).toBeGreaterThan(2);
  expect(helped.digests).toEqual(alone.digests);
  expect([...breaches(helped.world)]).toEqual([]);
});

test.runIf(import.meta.env.MODE === 'long')(
  'nor when the animals outgrow the columns’ real first length',
  async () => {
    const design = { soil: { ...box(40, 40, 20), maxK: 0.3 }, founders: 120_000 };
    const alone = await history(design, 40, { threads: 1, spareBytes: 2 ** 32 });
    const helped = await history(design, 40, { threads: 2, spareBytes: 2 ** 32 });
    expect(helped.world.animals.state.length).toBeGreaterThan(2 ** 21);
    expect(helped.digests).toEqual(alone.digests);
  },
  600_000,
);
