// The ways in which a run ends, and what may not change its results.
import { describe, expect, test, vi } from 'vitest';
import { ThreadCrew } from '../../../src/engine/threads/crew.ts';
import { insistOnHelp } from '../../engine/histories.ts';
import { box, changed, everywhere, fixedTraits, FUNGUS, SPRINGTAIL } from '../../engine/worlds.ts';
import { fileDigests, has, newRun, outcomeOf, pauseOn, query, readTable } from './run-folders.ts';
import { runHere, runUntil, SMALL, smallWith, textDigests, undisturbed } from './run-folders.ts';

const lastDay = (folder) => readTable(folder, 'extendedDailySummary.txt').at(-1).day;

test('a seed gives the same files and rows on 1, 2 and 3 threads, and another seed gives others', async () => {
  const design = {
    ...smallWith({ runDays: 12, animalsEachDayPeriodicity: 6 }),
    soil: box(24, 22, 16),
    founders: 10_000,
  };
  const { mock } = vi.spyOn(ThreadCrew.prototype, 'growTo');
  async function outcome(threads, seed) {
    const folder = newRun(design, { seed });
    await runUntil(folder, 1, () => insistOnHelp(mock.contexts.at(-1)), { threads });
    return outcomeOf(folder);
  }
  const alone = await outcome(1, 1);
  expect(Math.min(alone.summary.births, alone.summary.kills)).toBeGreaterThan(0);
  expect(await outcome(2, 1)).toEqual(alone);
  expect(await outcome(3, 1)).toEqual(alone);
  expect([...new Set(mock.contexts)].map(({ helped }) => helped > 0)).toEqual([false, true, true]);
  const { files } = await outcome(1, 2);
  const same = Object.keys(files).filter((path) => /(txt|mtx)$/.test(path) && files[path] === alone.files[path]);
  expect(same).toEqual(['Matrices/nodesMatrix.txt']);
});

test('summary outputs leave out the large files and change nothing else', async () => {
  const folder = newRun(SMALL, { outputs: 'summary' });
  await runHere(folder);
  const whole = await undisturbed();
  const kept = ['Matrices/predationOnSpecies.txt', 'extendedDailySummary.txt'];
  expect(outcomeOf(folder)).toEqual({
    ...whole,
    files: Object.fromEntries(kept.map((path) => [path, whole.files[path]])),
  });
});

test('run_params can switch off each per-animal file', async () => {
  const off = { animalsEachDayPeriodicity: 0, saveConstitutiveTraits: false, saveIntermidiateVolumes: false };
  const folder = newRun(smallWith({ runDays: 2, ...off }));
  await runHere(folder);
  expect(Object.keys(textDigests(folder)).filter((path) => !path.startsWith('Matrices'))).toEqual([
    'extendedDailySummary.txt',
  ]);
});

test.each([
  ['fungus alone', { animals: [] }],
  ['nothing at all', { animals: [], fungi: [] }],
])('a world of %s runs to its end, paused or not', async (_, life) => {
  const design = { ...SMALL, ...life };
  const folder = newRun(design);
  expect((await pauseOn(folder, 7)).status).toBe('paused');
  const days = [];
  expect((await runHere(folder, {}, { onProgress: ({ day }) => days.push(day) })).status).toBe('finished');
  expect([days[0], lastDay(folder)]).toEqual([7, 53]);
  expect(outcomeOf(folder)).toEqual(await undisturbed(design));
});

test('a run ends on the day its last animal dies, and stays ended', async () => {
  const folder = newRun({
    ...SMALL,
    everySpecies: { ...fixedTraits({ pheno: 4 }), probabilityDeathFromBackground: 1 },
  });
  const record = await runHere(folder);
  expect(record).toMatchObject({ status: 'extinct', reason: 'The last animal died on day 3.', summary: { days: 3 } });
  expect(record.summary.species[0]).toEqual({ name: 'ara1', population: 0 });
  const before = fileDigests(folder);
  expect((await runHere(folder, { days: 100 })).status).toBe('extinct');
  expect(fileDigests(folder)).toEqual(before);
});

describe('a run that outgrows the computer stops on a whole day', () => {
  test('and goes on with more memory', async () => {
    const design = { ...smallWith({ runDays: 30, animalsEachDayPeriodicity: 15 }), soil: { ...box(4, 3, 2), maxK: 2 } };
    const folder = newRun(design);
    const { status, reason, summary } = await runHere(folder, { memoryBytes: 300_000 });
    expect([status, reason]).toEqual([
      'population-limit',
      expect.stringMatching(`^After day ${summary.days} .* more memory`),
    ]);
    expect(lastDay(folder)).toBe(summary.days);
    await runHere(folder);
    expect(outcomeOf(folder)).toEqual(await undisturbed(design));
  });

  test('where one clutch would have billions of eggs', async () => {
    const giant = changed(SPRINGTAIL, {
      ...fixedTraits({ body_size: 1e-5, growth: 2 }),
      ...{ numberOfInstars: 16, forDensitiesGrowth: 1, assignedForReproduction: 0, keepForSurv: 0 },
    });
    const folder = newRun({ ...SMALL, animals: [giant] });
    const { status, summary } = await runHere(folder, { memoryBytes: 2 ** 24 });
    expect([status, lastDay(folder)]).toEqual(['population-limit', summary.days]);
    expect(query(folder, 'SELECT max(day) AS day FROM census')).toEqual([{ day: summary.days }]);
    expect(has(folder, 'Matrices/predationOnSpecies.txt')).toBe(true);
  });

  test('and is refused where it cannot even start', async () => {
    await expect(runHere(newRun(), { memoryBytes: 1000 })).rejects.toThrow(/memory/);
  });
});

describe('a mass too large to compute fails the run, and is named', () => {
  test('a founder’s', async () => {
    const giant = changed(SPRINGTAIL, { ...fixedTraits({ growth: 2 }), numberOfInstars: 100, forDensitiesGrowth: 1 });
    const { status, reason } = await runHere(newRun({ ...SMALL, animals: [giant] }));
    expect([status, reason]).toEqual(['failed', expect.stringMatching(/^On day 0 the biomass of col1 is too large/)]);
  });

  test('a fungus’s, later on', async () => {
    const folder = newRun({
      ...SMALL,
      fungi: [changed(FUNGUS, { patches: everywhere(1), NORMALIZATION_B: 720, maxRScale: 1e30 })],
    });
    const { status, reason } = await runHere(folder);
    expect([status, reason]).toEqual([
      'failed',
      expect.stringMatching(/^On day 1 the biomass of Fungus_X is too large/),
    ]);
    expect(lastDay(folder)).toBe(0);
  });
});

test('a fault in mid-day leaves every day before it to be seen', async () => {
  const folder = newRun();
  const { status } = await runUntil(folder, 4, () => expect.unreachable());
  expect([status, lastDay(folder)]).toEqual(['failed', 3]);
  expect(query(folder, 'SELECT max(day) AS day FROM census')).toEqual([{ day: 3 }]);
});
