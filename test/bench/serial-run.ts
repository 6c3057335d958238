// One run on one thread, with each task timed. serial.ts bundles and starts it.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ThreadCrew } from '../../src/engine/index.ts';
import { readRunParams } from '../../src/params/index.ts';
import { createRun } from '../../src/workbench/run-folder/create.ts';
import { executeRun } from '../../src/workbench/run-process/execute.ts';

const serial = {};
let [whole, shared, sharedInLap, lapStart] = [0, 0, 0, 0];

const { run } = ThreadCrew.prototype;
ThreadCrew.prototype.run = function (task, count, slices) {
  const start = performance.now();
  run.call(this, task, count, slices);
  if (slices > 1) sharedInLap += performance.now() - start;
};

function onLap(name) {
  const now = performance.now();
  if (name !== 'start' && name !== 'lastSave') {
    whole += now - lapStart;
    shared += sharedInLap;
    serial[name] = (serial[name] ?? 0) + now - lapStart - sharedInLap;
  }
  [lapStart, sharedInLap] = [now, 0];
}

const folder = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
try {
  createRun(folder, readRunParams(readFileSync(0)).document, { seed: 1, outputs: 'summary' });
  await executeRun(folder, { threads: 1 }, { onLap });
} finally {
  rmSync(folder, { recursive: true });
}
const percent = (time) => `${((100 * time) / whole).toFixed(1)}%`;
const parts = Object.entries(serial).filter(([, time]) => time > 0.002 * whole);
console.log(
  `  ${percent(whole - shared)} of the days' time is for one thread: ${parts.map(([name, time]) => `${name} ${percent(time)}`).join(', ')}`,
);
