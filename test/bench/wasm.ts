// The engine's busiest kernel in WebAssembly with SIMD, beside the engine's own, in both V8s.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import loadWabt from 'wabt';
import { INLINING_FLAGS } from '../../src/workbench/run-process/resources.ts';
import { readScenario } from '../baseline/scenarios.ts';
import { bundle } from './bundle.ts';
import { inChromium } from './in-chromium.ts';

const source = readFileSync(join(import.meta.dirname, 'steps.wat'), 'utf8');
const wasm = [...(await loadWabt()).parseWat('steps.wat', source).toBinary({}).buffer];
const entry = await bundle('steps-trial.ts', 'webworker');

for (const scenario of ['four_islands', 'forest_floor']) {
  const job = { params: JSON.stringify(readScenario(scenario)), wasm };
  const results = {
    Node: JSON.parse(execFileSync(process.execPath, [...INLINING_FLAGS, entry], { input: JSON.stringify(job) })),
    Chromium: await inChromium(entry, job),
  };
  for (const [v8, { script, wasm, movers, differing }] of Object.entries(results)) {
    assert.equal(differing, 0, 'The two kernels gave other headings.');
    console.log(
      `${scenario}, ${v8}, ${movers} steps: ${script.toFixed(1)} ns each in the engine and ${wasm.toFixed(1)} ns in WebAssembly, ${(wasm / script).toFixed(2)} times`,
    );
  }
}
