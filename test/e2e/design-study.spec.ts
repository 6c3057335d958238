// Whole studies through the forms: built, saved, reopened and run.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CLIMATE_FIELDS,
  eventFields,
  FOOD_FIELDS,
  FUNGUS_FIELDS,
  MODEL_FIELDS,
  patchFields,
  patchTypesOf,
  SIMULATION_FIELDS,
  SOIL_FIELDS,
  SPECIES_FIELDS,
} from '../../src/params/index.ts';
import { controls, savedStudy } from './design-helpers.ts';
import { expect, expectAccessible, test } from './harness.ts';
import { editParams } from './results-helpers.ts';

test('a three-species study is built from an empty project, saved, reopened and run', async ({ app, page }) => {
  const { button, box, cell, choose, list, option, tab } = controls(page);
  await app.start();
  await button(/^Empty project/).click();
  await box('Project name').fill('Three species');
  const folder = join(await page.getByRole('dialog').locator('.place span').innerText(), 'Three species');
  await page.keyboard.press('Enter');

  await app.go('Food');
  await expectAccessible(page);
  await box('Name').fill('Mortierella');
  await app.go('World');
  await button('Lay out islands…').click();
  await box('Number of islands').fill('2');
  await box(/^Radius/)
    .last()
    .fill('5');
  await box('Gap between their edges').fill('4');
  await expectAccessible(page);
  await button('Lay out').click();
  await box(/emperature$/).fill('19,5');

  await app.go('Species');
  for (const template of ['Soil springtail', 'Predatory mite', 'Money spider']) await choose('Add species', template);
  await list('Hunting mode').selectOption('Sit-and-wait hunter');
  await option('springtail').click();
  await box('Name').fill('Folsomia cándida');
  await tab('Traits').click();
  await box('Genetic variability restriction').fill('0,25');
  await tab('Growth').click();
  await box('Instars').fill('5');

  await app.go('Diet');
  await cell('spider eats spider').click();
  await expect(page.getByRole('status', { name: 'Animal connectance' })).toHaveText('0.444');
  await app.go('Run settings');
  await box('Days').fill('20');
  await box('Seed').fill('7');
  await expect(button('No problems')).toBeVisible();
  await app.save();

  expect(savedStudy(folder)).toMatchObject({
    soil: { temperature: 19.5, size: { width: 44, length: 30 }, moisture: [{ x: 15 }, { x: 29 }] },
    fungi: [{ name: 'Mortierella', patches: [{ x: 15 }, { x: 29 }] }],
    species: [
      { name: 'Folsomia cándida', restrict: 0.25, instars: 5, prey: [], fungi: [0] },
      { name: 'mite', prey: [0, 1] },
      { name: 'spider', huntingMode: 'sit_and_wait', prey: [0, 1] },
    ],
    simulation: { days: 20, seed: 7 },
  });

  await app.start(folder);
  await app.go('Diet');
  await expect(cell('mite eats Folsomia cándida')).toBeVisible();
  await app.runButton.click();
  const record = join(folder, 'outputs', 'run', 'run.json');
  const run = () => existsSync(record) && JSON.parse(readFileSync(record, 'utf8'));
  await expect.poll(run).toMatchObject({ status: 'finished', seed: 7, summary: { days: 20 } });
  expect(run().summary.species.map(({ name }) => name)).toEqual(['Folsomia cándida', 'mite', 'spider']);
  expect(run().summary.kills).toBeGreaterThan(0);
});

test('every parameter of the schema has a control in a form', async ({ app, page }) => {
  const { choose, list, tab } = controls(page);
  const folder = app.project('one_island');
  editParams(folder, ({ world }) => {
    world.climate = { source: 'A logger' };
    world.life.animals[0].reproduction = 'two_sexes';
  });
  await app.start(folder);
  const reached = new Set();
  async function collect() {
    for (const fold of await page.locator('details:not([open]) > summary').elementHandles()) await fold.click();
    const usable = page.locator('input[data-path]:enabled:visible, select[data-path]:enabled:visible');
    for (const path of await usable.evaluateAll((all) => all.map((one) => one.dataset.path))) reached.add(path);
  }
  async function collectShapes(layer) {
    for (const type of patchTypesOf(layer)) {
      await list('Shape').selectOption(type);
      await collect();
    }
  }

  await app.go('World');
  // The fields that have no effect are shown with the keys.
  await page.getByRole('checkbox', { name: 'Keys' }).check();
  await collectShapes('moisture');
  for (const [name, layer] of Object.entries({ Obstacles: 'obstacle', Warmth: 'warmth' })) {
    await tab(name).click();
    await choose('Add patch', 'Box');
    await collectShapes(layer);
  }
  await page.getByRole('radio', { name: 'When it runs low' }).check();
  await collect();
  await app.go('Food');
  await collect();
  await tab('Where it starts').click();
  await collectShapes('fungus');
  await page.getByRole('button', { name: 'Add food' }).click();
  await collectShapes('food');
  await app.go('Species');
  await page.getByRole('checkbox', { name: 'Heat tolerance varies and evolves' }).check();
  for (const one of await page.getByRole('tab').all()) {
    await one.click();
    await collect();
  }
  await app.go('Timeline');
  await page.getByRole('radio', { name: 'Seasons' }).check();
  const events = {
    'Heat wave': 'heat',
    Drought: 'drought',
    Removal: 'remove',
    Introduction: 'introduce',
    Feeding: 'feed',
  };
  for (const preset of Object.keys(events)) {
    await choose('Add an event', preset);
    await collect();
  }
  await app.go('Run settings');
  await collect();

  const under = (owner, fields) => fields.map(({ path }) => JSON.stringify([...owner, ...path]));
  const shapes = (layer) => patchTypesOf(layer).flatMap((type) => patchFields(layer, type));
  // Only the import of a logger file knows which days it filled.
  const climate = CLIMATE_FIELDS.filter(({ key }) => key !== 'filledDays');
  const wanted = [
    ...under([], [...SOIL_FIELDS, ...climate, ...SIMULATION_FIELDS, ...MODEL_FIELDS]),
    ...under(['world', 'soil', 'obstacles', 0], shapes('obstacle')),
    ...under(['world', 'climate', 'warmPatches', 0], shapes('warmth')),
    ...Object.values(events).flatMap((type, index) =>
      under(
        ['simulation', 'events', index],
        eventFields(type).filter(({ key }) => key !== 'type'),
      ),
    ),
    ...under(['world', 'soil', 'moisture', 'patches', 0], shapes('moisture')),
    ...under(['world', 'life', 'fungi', 0], FUNGUS_FIELDS),
    ...under(['world', 'life', 'fungi', 0, 'patches', 0], shapes('fungus')),
    ...under(['world', 'life', 'foods', 0], FOOD_FIELDS),
    ...under(['world', 'life', 'foods', 0, 'patches', 0], shapes('food')),
    ...under(['world', 'life', 'animals', 0], SPECIES_FIELDS),
  ];
  // The life card's figures are fitted, and have no key.
  reached.delete('');
  expect(reached).toEqual(new Set(wanted));
});

test('four_islands is accessible on every screen, and is then saved with no value changed or lost', async ({
  app,
  page,
}) => {
  const { button, box, tab } = controls(page);
  const folder = app.project('four_islands');
  const file = join(folder, 'run_params');
  const original = JSON.parse(readFileSync(file, 'utf8'));
  original.world.life.animals[0].collectedBy = { site: 'Sierra Nevada' };
  writeFileSync(file, JSON.stringify(original));
  await app.start(folder);

  for (const screen of ['World', 'Food', 'Diet', 'Run settings', 'Species']) {
    await app.go(screen);
    await expectAccessible(page);
    for (const other of (await page.getByRole('tab').all()).slice(1)) {
      await other.click();
      await expectAccessible(page);
    }
  }
  await tab('Traits').click();
  await button('All as a table').click();
  await expectAccessible(page);
  await expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();

  // Saved twice, so that the file is certain to be the app's own writing.
  await app.go('Run settings');
  for (const days of ['1', '200']) {
    await box('Days').fill(days);
    await app.save();
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual({
      ...original,
      simulation: { ...original.simulation, runDays: days },
    });
  }
});
