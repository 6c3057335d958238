// The two programs, each run as a whole process on the same file. Both print the same JSON summary.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WEAVER } from '../serve.ts';
import { compileBaseline } from './compile.ts';
import { readScenario } from './scenarios.ts';

const PAINTED_PATCHES = ['sphere', 'box', 'homogeneous'];

function refuseOtherPatches({ world: { soil, life, climate } }) {
  const lists = [
    soil.moisture.patches,
    soil.obstacles,
    climate?.warmPatches,
    ...life.fungi.map(({ patches }) => patches),
  ];
  const other = lists.flatMap((list) => list ?? []).find(({ type }) => !PAINTED_PATCHES.includes(type));
  if (other) throw new Error(`The baseline has no "${other.type}" patch, only ${PAINTED_PATCHES.join(', ')}.`);
}

function timed(name, study, commandIn) {
  const folder = mkdtempSync(join(tmpdir(), 'weaver-baseline-'));
  try {
    const file = join(folder, 'run_params');
    writeFileSync(file, JSON.stringify(study));
    const [command, ...values] = commandIn(file, folder).map(String);
    const start = performance.now();
    const { status, signal, stdout, stderr } = spawnSync(command, values, { encoding: 'utf8' });
    const wall = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`The ${name} failed (${signal ?? status}): ${stderr?.trim().slice(-600)}`);
    return { ...JSON.parse(stdout), wall };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each function runs the scenario with a seed, and returns its summary with the seconds that it took as `wall`. */
export function programsFor(scenario, { days, threads = 1 }) {
  const study = readScenario(scenario);
  if (days) study.simulation.runDays = String(days);
  refuseOtherPatches(study);
  const executable = compileBaseline();
  const flags = ['--threads', threads, '--outputs', 'summary', '--json', '--timings'];
  return {
    days: Number(study.simulation.runDays),
    engine: (seed) =>
      timed('engine', study, (file, folder) => [
        ...[process.execPath, WEAVER, 'run', file],
        ...['--seed', seed, '--out', join(folder, 'run'), ...flags],
      ]),
    baseline: (seed) => timed('baseline', study, (file) => [executable, file, seed]),
  };
}
