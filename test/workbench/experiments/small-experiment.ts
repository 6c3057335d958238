// An experiment whose runs take a fraction of a second each, and the command that runs it. It needs `npm run build`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { releasedText } from '../../params/examples.ts';
import { WEAVER } from '../../serve.ts';

export const RESTRICT = 'world.life.animals[*].restrict';

export const smallStudy = (days = 15) =>
  releasedText('one_island').replace('"runDays": "200"', `"runDays": "${days}"`).replaceAll('"3000"', '"300"');

export const SMALL_DESIGN = {
  replicates: 2,
  seed: 7,
  factors: [
    { parameter: RESTRICT, values: [0.01, 0.99] },
    { parameter: 'connectance', values: [0.25] },
  ],
};

export function writeExperimentFolder(folder, design = SMALL_DESIGN, study = smallStudy()) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'run_params'), study);
  writeFileSync(join(folder, 'experiment.json'), JSON.stringify({ formatVersion: 1, ...design }));
  return folder;
}

/** In a process group of its own, so that a test can kill it together with its runs. */
export function startExperiment(folder, ...flags) {
  const child = spawn(process.execPath, [WEAVER, 'experiment', folder, ...flags], { detached: true });
  let messages = '';
  child.stderr.on('data', (chunk) => (messages += chunk));
  return { pid: child.pid, ended: once(child, 'close').then(([status]) => ({ status, messages })) };
}

export const runExperiment = (...details) => startExperiment(...details).ended;

export const summaryOf = (folder) => readFileSync(join(folder, 'summary.csv'), 'utf8');

export const rowsOf = (text) => Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
