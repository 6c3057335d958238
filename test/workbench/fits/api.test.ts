import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { simulatedSeries } from '../../../src/analysis/fitting/simulated-counts.ts';
import { withValue, writeRunParams } from '../../../src/params/index.ts';
import { Fit } from '../../../src/workbench/fits/fit.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { endless, openWorkbench, until } from '../page-end.ts';
import { SMALL_COUNTS, SMALL_FIT, SMALL_STUDY, writeFitFolder } from './small-fit.ts';

async function openProject() {
  const project = join(temporaryFolder(), 'study');
  mkdirSync(project);
  writeFileSync(join(project, 'run_params'), writeRunParams(SMALL_STUDY));
  const page = openWorkbench(join(project, '..'));
  await page.call('projects.open', project);
  return { ...page, project };
}

async function runInFull({ call, heard }, document) {
  const id = await call('runs.start', document, { outputs: 'summary' });
  await until(() => heard('runEnded').some((ending) => ending.id === id));
  const [stages] = (await call('results.stages', id)).species;
  return (stage) => [...stages[stage]];
}

test('a page makes a fit, watches it, adds generations, opens a trial and uses its values', async () => {
  const page = await openProject();
  const { call, heard, project } = page;
  const design = { ...SMALL_FIT, generations: 1 };
  expect(await call('fits.preview', SMALL_STUDY, design, SMALL_COUNTS)).toMatchObject({
    problems: [],
    runs: { trials: 120, predictions: 60 },
  });
  await expect(call('fits.create', 'a', SMALL_STUDY, design, [])).rejects.toThrow('no such treatment');
  const name = await call('fits.create', 'Año 1', SMALL_STUDY, design, SMALL_COUNTS);
  expect([await call('fits.list'), await call('fits.result', name)]).toEqual([['Año 1'], undefined]);
  const progressWhen = (holds) => until(() => call('fits.progress', name).then((now) => holds(now) && now));

  await call('fits.start', name, 1);
  await progressWhen(({ activity }) => activity === 'idle');
  const result = await call('fits.result', name);
  expect(result).toMatchObject({
    isFinal: true,
    heldOut: [{ species: 'col1', points: 1 }],
    predictions: { length: 4 },
  });
  const used = await call('fits.withValues', name, withValue(SMALL_STUDY, ['world', 'soil', 'maxK'], '0.5'));
  const { probabilityDeathFromBackground, founders } = used.world.life.animals[0];
  expect([+probabilityDeathFromBackground, +founders]).toEqual(result.kept[result.typicalSet].values);
  expect([used.world.soil.maxK, used.simulation]).toEqual(['0.5', SMALL_STUDY.simulation]);

  const fit = new Fit(join(project, 'fits', name));
  fit.scan();
  const { trial } = result.kept[0];
  const { counts } = fit.generations.answers()[trial - 1];
  const census = await runInFull(page, await call('fits.trialStudy', name, trial, 'mild'));
  expect([census('adults')[0] + census('juveniles')[0], census('juveniles')[6]]).toEqual(counts.slice(0, 2));

  const question = await call('fits.question', name, (await call('fits.basis', name)).document);
  expect(question.fit.sets).toEqual(result.kept.map(({ weight, values }) => ({ weight, values })));

  await call('fits.addGenerations', name, 500);
  expect((await progressWhen(({ secondsLeft }) => secondsLeft)).trials.total).toBe(20_060);
  expect(await call('fits.result', name)).toMatchObject({ isFinal: false, checks: [], predictions: { length: 3 } });
  await expect(call('fits.withValues', name, SMALL_STUDY)).rejects.toThrow('not done');
  await expect(call('fits.remove', name)).rejects.toThrow('Pause the fit first');

  const experiment = await call('experiments.create', 'e', question.document, {
    replicates: 1,
    seed: 1,
    factors: [],
    fit: question.fit,
  });
  await call('experiments.start', experiment);
  expect((await call('experiments.progress', experiment)).activity).toBe('queued');
  await call('experiments.pause', experiment);
  await call('fits.pause', name);
  expect(await progressWhen(({ activity }) => activity === 'idle')).toMatchObject({ stage: 'trials' });
  expect(heard('fits').length).toBeGreaterThan(0);

  writeFileSync(join(project, 'fits', name, 'plot.R'), '');
  expect([await call('fits.remove', name), await call('fits.list')]).toEqual([['plot.R'], []]);
});

test('simulated treatments have the counts of full runs, 0 after dying out, and can be stopped', async () => {
  const page = await openProject();
  const { call, heard } = page;
  const treatments = [{ name: 'a' }, { name: 'none', set: { 'world.life.animals[col1].present': 'absent' } }];
  const days = [0, 1, 2, 3];
  const [[, run], [none]] = await call('fits.simulate', SMALL_STUDY, treatments, { seeds: [1, 2], days });
  const census = await runInFull(page, withValue(SMALL_STUDY, ['simulation', 'seed'], '2'));
  for (const stage of ['eggs', 'juveniles', 'adults'])
    expect(simulatedSeries(run, { species: 'col1', stage })).toEqual(census(stage));
  expect(simulatedSeries(none, { species: 'col1', stage: 'animals' })).toEqual([0, 0, 0, 0]);
  expect(heard('simulated').at(-1)).toEqual({ done: 4, total: 4 });

  const bad = [{ name: 'b', set: { 'world.soil.temperature': 'hot' } }];
  await expect(call('fits.simulate', SMALL_STUDY, bad, { seeds: [1], days })).rejects.toThrow('Treatment "b"');
  const long = call('fits.simulate', endless(SMALL_STUDY), [{ name: 'a' }], { seeds: [1], days: [1_000_000] });
  await call('fits.stopSimulating');
  expect(await long).toBeUndefined();
});

test('a fit is shared only with the counts, without this computer’s paths, and Free up space leaves it', async () => {
  const { call, project } = await openProject();
  const study = withValue(SMALL_STUDY, ['world', 'climate', 'source'], '/home/someone/logger.csv');
  const fit = new Fit(writeFitFolder(join(project, 'fits/jars'), SMALL_FIT, SMALL_COUNTS, study));
  fit.generations.add({ trial: 1, ending: 'population-limit' });
  fit.writeRecord();
  writeFileSync(join(fit.folder, 'plot.R'), '');
  const home = temporaryFolder();
  const sharedCopy = async (name, ...ticked) =>
    call('sharing.unpack', await call('sharing.share', 'everything', home, ...ticked), home, name);

  expect(existsSync(join(await sharedCopy('without'), 'fits'))).toBe(false);
  const copy = new Fit(join(await sharedCopy('with', true), 'fits/jars'));
  expect(readdirSync(copy.folder).sort()).toEqual(['fit.json', 'observations.csv', 'record.jsonl', 'run_params']);
  copy.scan();
  expect([copy.generations.trialsDone, copy.plan.base.world.climate.source]).toEqual([1, 'A file on another computer']);

  expect(await call('sharing.freeSpace', ['perAnimal', 'checkpoints'])).toBe(0);
  onTestFinished(fit.lock());
  await expect(call('sharing.share', 'parameters', home, true)).rejects.toThrow('The fit "jars" is running');
});
