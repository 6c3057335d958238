// Is the thousandth world of a process as fast as its first? `npm run bench -- many-worlds`
import { execFileSync } from 'node:child_process';
import { median } from 'd3-array';
import { readScenario } from '../baseline/scenarios.ts';
import { bundle } from './bundle.ts';

const entry = await bundle('many-worlds-run.ts', 'node');
const input = JSON.stringify(readScenario('woodland'));
const nanoseconds = (earlierWorlds) =>
  Number(execFileSync(process.execPath, [entry, String(earlierWorlds)], { input }));
const pairs = [1, 2, 3].map(() => [nanoseconds(0), nanoseconds(999)]);
for (const [first, last] of pairs)
  console.log(`first world ${first.toFixed(0)} ns an animal-day, thousandth ${last.toFixed(0)}`);
console.log(`Thousandth over first: ${median(pairs, ([first, last]) => last / first).toFixed(2)}`);
