// The share of a day that only one thread can do: `npm run bench -- serial [scenario…]`.
import { execFileSync } from 'node:child_process';
import { readScenario } from '../baseline/scenarios.ts';
import { bundle } from './bundle.ts';

const asked = process.argv.slice(2);
const entry = await bundle('serial-run.ts', 'node');
for (const name of asked.length > 0 ? asked : ['four_islands_rich', 'forest_floor']) {
  console.log(name);
  execFileSync(process.execPath, [entry], {
    input: JSON.stringify(readScenario(name)),
    stdio: ['pipe', 'inherit', 'inherit'],
  });
}
