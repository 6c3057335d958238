// Runs a world day by day, and tells where two such runs first differ.
import { createHash } from 'node:crypto';
import { sortedFounderEvents } from '../../src/engine/state/founder-log.ts';
import { savedArrays } from '../../src/engine/state/saving.ts';
import { BACK, UNCLAIMED } from '../../src/engine/threads/jobs.ts';
import { startWorld } from './worlds.ts';

export function digestsOf(world) {
  // Threads log the founders' meetings in any order, and this puts them in one.
  sortedFounderEvents(world.founderLog, world.founderLog.length[0]);
  const census = Object.entries(world.census).filter(([, array]) => ArrayBuffer.isView(array));
  const arrays = [...savedArrays(world), ...census.map(([name, array]) => ({ name: `census.${name}`, array }))];
  return Object.fromEntries(arrays.map(({ name, array }) => [name, createHash('sha1').update(array).digest('hex')]));
}

export function firstDifference(days, otherDays) {
  for (let day = 0; day < Math.max(days.length, otherDays.length); day++) {
    const [one = {}, other = {}] = [days[day], otherDays[day]];
    const name = Object.keys({ ...one, ...other }).find((name) => one[name] !== other[name]);
    if (name) return `day ${day + 1}: ${name}`;
  }
}

/** Holds the leading thread back until a helper has taken a slice, so that helpers take part however slow they are. */
export function insistOnHelp(crew) {
  const { board, helpers, runSlice } = crew;
  const nap = new Int32Array(new SharedArrayBuffer(4));
  crew.runSlice = (task, count, slices, slice) => {
    while (helpers.length > 0 && Atomics.load(board, UNCLAIMED) > 0 && Atomics.load(board, BACK) === slices)
      Atomics.wait(nap, 0, 0, 1);
    runSlice.call(crew, task, count, slices, slice);
  };
}

export async function history(design, lastDay, options) {
  const { world, crew, live } = startWorld(design, { spareBytes: 2 ** 28, ...options });
  insistOnHelp(crew);
  const days = [];
  let growthsAfterHelp = 0;
  while (world.today.day < lastDay && world.slots < 2_400_000) {
    const [{ version }, { helped }] = [world.layout, crew];
    live();
    if (helped > 0 && world.layout.version > version) growthsAfterHelp++;
    days.push(digestsOf(world));
  }
  await crew.dismiss();
  return { world, days, growthsAfterHelp, helped: crew.helped };
}
