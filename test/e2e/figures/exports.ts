// Exports the figures that are on screen, at a journal's two widths. To look at them, name a folder in WEAVER_FIGURES.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '../harness.ts';
import { faultsIn } from './measure.ts';

const FOLDER = process.env.WEAVER_FIGURES;

/** Runs in the page, since a round trip for each click would make the test several times slower. */
async function exportsOf(index) {
  const until = async (find) => {
    for (const end = Date.now() + 20_000; Date.now() < end; await new Promise(requestAnimationFrame))
      if (find()) return find();
    throw new Error(`Figure ${index + 1} of the view did not get as far as ${find}`);
  };
  const named = (selector, text, within) =>
    [...within.querySelectorAll(selector)].find(({ textContent }) => textContent.trim().startsWith(text));
  const figure = document.querySelectorAll('figure')[index];
  named('button', 'Export', figure).click();
  (await until(() => named('[role=menuitem]', 'Picture', figure))).click();
  const dialog = await until(() => document.querySelector('dialog[open]'));
  for (const label of ['Italic species names', 'Greyscale-safe']) {
    const box = named('label', label, dialog).querySelector('input');
    if (!box.checked) box.click();
  }
  const size = dialog.querySelector('select');
  const pages = [];
  // The dialog remembers its width, and starting with that one saves a drawing.
  for (const width of size.selectedIndex === 0 ? [85, 175] : [175, 85]) {
    size.selectedIndex = [...size.options].findIndex(({ text }) => text.endsWith(` ${width} mm`));
    size.dispatchEvent(new Event('change', { bubbles: true }));
    await new Promise(requestAnimationFrame);
    await until(() => !named('button', 'Save', dialog).disabled);
    const said = [...dialog.querySelectorAll('[role=status]')].map(({ textContent }) => textContent.trim());
    pages.push({ width, said, svg: decodeURIComponent(dialog.querySelector('img').src.replace(/^.*?,/, '')) });
  }
  named('button', 'Cancel', dialog).click();
  await until(() => !dialog.isConnected);
  return pages;
}

/** A line for each fault of the figures whose titles match `wanted`. A view without such a figure fails the test. */
export async function faultsOfFigures(page, view, wanted = /./) {
  await expect(page.locator('figure, .empty').first()).toBeVisible();
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  const headings = page.locator('figure .titles h2');
  await expect(headings.filter({ hasText: wanted }).first(), `${view} has no figure`).toBeVisible();
  const titles = await headings.allTextContents();
  const found = [];
  for (const [index, title] of titles.entries()) {
    if (!wanted.test(title)) continue;
    for (const { width, said, svg } of await page.evaluate(exportsOf, index)) {
      const name = `${view} ${width} ${title}`;
      const text = svg.replace(/<title>.*?<\/title>|<[^>]*>/gs, ' ');
      const shortenedNames = text.match(/\S*[_…]\S*/g) ?? [];
      const faults = [...(await page.evaluate(faultsIn, svg)), ...said, ...shortenedNames];
      if (!svg.includes(`width="${width}mm"`)) faults.push('it has another width');
      if (!text.replace(/\W/g, '').startsWith(title.replace(/[\W_]/g, ''))) faults.push('it is another figure');
      found.push(...faults.slice(0, 4).map((fault) => `${name}: ${fault}`));
      if (!FOLDER) continue;
      mkdirSync(FOLDER, { recursive: true });
      writeFileSync(join(FOLDER, `${name.replace(/\W+/g, '-')}.svg`), svg);
    }
  }
  return found;
}
