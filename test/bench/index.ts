// `npm run bench` times the engine, alone and beside the C++ baseline. `npm run bench -- <name> [arguments]` runs one
// benchmark of this folder.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const BENCHMARKS = [
  'engine',
  'baseline',
  'serial',
  'many-worlds',
  'chromium',
  'fixed-costs',
  'pause',
  'editing',
  'logger',
  'templates',
  'observed',
  'woodland',
  'results-views',
  'results-live',
  'experiment-jobs',
  'experiment-screen',
  'fits',
];

function run(name, values = []) {
  if (!BENCHMARKS.includes(name)) {
    console.error(`There is no benchmark called "${name}". Choose from: ${BENCHMARKS.join(', ')}.`);
    process.exit(2);
  }
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, `${name}.ts`), ...values], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

const [name, ...rest] = process.argv.slice(2);
if (name) run(name, rest);
else for (const usual of ['engine', 'baseline']) run(usual);
