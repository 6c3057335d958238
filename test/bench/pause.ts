// How long Pause takes in four_islands, from the request until the run's process has gone, and what the checkpoints of
// a run left alone cost it. It needs `npm run build`.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { forkRunProcess, launchRun } from '../../src/workbench/runs/launch.ts';
import { ROOT, WEAVER } from '../serve.ts';

const folder = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
const weaver = (words, timeout = undefined) =>
  json(spawn(process.execPath, [WEAVER, ...words, '--json', '--timings'], { timeout }).stdout);

try {
  await weaver(['run', join(ROOT, 'resources/examples/four_islands'), '--seed', '1', '--days', '1', '--out', folder]);
  for (let day = 25; day <= 200; day += 35) {
    let asked;
    const run = launchRun(forkRunProcess(join(ROOT, 'dist')), folder, { days: 1_000_000 }, (progress) => {
      if (asked || progress.day < day) return;
      asked = { ...progress, time: performance.now() };
      run.pause();
    });
    await run.ended;
    const milliseconds = Math.round(performance.now() - asked.time);
    console.log(`Pause on day ${asked.day}, with ${asked.animals} animals and eggs: ${milliseconds} ms`);
  }

  // The time limit pauses it, so the last of its checkpoints is that pause's.
  const { seconds } = (await weaver(['resume', folder], 25_000)).timings;
  const total = Object.values(seconds).reduce((sum, part) => sum + part);
  console.log(`Checkpoints took ${((100 * seconds.checkpoints) / total).toFixed(1)}% of ${total.toFixed(0)} s`);
} finally {
  rmSync(folder, { recursive: true });
}
