// What a fit costs beyond the days that it simulates, and how long the litter boxes take.
// Run `npm run bench -- fits [overhead] [memory] [litter-boxes]` on a quiet Linux machine.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readRunParams } from '../../src/params/index.ts';
import { ROOT } from '../serve.ts';
import {
  count,
  DEATHS,
  runFit,
  SMALL_FIT,
  SMALL_STUDY,
  startFit,
  writeFitFolder,
} from '../workbench/fits/small-fit.ts';

const LITTER_BOXES = join(ROOT, '../shared/fits/litter_boxes');
const verdict = (value, limit) => `${value < limit ? 'meets' : 'MISSES'} the target of ${limit}`;

async function seconds(folder, jobs) {
  const start = performance.now();
  const { status, messages } = await runFit(folder, '--jobs', String(jobs));
  assert.equal(status, 0, messages);
  return (performance.now() - start) / 1000;
}

const ONE_TREATMENT = { ...SMALL_FIT, keep: 50, treatments: [] };

/** With counts of day 0 alone, no day is simulated. The difference between two fits leaves out the command's start. */
async function overhead(folder) {
  const box = readRunParams(readFileSync(join(ROOT, 'test/baseline/scenarios/litter_box.json'))).document;
  for (const [name, study] of Object.entries({ 'a tiny study': SMALL_STUDY, 'a litter box': box })) {
    const species = study.world.life.animals[0].name;
    const parameters = [{ parameter: DEATHS.replace('col1', species), min: 0, max: 0.1 }];
    const timed = (generations) => {
      const design = { ...ONE_TREATMENT, parameters, generations };
      return seconds(
        writeFitFolder(join(folder, name + generations), design, [count('', 0, 80, { species })], study),
        1,
      );
    };
    const [short, long] = [await timed(2), await timed(12)];
    // They differ by 1,000 trials, so the seconds are the milliseconds of one.
    console.log(
      `A trial of ${name} takes ${(long - short).toFixed(1)} ms without days, which ${verdict(long - short, 5)}`,
    );
  }
}

function megabytesOf(pid) {
  const read = (name) => readFileSync(`/proc/${pid}/${name}`, 'utf8');
  const children = read(`task/${pid}/children`).split(' ').filter(Boolean);
  return [Number(/VmRSS:\s+(\d+)/.exec(read('status'))[1]) / 1024, ...children.flatMap(megabytesOf)];
}

async function memory(folder) {
  writeFitFolder(folder, { ...ONE_TREATMENT, generations: 100 }, [count('', 0, 80), count('', 2, 70)]);
  const { pid, ended } = startFit(folder, '--jobs', '1');
  const samples = [];
  const timer = setInterval(() => {
    try {
      samples.push(megabytesOf(pid));
    } catch {
      // A process ended while it was being read.
    }
  }, 200);
  assert.equal((await ended).status, 0);
  clearInterval(timer);
  for (const [process, name] of ['command', 'run process'].entries()) {
    const byFifth = Map.groupBy(samples, (_, index) => Math.floor((5 * index) / samples.length));
    const peaks = [...byFifth.values()].map((some) => Math.round(Math.max(...some.map((one) => one[process] ?? 0))));
    console.log(`Peak memory of the ${name} in each fifth of 10,050 trials: ${peaks.join(', ')} MB`);
  }
  const megabytes = readdirSync(folder).reduce((total, name) => total + statSync(join(folder, name)).size, 0) / 1e6;
  console.log(
    `The folder has ${(megabytes / 10.05).toFixed(2)} MB for each 1,000, which ${verdict(megabytes / 10.05, 5)}`,
  );
}

async function litterBoxes(folder) {
  if (!existsSync(LITTER_BOXES)) return console.log(`Skipped the litter boxes: ${LITTER_BOXES} is absent.`);
  cpSync(LITTER_BOXES, folder, { recursive: true });
  const minutes = (await seconds(folder, 2)) / 60;
  console.log(`The litter boxes take ${minutes.toFixed(1)} minutes on two jobs, which ${verdict(minutes, 5)}`);
}

const PARTS = { overhead, memory, 'litter-boxes': litterBoxes };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  const folder = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
  await PARTS[name](folder).finally(() => rmSync(folder, { recursive: true }));
}
