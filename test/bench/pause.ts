// How long Pause takes, until the run says that it has stopped and until its process has gone. It needs `npm run build`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { forkRunProcess, launchRun } from '../../src/workbench/run-process/launch.ts';
import { readScenario } from '../baseline/scenarios.ts';
import { ROOT, WEAVER } from '../serve.ts';

for (const [scenario, animals] of Object.entries({ four_islands: 60_000, four_islands_rich: 1_000_000 })) {
  const folder = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
  try {
    const out = join(folder, 'run');
    writeFileSync(join(folder, 'run_params'), JSON.stringify(readScenario(scenario)));
    execFileSync(
      process.execPath,
      [WEAVER, 'run', folder, '--seed', '1', '--days', '1', '--outputs', 'summary', '--out', out],
      { stdio: 'ignore' },
    );
    let asked, stopped;
    // A report comes as a day begins, so the request waits for a whole day.
    const run = launchRun(forkRunProcess(join(ROOT, 'dist')), out, { days: 200 }, (progress) => {
      if (progress.isSaving) stopped = performance.now();
      if (asked || progress.animals < animals) return;
      asked = { ...progress, time: performance.now() };
      run.pause();
    });
    await run.ended;
    const [answer, whole] = [stopped, performance.now()].map((time) => Math.round(time - asked.time));
    console.log(`Pause at ${asked.animals} animals and eggs: stopped after ${answer} ms, and saved after ${whole} ms`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
