// Times the engine's wheel and steps.wat on every resident of a real day. wasm.ts bundles and starts it.
import { liveOneDay, populate } from '../../src/engine/day.ts';
import { Purpose, Random } from '../../src/engine/math/random.ts';
import { forgetWheels, lookAround, readyWheel, spin } from '../../src/engine/phases/wheel.ts';
import { sliceStart } from '../../src/engine/slices.ts';
import { cellOf, speciesOf } from '../../src/engine/state/records.ts';
import { createEmptyWorld } from '../../src/engine/world.ts';
import { readRunParams } from '../../src/params/index.ts';

const [DAY, REPEATS, FIRST_FREE] = [100, 300, 2048 + 256 * 256];
const crew = {
  run(task, count, slices) {
    for (let slice = 0; slice < slices; slice++)
      task(sliceStart(count, slices, slice), sliceStart(count, slices, slice + 1), slice);
  },
};

function stepsInScript(integers, draws, headings) {
  forgetWheels();
  for (let mover = 0, seen = 0; mover < headings.length; mover++) {
    const cell = integers[mover << 2];
    const guild = integers[(mover << 2) | 1];
    if (cell !== seen) lookAround((seen = cell));
    headings[mover] = spin(guild, draws[(mover << 1) | 1] * readyWheel(guild, cell));
  }
}

function trial(world, wasm) {
  const { grid, guilds, residents, sites, today } = world;
  const random = new Random().key(1, DAY, Purpose.Step);
  const movers = new ArrayBuffer(16 * today.living);
  const [integers, draws] = [new Int32Array(movers), new Float64Array(movers)];
  for (let seat = 0; seat < today.living; seat++) {
    integers.set([cellOf(residents.records, seat), guilds.bySpecies[speciesOf(residents.records, seat)]], 4 * seat);
    draws[2 * seat + 1] = random.once(seat);
  }

  // Copying the state in is not timed: an engine built on this would keep it there.
  const memory = new WebAssembly.Memory({ initial: 2048 });
  let free = FIRST_FREE;
  const place = (array) => {
    const at = free;
    new array.constructor(memory.buffer, at, array.length).set(array);
    free += 16 * Math.ceil(array.byteLength / 16);
    return at;
  };
  new Int32Array(memory.buffer, 128).set(grid.offsets);
  const headings = new Uint8Array(today.living);
  const [first, out, siteOf] = [integers, headings, Int32Array.from(grid.siteOf)].map(place);
  const appeal = place(sites.byGuild.appeal.subarray(0, (sites.last + 1) * guilds.count));
  const { steps } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(wasm)), { host: { memory } })
    .exports;

  const kernels = {
    script: () => stepsInScript(integers, draws, headings),
    wasm: () => steps(first, first + movers.byteLength, out, siteOf, appeal, guilds.count),
  };
  const times = { script: [], wasm: [] };
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const [name, kernel] of Object.entries(kernels)) {
      const start = performance.now();
      kernel();
      times[name].push(performance.now() - start);
    }
  }
  const nanoseconds = (all) => (1e6 * all.sort((a, b) => a - b)[REPEATS / 2]) / today.living;
  const differing = new Uint8Array(memory.buffer, out, today.living).filter(
    (heading, at) => heading !== headings[at],
  ).length;
  return { script: nanoseconds(times.script), wasm: nanoseconds(times.wasm), movers: today.living, differing };
}

function work({ params, wasm }) {
  const world = createEmptyWorld(readRunParams(params).study, 1, { spareBytes: 2e10, followFounders: false });
  populate(world, crew);
  let result;
  while (!result)
    liveOneDay(world, crew, (phase) => phase === 'survey' && world.today.day === DAY && (result = trial(world, wasm)));
  return result;
}

if (globalThis.postMessage) onmessage = ({ data }) => postMessage(work(data.job));
else console.log(JSON.stringify(work(JSON.parse(await new Response(process.stdin).text()))));
