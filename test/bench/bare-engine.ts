// The engine with no files, for Node or for a web worker. chromium.ts bundles and starts it.
import { liveOneDay, populate } from '../../src/engine/day.ts';
import { sliceStart } from '../../src/engine/slices.ts';
import { activate, active } from '../../src/engine/state/active.ts';
import { fixedColumn } from '../../src/engine/state/columns.ts';
import * as jobs from '../../src/engine/threads/jobs.ts';
import { createEmptyWorld } from '../../src/engine/world.ts';
import { readRunParams } from '../../src/params/index.ts';

const { LAYOUT_VERSION, UNCLAIMED, UNFINISHED } = jobs;

/** The app's own crew needs Node's threads. This one keeps the same board with web workers. */
function webCrew(world, ports) {
  const board = fixedColumn(Int32Array, jobs.BOARD_LENGTH);
  for (const port of ports) port.postMessage(board);
  let sent = -1;
  return {
    run(task, count, slices) {
      const runSlice = (slice) => task(sliceStart(count, slices, slice), sliceStart(count, slices, slice + 1), slice);
      if (slices === 1 || ports.length === 0) {
        for (let slice = 0; slice < slices; slice++) runSlice(slice);
        return;
      }
      if (sent !== world.layout.version)
        for (const port of ports) port.postMessage(sent < 0 ? world : jobs.growthOf(world));
      sent = world.layout.version;
      jobs.postTask(board, world, task, count, slices);
      for (let front = 0; jobs.claim(board); Atomics.sub(board, UNFINISHED, 1)) runSlice(front++);
      for (let left; (left = Atomics.load(board, UNFINISHED)) > 0;)
        if (jobs.staysAt(board, UNFINISHED, left)) Atomics.wait(board, UNFINISHED, left);
    },
  };
}

async function help(port) {
  const messages = new ReadableStream({
    start: (queue) => void (port.onmessage = ({ data }) => queue.enqueue(data)),
  }).getReader();
  const receive = async () => (await messages.read()).value;
  const board = await receive();
  for (;;) {
    if (jobs.staysAt(board, UNCLAIMED, 0)) Atomics.wait(board, UNCLAIMED, 0);
    while (jobs.claim(board)) {
      if (!active.world) activate(await receive());
      while (active.world.layout.version !== board[LAYOUT_VERSION]) jobs.catchUpWith(active.world, await receive());
      jobs.runLastSlice(board, active.world);
      if (Atomics.sub(board, UNFINISHED, 1) === 1) Atomics.notify(board, UNFINISHED);
    }
  }
}

function lead({ params, days }, ports) {
  const start = performance.now();
  const world = createEmptyWorld(readRunParams(params).study, 1, { spareBytes: 2e10, followFounders: false });
  const crew = webCrew(world, ports);
  const phases = {};
  let last = start;
  const ended = (phase) => (phases[phase] = (phases[phase] ?? 0) - last + (last = performance.now()));
  populate(world, crew);
  ended('start');
  for (let day = 0; day < days; day++) liveOneDay(world, crew, ended);
  const state = [world.nextId, ...world.census.populations, ...world.census.biomass, ...world.census.fungi].join();
  return { seconds: (performance.now() - start) / 1000, phases, state };
}

if (globalThis.postMessage)
  onmessage = ({ data, ports }) => (data.job ? postMessage(lead(data.job, ports)) : help(ports[0]));
else console.log(JSON.stringify(lead(JSON.parse(await new Response(process.stdin).text()), [])));
