import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { TRAIT_KEYS, writeRunParams } from '../../src/params/index.ts';
import { documentOf, range } from '../engine/worlds.ts';
import { WEAVER } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import { has, outcomeOf, SMALL, smallWith, textDigests, undisturbed } from '../workbench/run-process/run-folders.ts';

function project(design = SMALL) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'run_params'), writeRunParams(documentOf(design)));
  return folder;
}

function start(cwd, ...words) {
  const child = spawn(process.execPath, [WEAVER, ...words], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const heard = { stdout: '', stderr: '' };
  for (const name in heard) child[name].on('data', (chunk) => (heard[name] += chunk));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, ...heard })) };
}

const weaver = (cwd, ...words) => start(cwd, ...words).ended;

test('with no argument it runs ./run_params, leaves it alone, and records the seed it drew', async () => {
  const folder = project(smallWith({ runDays: 5 }));
  const before = readFileSync(join(folder, 'run_params'), 'utf8');
  expect(await weaver(folder, 'run')).toEqual({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/finished. Day 5/),
  });
  expect(readFileSync(join(folder, 'run_params'), 'utf8')).toBe(before);
  expect((await weaver(folder, 'run', 'outputs/one_island/run_params', '--out', 'again')).status).toBe(0);
  expect(textDigests(join(folder, 'again'))).toEqual(textDigests(join(folder, 'outputs/one_island')));
});

test('flags override run_params, --json prints one object, and resume extends the run', async () => {
  const folder = project(smallWith({ seed: 1 }));
  const first = await weaver(folder, ...'run . --seed 7 --days 9 --threads 2 --out a/b --json'.split(' '));
  const summary = JSON.parse(first.stdout);
  expect(Object.keys(summary).join(' ')).toBe('status seed days seconds animalDays births kills peak fungi species');
  expect(summary).toMatchObject({ status: 'finished', seed: 7, days: 9 });
  expect(Object.keys(summary.species[0].meanTraits)).toEqual(TRAIT_KEYS);
  expect(summary).toEqual(JSON.parse(readFileSync(join(folder, 'a/b/run.json'), 'utf8')).summary);

  expect(await weaver(folder, 'resume', 'a/b', '--days', '3')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/reached day 9/),
  });
  const second = await weaver(folder, ...'resume a/b --days 53 --json --timings'.split(' '));
  expect([second.status, JSON.parse(second.stdout).timings.seconds.forage > 0]).toEqual([0, true]);
  expect(outcomeOf(join(folder, 'a/b'))).toEqual(await undisturbed());
});

test('runs started together in one project each get a folder', async () => {
  const folder = project();
  const runs = await Promise.all(range(3).map(() => weaver(folder, ...'run --days 1 --outputs summary'.split(' '))));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(readdirSync(join(folder, 'outputs')).sort()).toEqual(['one_island', 'one_island_2', 'one_island_3']);
  expect(has(folder, 'outputs/one_island/animal_constitutive_traits.txt')).toBe(false);
});

describe('the exit status', () => {
  test('is 0 for a run that dies out', async () => {
    const folder = project({ ...SMALL, everySpecies: { probabilityDeathFromBackground: 1 } });
    const { status, stdout } = await weaver(folder, 'run', '--json');
    expect([status, JSON.parse(stdout).status]).toEqual([0, 'extinct']);
  });

  test('is 1 at the population limit, until resume raises it', async () => {
    const folder = project(smallWith({ maxPopulation: 300 }));
    const { status, stderr } = await weaver(folder, ...'run --seed 7 --out run'.split(' '));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Raise the limit/)]);
    expect((await weaver(folder, ...'resume run --max-population 1000000'.split(' '))).status).toBe(0);
    expect(outcomeOf(join(folder, 'run'))).toEqual(await undisturbed());
  });

  test.for(['SIGINT', 'SIGTERM'])(
    'is 1 for a run that %s pauses, and for resuming it while it goes on',
    async (signal, { skip }) => {
      skip(process.platform === 'win32', 'Windows has no signal that a process can answer');
      const folder = project({ ...smallWith({ runDays: 1_000_000 }), animals: [] });
      const { child, ended } = start(folder, ...'run --out run --outputs summary --json'.split(' '));
      await once(child.stderr, 'data');
      const second = await weaver(folder, 'resume', 'run');
      expect([second.status, second.stderr]).toEqual([1, expect.stringMatching(/already running/)]);
      child.kill(signal);
      const { status, stdout } = await ended;
      expect([status, JSON.parse(stdout).status, has(folder, 'run/checkpoint')]).toEqual([1, 'paused', true]);
    },
  );

  test.each([
    ['run absent', /no file or folder at absent/],
    ['run hot', /line \d+.*temperature/is],
    ['run escaping', /could lead out of the project/],
    ['run --out .', /never overwrites/],
    ['run --out hot', /is a file, not a folder/],
    ['run --seed 1.5', /whole number/],
    ['run --days 0', /whole number/],
    ['run --threads 0', /whole number/],
    ['run --outputs some', /summary, all/],
    ['run --fast', /unknown option/],
    ['resume .', /not a run's folder/],
  ])('is 2 for `weaver %s`, which writes nothing', async (command, message) => {
    const folder = project();
    writeFileSync(join(folder, 'hot'), writeRunParams(documentOf({ soil: { temperature: 99 } })));
    writeFileSync(join(folder, 'escaping'), writeRunParams(documentOf(smallWith({ outputDirectory: '../out' }))));
    expect(await weaver(folder, ...command.split(' '))).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(readdirSync(folder).sort()).toEqual(['escaping', 'hot', 'run_params']);
  });
});

test('it runs under a limit on address space, as some clusters set', ({ skip }) => {
  skip(process.platform !== 'linux', 'only Linux enforces that limit');
  const command = [
    '-c',
    'ulimit -v 4000000 && exec "$@"',
    'sh',
    process.execPath,
    WEAVER,
    'run',
    '--threads',
    '2',
    '--json',
  ];
  const { stdout, stderr } = spawnSync('sh', command, { cwd: project(smallWith({ runDays: 5 })), encoding: 'utf8' });
  expect(stdout, stderr).toMatch(/"status":"finished"/);
});
