// How long Pause takes in four_islands, from the request until the run's process has gone. The later the day, the more
// text there is that may not have reached the disk. It needs `npm run build`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { forkRunProcess, launchRun } from '../../src/workbench/run-process/launch.ts';
import { ROOT, WEAVER } from '../serve.ts';

const EXAMPLE = join(ROOT, 'resources/examples/four_islands');

for (const day of [30, 180]) {
  const folder = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
  try {
    execFileSync(process.execPath, [WEAVER, 'run', EXAMPLE, '--seed', '1', '--days', '1', '--out', folder], {
      stdio: 'ignore',
    });
    let asked;
    const run = launchRun(forkRunProcess(join(ROOT, 'dist')), folder, { days: 220 }, (progress) => {
      if (asked || progress.day < day) return;
      asked = { ...progress, time: performance.now() };
      run.pause();
    });
    await run.ended;
    const milliseconds = Math.round(performance.now() - asked.time);
    console.log(`Pause on day ${asked.day}, with ${asked.animals} animals and eggs: ${milliseconds} ms`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
