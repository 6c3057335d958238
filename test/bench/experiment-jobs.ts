// How much sooner an experiment ends on two jobs than on one: whole command, runs of four_islands.
// Run `npm run build`, then `node test/bench/experiment-jobs.ts [runs] [pairs]` on a quiet machine.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exampleText } from '../params/examples.ts';
import { runExperiment, summaryOf, writeExperimentFolder } from '../workbench/experiments/small-experiment.ts';

const [RUNS, PAIRS] = [Number(process.argv[2] ?? 6), Number(process.argv[3] ?? 3)];
const TARGET = 1.8;

async function timed(jobs) {
  const folder = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
  try {
    writeExperimentFolder(folder, { replicates: RUNS, seed: 1, factors: [] }, exampleText('four_islands'));
    const start = performance.now();
    const { status, messages } = await runExperiment(folder, '--jobs', String(jobs));
    const seconds = (performance.now() - start) / 1000;
    assert.equal(status, 0, messages);
    return { seconds, summary: summaryOf(folder) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const ratios = [];
for (let pair = 0; pair < PAIRS; pair++) {
  const [one, two] = [await timed(1), await timed(2)];
  assert.equal(two.summary, one.summary);
  ratios.push(one.seconds / two.seconds);
  console.log(`${RUNS} runs: ${one.seconds.toFixed(1)} s on one job, ${two.seconds.toFixed(1)} s on two`);
}
ratios.sort((a, b) => a - b);
const median = (ratios[(PAIRS - 1) >> 1] + ratios[PAIRS >> 1]) / 2;
console.log(
  `Two jobs are ${median.toFixed(2)} times as fast, which ${median >= TARGET ? 'meets' : 'MISSES'} the target of ${TARGET}`,
);
