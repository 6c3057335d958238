import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeRunParams } from '../../src/params/index.ts';
import { readResults } from '../../src/workbench/results/database.ts';
import { WEAVER } from '../serve.ts';

/** Runs a study on one thread, and returns what `read` makes of its results. Nothing of the run is kept. */
export function readOneRun(document, seed, read) {
  const folder = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
  try {
    writeFileSync(join(folder, 'run_params'), writeRunParams(document));
    const out = join(folder, 'run');
    const flags = ['--seed', String(seed), '--threads', '1', '--outputs', 'summary', '--out', out];
    execFileSync(process.execPath, [WEAVER, 'run', folder, ...flags], { stdio: 'pipe' });
    return readResults(out, read);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** `3` or `1-20` as a list of seeds. */
export function seedsOf(text) {
  const [first, last = first] = text.split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
