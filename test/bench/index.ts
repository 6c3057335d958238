// `npm run bench` times the engine; `npm run bench -- <name> [arguments]` runs another benchmark of this folder.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const BENCHMARKS = [
  'engine',
  'pause',
  'editing',
  'results-views',
  'results-live',
  'experiment-jobs',
  'experiment-screen',
];

const [name = 'engine', ...rest] = process.argv.slice(2);
if (!BENCHMARKS.includes(name)) {
  console.error(`There is no benchmark called "${name}". Choose from: ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}
const { status } = spawnSync(process.execPath, [join(import.meta.dirname, `${name}.ts`), ...rest], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
