// The engine's speed and memory, from whole `weaver run` processes: `npm run bench -- engine [part…]`.
// The parts are speed, dry, threads, writing and checkpoints. One more, manual, takes minutes and some 10 GB, and runs only when named.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from 'd3-array';
import { readScenario } from '../baseline/scenarios.ts';

const WEAVER = join(import.meta.dirname, '../../bin/weaver.js');
const SEEDS = [1, 2, 3];
/** The examples have these off, and the parts that ask for all outputs need them. */
const PER_ANIMAL_FILES = { saveConstitutiveTraits: 'true', animalsEachDayPeriodicity: '100' };

function variant(example, soil = {}, simulation = {}) {
  const study = readScenario(example);
  Object.assign(study.world.soil, soil);
  Object.assign(study.simulation, PER_ANIMAL_FILES, simulation);
  return study;
}

const lean = variant('four_islands');
const rich = variant('four_islands_rich');

function animalRows(folder) {
  const daily = readdirSync(join(folder, 'animals_each_day_end')).map((name) => join('animals_each_day_end', name));
  let rows = 0;
  for (const name of ['animal_constitutive_traits.txt', ...daily]) {
    const bytes = readFileSync(join(folder, name));
    for (let at = bytes.indexOf('\n'); (at = bytes.indexOf(10, at + 1)) >= 0;) rows++;
  }
  return rows;
}

function run(study, { seed = 1, threads = undefined, outputs = 'summary', countRows = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
  try {
    writeFileSync(join(folder, 'run_params'), JSON.stringify(study));
    const flags = [
      '--seed',
      seed,
      '--outputs',
      outputs,
      '--json',
      '--timings',
      ...(threads ? ['--threads', threads] : []),
    ];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, [WEAVER, 'run', folder, ...flags.map(String)], {
      encoding: 'utf8',
    });
    const wall = (performance.now() - start) / 1000;
    if (!stdout) throw new Error(stderr);
    const result = JSON.parse(stdout);
    const rows = countRows ? animalRows(join(folder, study.simulation.outputDirectory)) : 0;
    return { ...result, wall, rows, perAnimalDay: wall / result.animalDays };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const round = (number, digits = 2) => Number(number.toFixed(digits));

function print(runs) {
  const columns = (describe) =>
    Object.fromEntries(Object.entries(runs).map(([name, result]) => [name, describe(result)]));
  console.table(
    columns(({ status, days, wall, animalDays, peak, timings }) => ({
      status: `${status}, day ${days}`,
      seconds: round(wall),
      'M animal-days': round(animalDays / 1e6),
      'M animal-days/s': round(animalDays / wall / 1e6),
      'peak animals': peak,
      'peak MB': round(timings.peakBytes / 1e6, 0),
    })),
  );
  console.log('Seconds by phase');
  console.table(
    columns(({ timings }) =>
      Object.fromEntries(Object.entries(timings.seconds).map(([phase, time]) => [phase, round(time)])),
    ),
  );
}

const PARTS = {
  speed() {
    const [small, large] = [run(lean, { threads: 1 }), run(rich, { threads: 1 })];
    print({
      'four_islands, 1 thread': small,
      'four_islands, 2 threads': run(lean, { threads: 2 }),
      'rich, 1 thread': large,
      'rich, 2 threads': run(rich, { threads: 2 }),
    });
    const bytes = (large.timings.peakBytes - small.timings.peakBytes) / (large.peak - small.peak);
    console.log(`Bytes for each extra animal: ${round(bytes, 0)}`);
    console.log(`Time per animal-day, rich / four_islands: ${round(large.perAnimalDay / small.perAnimalDay)}`);
  },

  dry() {
    const wide = variant('four_islands', { dimensions: { depth: '10', length: '160', width: '160', cellSize: '1' } });
    const ratios = SEEDS.map((seed) => run(wide, { seed, threads: 1 }).wall / run(lean, { seed, threads: 1 }).wall);
    console.log(`Time with ten times the dry cells / four_islands: ${round(median(ratios))}`);
  },

  threads() {
    const studies = {
      'one_island, 60 days': variant('one_island', {}, { runDays: '60' }),
      one_island: variant('one_island'),
      four_islands: lean,
    };
    for (const [name, study] of Object.entries(studies)) {
      const ratios = SEEDS.map((seed) => run(study, { seed }).wall / run(study, { seed, threads: 1 }).wall);
      console.log(`Time on the default threads / on one, ${name}: ${round(median(ratios))}`);
    }
  },

  writing() {
    const study = variant('four_islands', {}, { runDays: '100', animalsEachDayPeriodicity: '1' });
    const secondsOf = ({ timings }) =>
      timings.seconds.outputs + (timings.seconds.checkpoints ?? 0) + timings.seconds.lastSave;
    const [all, summary] = [run(study, { threads: 1, outputs: 'all', countRows: true }), run(study, { threads: 1 })];
    const rate = all.rows / (secondsOf(all) - secondsOf(summary));
    console.log(`Per-animal rows written and synced: ${round(all.rows / 1e6)} M, at ${round(rate / 1e6)} M a second`);
  },

  checkpoints() {
    const { wall, timings } = run(variant('four_islands', { maxK: '0.2', minK: '0.02' }, { runDays: '700' }), {
      outputs: 'all',
    });
    console.log(
      `Share of a ${round(wall, 0)} s run with all outputs spent on checkpoints along the way: ${round((100 * (timings.seconds.checkpoints ?? 0)) / wall, 1)}%`,
    );
  },

  manual() {
    print({ manual_world: run(variant('manual_world')) });
  },
};

const asked = process.argv.slice(2);
for (const part of asked.length > 0 ? asked : ['speed', 'dry', 'threads', 'writing', 'checkpoints']) {
  if (!Object.hasOwn(PARTS, part))
    throw new Error(`Unknown part "${part}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  PARTS[part]();
}
