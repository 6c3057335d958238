// A branch is the run that would have had its events from the start.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { withEvents } from '../../../src/params/edits/index.ts';
import { createBranch, readParent } from '../../../src/workbench/run-folder/branch.ts';
import { createRun } from '../../../src/workbench/run-folder/create.ts';
import { ROUGH_EVENTS, roughDesign } from '../../engine/rough-design.ts';
import { changed } from '../../engine/worlds.ts';
import { ROOT, WEAVER } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { fileDigests, newRun, outcomeOf, pauseOn, runHere, runUntil, SMALL, textDigests } from './run-folders.ts';

const eventsAfter = (day) =>
  changed(
    undefined,
    ROUGH_EVENTS.map((event, place) => ({ ...event, day: day + 1 + place, untilDay: day + 6 })),
  );

/** Checks the one against the other, and returns both with the first day that the branch lived. */
async function branchAndWhole(folder, days, options = {}) {
  const before = fileDigests(folder);
  const parent = readParent(folder);
  const events = eventsAfter(parent.day);
  const [branch, whole] = ['branch', 'whole'].map((name) => join(temporaryFolder(), name));
  await createBranch(parent, branch, { events, days });
  let lived = 0;
  const record = await runHere(branch, options, { onLap: (name) => name === 'takeCensus' && lived++ });
  const { seed, outputs } = parent.record;
  createRun(whole, withEvents(parent.document, [...(parent.document.simulation.events ?? []), ...events]), {
    seed,
    outputs,
    days,
  });
  await runHere(whole, options);
  expect(fileDigests(folder)).toEqual(before);
  expect(textDigests(branch)).toEqual(textDigests(whole));
  expect(record).toMatchObject({ branch: { day: parent.day, events: 5, parentCreatedAt: parent.record.createdAt } });
  return { branch, whole, firstDay: record.summary.days - lived + 1 };
}

test.each([
  ['a paused run with the additions', roughDesign(), (folder) => pauseOn(folder, 21), 22],
  ['a finished run of constant weather', SMALL, (folder) => runHere(folder, { days: 17 }), 18],
  ['one with no checkpoint', SMALL, (folder) => runHere(folder, { days: 17, finalCheckpoint: false }), 1],
  ['one that died out', { ...SMALL, everySpecies: { probabilityDeathFromBackground: 0.5 } }, runHere, 1],
])('of %s', async (_, design, run, firstDay) => {
  const folder = newRun(design);
  await run(folder);
  const made = await branchAndWhole(folder, 40);
  expect(outcomeOf(made.branch)).toEqual(outcomeOf(made.whole));
  expect(made.firstDay).toBe(firstDay);
});

test('from an earlier day, with a milder event in place of one that its parent had', async () => {
  const removal = { type: 'remove', species: 'col1', share: '0.8', day: '6' };
  const milder = { ...removal, share: '0.4' };
  const [folder, whole] = [removal, milder].map((event) => newRun(changed(SMALL, { simulation: { events: [event] } })));
  for (const one of [folder, whole]) await runHere(one, { days: 12 });
  const [parent, branch] = [readParent(folder), join(temporaryFolder(), 'branch')];
  const make = (settings) => createBranch(parent, branch, { events: [], days: 12, replaces: 0, ...settings });
  await expect(make({ afterDay: 6 })).rejects.toThrow('replace only an event of its parent that begins after day 6');
  await expect(make({ afterDay: 13 })).rejects.toThrow('cannot be branched after day 13');
  await make({ afterDay: 5, events: [milder] });
  expect(await runHere(branch)).toMatchObject({ status: 'finished', branch: { day: 5, events: 1 } });
  expect(textDigests(branch)).toEqual(textDigests(whole));
  expect(textDigests(branch)).not.toEqual(textDigests(folder));
});

test('of a branch', async () => {
  const folder = newRun();
  await pauseOn(folder, 10);
  expect((await branchAndWhole((await branchAndWhole(folder, 20)).branch, 30)).firstDay).toBe(21);
});

describe('of a branch that has no checkpoint of its own', () => {
  /** The parent is paused on day 10, and its branch has a copy of that checkpoint. */
  async function newBranch(events) {
    const [folder, branch] = [newRun(), join(temporaryFolder(), 'first')];
    await pauseOn(folder, 10);
    await createBranch(readParent(folder), branch, { events: changed(undefined, events), days: 30 });
    return branch;
  }
  const HEAT = { type: 'heat', degrees: 3, day: 12 };

  const ways = {
    'was never started': () => {},
    'stopped at its population limit': async (branch) =>
      expect(await runHere(branch, { maxPopulation: 1 })).toMatchObject({ status: 'population-limit' }),
    'was stopped by force': async (branch) => {
      const crash = () => {
        throw new Error('Stopped.');
      };
      expect(await runUntil(branch, 3, crash)).toMatchObject({ status: 'failed', summary: { days: 10 } });
    },
  };
  test.each(Object.keys(ways))('because it %s', async (way) => {
    const branch = await newBranch([HEAT]);
    await ways[way](branch);
    const made = await branchAndWhole(branch, 30, { maxPopulation: 1e6 });
    expect(outcomeOf(made.branch)).toEqual(outcomeOf(made.whole));
    expect(made.firstDay).toBe(11);
  });

  test('is refused once an event that the checkpoint does not know has been edited', async () => {
    const second = join(temporaryFolder(), 'second');
    await createBranch(readParent(await newBranch([HEAT])), second, { events: eventsAfter(10), days: 30 });
    const file = join(second, 'run_params');
    writeFileSync(file, readFileSync(file, 'utf8').replace('"degrees": "3"', '"degrees": "4"'));
    await expect(runHere(second)).rejects.toThrow(/has been changed.*degrees was 3/);
  });
});

test.each(['paused-study/outputs/paused', 'released-project/outputs/finished', 'ignored-keys'])(
  'of %s, by 0.1.0',
  async (fixture) => {
    const folder = join(temporaryFolder(), 'old');
    cpSync(join(ROOT, 'test/fixtures', fixture), folder, { recursive: true });
    const { day } = readParent(folder);
    expect((await branchAndWhole(folder, day + 12)).firstDay).toBe(day + 1);
  },
);

test('weaver branch takes a list of events, and refuses a bad one with its place and nothing made', async () => {
  const folder = newRun();
  await runHere(folder, { days: 10 });
  const [file, out] = ['events.json', 'out'].map((name) => join(temporaryFolder(), name));
  function branch(text, ...more) {
    writeFileSync(file, text);
    const { status, stderr } = spawnSync(
      process.execPath,
      [WEAVER, 'branch', folder, '--events', file, '--out', out, ...more],
      { encoding: 'utf8' },
    );
    return [status, stderr];
  }
  const heat = (day) => `[\n {"type": "heat", "day": ${day}, "degrees": 5}]`;
  for (const [values, words] of [
    [[heat(10)], /line 2.*reached day 10, so an event cannot begin before day 11/],
    [['[{"type": "remove", "day": 12, "species": "col2", "share": 1}]'], /"col2", which is not an animal species/],
    [['{"type": "heat"}'], /must be a list of events/],
    [[heat(11), '--days', '10'], /cannot end on day 10/],
    [[heat(11), '--out', join(folder, 'inner')], /inside the run/],
  ]) {
    expect(branch(...values)).toEqual([2, expect.stringMatching(words)]);
    expect(existsSync(out)).toBe(false);
  }
  expect(branch(`\uFEFF${heat(11)}\r\n`)).toEqual([0, expect.stringMatching(/finished. Day 20/)]);

  rmSync(out, { recursive: true });
  writeFileSync(
    join(folder, 'run_params'),
    readFileSync(join(folder, 'run_params'), 'utf8').replace('"temperature": "18"', '"temperature": "19"'),
  );
  expect(branch(heat(11))).toEqual([2, expect.stringMatching(/has been changed/)]);
});
