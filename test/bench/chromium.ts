// The bare engine in Chromium's V8 beside Node's: `npm run bench -- chromium [scenario] [days] [rounds]`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { median } from 'd3-array';
import { INLINING_FLAGS } from '../../src/workbench/run-process/resources.ts';
import { readScenario } from '../baseline/scenarios.ts';
import { bundle } from './bundle.ts';
import { inChromium } from './in-chromium.ts';

const [scenario = 'four_islands', days = 200, rounds = 5] = process.argv.slice(2);
const job = { params: JSON.stringify(readScenario(scenario)), days: Number(days) };
const entry = await bundle('bare-engine.ts', 'webworker');

const results = [];
for (let round = 0; round < rounds; round++) {
  const node = JSON.parse(execFileSync(process.execPath, [...INLINING_FLAGS, entry], { input: JSON.stringify(job) }));
  const [one, two] = [await inChromium(entry, job), await inChromium(entry, job, 2)];
  for (const { state } of [one, two]) assert.equal(state, node.state, 'Chromium gave other results than Node.');
  console.log(
    `Node ${node.seconds.toFixed(2)} s; Chromium ${one.version} ${one.seconds.toFixed(2)} s, and on two threads ${two.seconds.toFixed(2)} s`,
  );
  results.push({ node, one, two });
}
const ratio = (of) => median(results, of).toFixed(2);
const byPhase = Object.keys(results[0].node.phases).map(
  (phase) => `${phase} ${ratio(({ node, one }) => one.phases[phase] / node.phases[phase])}`,
);
console.log(`By phase: ${byPhase.join(', ')}`);
console.log(
  `Same results. Chromium over Node: ${ratio(({ node, one }) => one.seconds / node.seconds)}. Two threads over one, in Chromium: ${ratio(({ one, two }) => two.seconds / one.seconds)}`,
);
