import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { hasIgraph, NO_IGRAPH, readWithIgraph } from '../analysis/webs/igraph.ts';
import { expect, expectAccessible, test } from './harness.ts';
import { drawnLinks, editParams, exported, figure, killsInFile, makeRun, showTab } from './results-helpers.ts';

async function openWeb(app, page, example, days) {
  const folder = app.project(example);
  const run = makeRun(folder, 'first', { days });
  await app.start(folder);
  await app.go('Results');
  await showTab(page, 'Food web');
  await expect(page.locator('[data-node]').first()).toBeVisible();
  return run;
}

const nodesOf = (page) =>
  page.locator('[data-node]').evaluateAll((nodes) =>
    nodes.map((node) => {
      const { x, y, width, height } = node.querySelector('circle').getBoundingClientRect();
      const label = node.querySelector('text').getBoundingClientRect().toJSON();
      return { name: node.dataset.node, x: x + width / 2, y: y + height / 2, label };
    }),
  );

test("the graph of four_islands is the run's matrix file, the right way round", async ({ app, page }) => {
  const kills = killsInFile(await openWeb(app, page, 'four_islands', 33));
  expect(kills.length).toBeGreaterThan(150);
  await page.getByLabel('Main links only').uncheck();
  expect(await drawnLinks(page)).toEqual(kills);
  // Springtails hunt nothing, so a transposed reading of both would still fail here.
  expect(kills.filter(([, predator]) => predator === 'col1')).toEqual([]);
  expect(kills.filter(([prey]) => prey === 'col1')).not.toEqual([]);

  const nodes = await nodesOf(page);
  const at = Object.fromEntries(nodes.map((node) => [node.name, node]));
  expect(at.Fungus_X.y).toBeGreaterThan(at.col1.y);
  expect(at.col1.y).toBeGreaterThan(at.ara1.y);
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(nodes.filter((a, index) => nodes.slice(0, index).some((b) => overlap(a.label, b.label)))).toEqual([]);

  await test.step('an arrow ends at the predator', async () => {
    const head = await page.locator('[data-resource="col1"][data-consumer="ara1"] path').last().boundingBox();
    expect(Math.hypot(head.x - at.ara1.x, head.y - at.ara1.y)).toBeLessThan(35);
  });

  await test.step('the heat map has prey in rows', async () => {
    const [header, ...rows] = readFileSync(await exported(page, 'Predation matrix', 'CSV'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    for (const [prey, predator, count] of kills)
      expect(Number(rows.find(([name]) => name === prey)[header.indexOf(predator)])).toBe(count);
  });

  await test.step('the threshold hides weak links, except around an isolated species', async () => {
    await page.getByRole('slider', { name: 'Threshold' }).fill('75');
    const shown = await drawnLinks(page);
    const least = Math.min(...shown.map(([, , weight]) => weight));
    expect(shown).toEqual(kills.filter(([, , weight]) => weight >= least));
    expect(shown.length).toBeLessThan(kills.length / 2);
    await page.mouse.click(at.geo1.x, at.geo1.y);
    await expect(page.getByRole('region', { name: 'Species details' })).toContainText(
      /geo1.*kills in [\d.]+% of encounters/s,
    );
    const ofGeo = ([prey, predator]) => prey === 'geo1' || predator === 'geo1';
    expect((await drawnLinks(page)).filter(ofGeo)).toEqual(kills.filter(ofGeo));
    await expectAccessible(page);
    await page.getByRole('button', { name: 'All links' }).click();
    const [, , count] = kills.find(([prey, predator]) => prey === 'enc1' && predator === 'geo1');
    await expect(page.getByRole('row', { name: /^enc1/ }).getByRole('cell').nth(1)).toHaveText(
      count.toLocaleString('en-US'),
    );
    await page.getByRole('button', { name: 'Close', exact: true }).click();
  });

  await test.step('the matrix shares the selection', async () => {
    await page.getByRole('button', { name: 'Matrix', exact: true }).click();
    const name = await figure(page, 'Predation matrix').getByText('col2').boundingBox();
    await page.mouse.click(name.x + name.width / 2, name.y + name.height / 2);
    await expect(figure(page, 'Food web').getByRole('button', { pressed: true })).toHaveAccessibleName('col2');
    await page.locator('[data-node="col2"]').press('Escape');
    await expect(figure(page, 'Food web').getByRole('button', { pressed: true })).toHaveCount(0);
  });

  await test.step('playback moves the window while the nodes hold their order', async () => {
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await expect(figure(page, 'Food web')).toContainText(/days ([3-9]|\d\d) to/);
    await page.getByRole('button', { name: 'Pause playback' }).click();
    expect((await nodesOf(page)).map(({ x }) => Math.round(x))).toEqual(nodes.map(({ x }) => Math.round(x)));
  });

  await test.step('a node can be dragged, the view zoomed, and both undone', async () => {
    await page.mouse.move(at.col1.x, at.col1.y);
    await page.mouse.down();
    await page.mouse.move(at.col1.x + 30, at.col1.y + 40, { steps: 3 });
    await page.mouse.up();
    const col1 = async () => (await nodesOf(page)).find(({ name }) => name === 'col1');
    expect((await col1()).x).toBeCloseTo(at.col1.x + 30, -0.5);
    await page.getByRole('button', { name: 'Zoom in' }).click();
    expect((await col1()).label.width).toBeGreaterThan(1.3 * at.col1.label.width);
    await page.getByRole('button', { name: 'Reset view' }).click();
    expect((await col1()).x).toBeCloseTo(at.col1.x, 0);
  });
});

test("R's igraph reads the exported GraphML with the run's nodes and kills", async ({ app, page }) => {
  test.skip(!hasIgraph(), NO_IGRAPH);
  const kills = killsInFile(await openWeb(app, page, 'one_island', 30));
  const { nodes, links } = readWithIgraph(await exported(page, 'Food web', 'GraphML'));
  expect(nodes).toEqual((await nodesOf(page)).map(({ name }) => name));
  expect(kills.length).toBeGreaterThan(2);
  expect(links.filter(([, , weight]) => weight > 0).sort()).toEqual(kills);
});

test('a predation matrix opens on its own, either way round', async ({ app, page }) => {
  await app.open('one_island');
  await app.go('Results');
  async function openFile(text) {
    const file = join(app.home, 'predationOnSpecies.txt');
    writeFileSync(file, text);
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: /^Open a/ }).click(),
    ]);
    await chooser.setFiles(file);
  }

  await openFile('\tmite\t=ant\t\r\nmite\t2\tmany\t\r\n=ant\t40\t0\t\r\n');
  await expect(page.getByRole('dialog')).toContainText(/line 2.*many/is);
  await page.getByRole('button', { name: 'OK' }).click();

  await openFile('\tmite\t=ant\t\r\nmite\t2\t0\t\r\n=ant\t40\t0\t\r\n');
  await expect
    .poll(() => drawnLinks(page))
    .toEqual([
      ['=ant', 'mite', 40],
      ['mite', 'mite', 2],
    ]);
  await expectAccessible(page);
  const files = unzipSync(readFileSync(await exported(page, 'Food web', 'cheddar')));
  expect(strFromU8(files['trophic.links.csv'])).toBe("resource,consumer,kills\nmite,mite,2\n'=ant,mite,40\n");

  await page.getByLabel("The file's rows are").selectOption({ label: 'predators' });
  expect(await drawnLinks(page)).toEqual([
    ['mite', '=ant', 40],
    ['mite', 'mite', 2],
  ]);
});

test('two runs are compared by their parameters and links', async ({ app, page }) => {
  const folder = app.project('one_island');
  const before = makeRun(folder, 'before');
  let dropped;
  editParams(folder, (params, [hunter]) => {
    params.world.soil.temperature = '21.5';
    dropped = `${hunter.edibleAnimalSpecies.pop()} → ${hunter.name}`;
  });
  const after = makeRun(folder, 'after');
  await app.start(folder);
  await app.go('Results');
  await showTab(page, 'Compare');

  await expect.poll(() => drawnLinks(figure(page, 'A: after'))).toEqual(killsInFile(after));
  expect(await drawnLinks(figure(page, 'B: before'))).toEqual(killsInFile(before));
  const rowsOf = (name) => page.getByRole('region', { name, exact: true }).locator('tbody tr');
  await expect(rowsOf('Parameters')).toHaveText([/Temperature.*21\.5\s*18/s, /ara1: Prey/]);
  await expect(rowsOf('Links').filter({ hasText: dropped })).toContainText('not in diet');
  await expectAccessible(page);
});
