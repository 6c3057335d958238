import Database from 'better-sqlite3';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, expectAccessible, test } from './harness.ts';
import { download, editParams, exported, exportedPicture, makeRun, showTab } from './results-helpers.ts';

// run_params refuses some of these, but a colleague's database can hold anything.
const NAMES = ['<img src=x>', '=1+1', '__proto__', '"]]></svg>&lt;\u0007'];
const NOTES = '</p><script>document.title = "run"</script> & <b>bold</b>';

/** What a browser's own parser makes of a file. */
const parse = (blankPage, file, type) =>
  blankPage.evaluate(
    ([source, type]) => {
      const parsed = new DOMParser().parseFromString(source, type);
      const elements = [...parsed.querySelectorAll('*')];
      return {
        tags: [...new Set(elements.map(({ localName }) => localName))],
        texts: elements.filter(({ children }) => children.length === 0).map(({ textContent }) => textContent),
        paints: elements.flatMap((element) => ['fill', 'stroke'].flatMap((name) => element.getAttribute(name) ?? [])),
        drawings: parsed.querySelectorAll('.figures > svg').length,
      };
    },
    [readFileSync(file, 'utf8'), type],
  );

test('exports stand alone, and names and notes stay text in all of them', async ({ app, page, browser }) => {
  // In a window of its own, since a tab in the background is slowed down.
  await using blankPage = await browser.newPage();
  const folder = app.project('one_island');
  editParams(folder, (params) => (params.simulation['<i>remark</i>'] = '</pre><u>mine</u>'));
  const database = new Database(join(makeRun(folder, 'first', { seed: 4711 }), 'results.sqlite'));
  NAMES.forEach((name, id) => database.prepare('UPDATE nodes SET name = ? WHERE id = ?').run(name, id));
  database.close();
  const inXml = NAMES.map((name) => name.replace('\u0007', '\ufffd'));
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.start(folder);
  await app.go('Results');

  const actions = page.getByRole('button', { name: 'Actions', exact: true });
  await actions.click();
  await page.getByRole('menuitem', { name: 'Name and notes' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('</title><i>A</i>');
  await page.getByRole('textbox', { name: 'Notes' }).fill(NOTES);
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await showTab(page, 'All runs');
  await expect(page.getByText(NOTES)).toBeVisible();

  for (const [tab, title, names] of [
    ['Monitor', 'Populations', inXml],
    ['Evolution', 'Trait change', inXml],
    ['Space', 'Moisture', ['x, cells']],
    ['Food web', 'Food web', inXml],
  ]) {
    await showTab(page, tab);
    if (tab === 'Evolution') await page.getByRole('button', { name: 'Inherited traits' }).click();
    const svg = await parse(blankPage, await exportedPicture(page, title, 'svg'), 'image/svg+xml');
    await expect(page.getByRole('main').locator('img, script, b, i')).toHaveCount(0);
    const vectors = ['svg', 'title', 'defs', 'clipPath', 'g', 'path', 'rect', 'circle', 'text'];
    expect(svg.tags.filter((tag) => !vectors.includes(tag))).toEqual([]);
    expect(svg.texts).toEqual(expect.arrayContaining([title, ...names]));
    expect(svg.paints.filter((paint) => !/^(none|#[0-9a-f]{6})$/.test(paint))).toEqual([]);
    expect(svg.paints.length).toBeGreaterThan(30);
    // White paper and the light theme's ink, although the screen is dark.
    expect(svg.paints.slice(0, 2)).toEqual(['#ffffff', '#1f2623']);
  }

  await test.step('PNG', async () => {
    const png = readFileSync(await exportedPicture(page, 'Food web', 'png'));
    expect(png.readUInt32BE(16)).toBe(Math.round((175 * 300) / 25.4));
    const chunk = png.indexOf('pHYs');
    // 11,811 dots a metre both ways, and the checksum that any PNG library gives that chunk.
    expect(png.subarray(chunk + 4, chunk + 17).toString('hex')).toBe('00002e2300002e230178a53f76');
    expect(png.lastIndexOf('pHYs', png.indexOf('IDAT'))).toBe(chunk);
  });

  await test.step('CSV and GraphML', async () => {
    const rows = Papa.parse(readFileSync(await exported(page, 'Food web', 'CSV'), 'utf8').trim()).data;
    expect(rows.map(([, consumer]) => consumer)).toEqual(expect.arrayContaining(NAMES.with(1, "'=1+1")));
    const graphml = await parse(blankPage, await exported(page, 'Food web', 'GraphML'), 'application/xml');
    expect(graphml.tags).toEqual(['graphml', 'key', 'graph', 'data', 'node', 'edge']);
    expect(graphml.texts).toEqual(expect.arrayContaining(inXml));
  });

  await test.step('the report', async () => {
    const file = await download(page, actions, 'Save a report');
    const report = await parse(blankPage, file, 'text/html');
    expect(report.tags.filter((tag) => ['script', 'img', 'image', 'link', 'a', 'b', 'i', 'u'].includes(tag))).toEqual(
      [],
    );
    expect(report.drawings).toBe(8);
    const facts = ['4711', 'Model version', 'world.soil.temperature', expect.stringContaining('</pre><u>mine</u>')];
    expect(report.texts).toEqual(expect.arrayContaining(['</title><i>A</i>', NOTES, ...inXml, ...facts]));
    const founders = report.texts.flatMap((text, at) => (/^(hunter|grazer)$/.test(text) ? report.texts[at + 1] : []));
    expect(founders).toEqual(['155', '728', '1,414', '703']);
    expect(report.texts).toEqual(expect.arrayContaining(['Model constants', 'model.mateRadius', '°C']));
    expect(report.texts).not.toContain('Initial population');
    expect(readFileSync(file, 'utf8')).not.toMatch(/(href|src)="|url\((?!#)|var\(/);
  });
});

test('a figure for a journal has its size and whole names, whatever the window', async ({ app, page }) => {
  const folder = app.project('one_island');
  const name = 'Hypogastrura purpurescens subsp. řeháki';
  const database = new Database(join(makeRun(folder, 'first'), 'results.sqlite'));
  database.prepare('UPDATE nodes SET name = ? WHERE id = 2').run(name);
  database.close();
  await app.start(folder);
  await app.go('Results');
  const forPrint = async (dialog) => {
    await dialog.getByLabel('Width, mm').fill('127');
    await dialog.getByLabel('Title').uncheck();
    await dialog.getByLabel('Italic species names').check();
    await dialog.getByLabel('Greyscale-safe').check();
  };
  const svgOf = async (title) => readFileSync(await exportedPicture(page, title, 'svg', forPrint), 'utf8');

  const chart = await svgOf('Populations');
  expect(chart).toContain('width="127mm"');
  expect(chart).toContain(`font-style="italic">${name}<`);
  expect(chart).toContain('(log scale)');
  expect(chart).not.toMatch(/>Populations<|…/);
  expect(new Set(chart.match(/stroke-width="1.75" stroke-dasharray="[^"]*"/g)).size).toBe(4);
  await page.setViewportSize({ width: 1700, height: 950 });
  expect(await svgOf('Populations')).toBe(chart);

  await showTab(page, 'Food web');
  const web = await svgOf('Food web');
  expect(web).toContain(`>${name}</tspan>`);
  await page.setViewportSize({ width: 1100, height: 640 });
  expect(await svgOf('Food web')).toBe(web);

  const check = async (dialog) => {
    await expect(dialog.getByRole('img', { name: 'Preview' })).toBeVisible();
    await expectAccessible(page);
  };
  const pdf = readFileSync(await exportedPicture(page, 'Food web', 'pdf', check), 'latin1');
  // 127 mm is 360 points.
  expect(Number(/MediaBox \[0 0 ([\d.]+)/.exec(pdf)[1])).toBeCloseTo(360, 3);
  expect(pdf).toContain('/FontFile2');
  expect(pdf).not.toContain('/Subtype /Image');
});
