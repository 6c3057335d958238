// What a run costs beyond its days: as a whole process, and as one of an experiment's.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, range, sum } from 'd3-array';
import { ROOT, WEAVER } from '../serve.ts';
import { runExperiment, smallStudy, writeExperimentFolder } from '../workbench/experiments/small-experiment.ts';

const RUNS = 200;
const home = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
const since = (start) => (performance.now() - start) / 1000;
try {
  for (const example of ['one_island', 'four_islands', 'forest_floor']) {
    const times = range(11).map((round) => {
      const start = performance.now();
      const options = ['--days', '1', '--seed', '1', '--out', join(home, `${example} ${round}`)];
      execFileSync(process.execPath, [WEAVER, 'run', join(ROOT, 'resources/examples', example), ...options], {
        stdio: 'ignore',
      });
      return since(start);
    });
    console.log(`One day of ${example}, as a whole process: ${median(times).toFixed(3)} s`);
  }

  const folder = writeExperimentFolder(
    join(home, 'experiment'),
    { replicates: RUNS, seed: 1, factors: [] },
    smallStudy(15),
  );
  const start = performance.now();
  const { status, messages } = await runExperiment(folder, '--jobs', '1');
  const whole = since(start);
  assert.equal(status, 0, messages);
  const days = sum(
    range(1, RUNS + 1),
    (run) => JSON.parse(readFileSync(join(folder, `runs/${run}/run.json`), 'utf8')).summary.seconds,
  );
  console.log(
    `${RUNS} small runs on one job: ${whole.toFixed(1)} s, of which ${((whole - days) / RUNS).toFixed(3)} s a run is beyond its days`,
  );
} finally {
  rmSync(home, { recursive: true });
}
