// All text of every exported figure lies inside the page, lies on no other text, and is at least 6 pt.
// The figures that need simulated counts or a fit are checked in the tests that make those, with `faultsOfFigures`.
import { button } from '../app-helpers.ts';
import { expect, test } from '../harness.ts';
import { pick, showTab } from '../results-helpers.ts';
import { faultsOfFigures } from './exports.ts';
import { faultsIn } from './measure.ts';
import { makeProject } from './project.ts';
import { VIEWS } from './views.ts';

/** At 56 mm the matrix of 20 species cannot be legible. This also shows that both checks can fail. */
async function expectWarningAndRemedies(app, page) {
  await app.go('Results');
  await showTab(page, 'Food web');
  await pick(page, 'Days shown', 'One window');
  await page.getByRole('button', { name: 'Export' }).nth(1).click();
  await page.getByRole('menuitem', { name: 'Picture' }).click();
  const dialog = page.getByRole('dialog');
  const faultsNow = async () => {
    await expect(button(dialog, 'Save')).toBeEnabled();
    const source = await dialog.getByRole('img').getAttribute('src');
    return page.evaluate(faultsIn, decodeURIComponent(source.replace(/^.*?,/, '')));
  };
  for (const remedy of ['Widen to 175 mm', 'Group the species']) {
    await dialog.getByLabel('Width, mm').fill('56');
    await expect(dialog.getByRole('status')).toContainText(/some text is [\d.]+ pt/);
    expect(await faultsNow()).not.toEqual([]);
    await button(dialog, remedy).click();
    await expect(dialog.getByRole('status')).toHaveCount(0);
    expect(await faultsNow()).toEqual([]);
  }
}

for (const species of [7, 20]) {
  test(`every figure of ${species} species is legible at 85 and 175 mm`, async ({ app, page }) => {
    test.slow();
    await app.start(await makeProject(app, species));
    const found = [];
    for (const [screen, views] of Object.entries(VIEWS)) {
      await app.go(screen);
      for (const [view, steps, wanted] of views) {
        // The world of 7 species has no islands.
        if (species === 7 && view === 'islands') continue;
        for (const step of steps) await step(page);
        found.push(...(await faultsOfFigures(page, `${species} ${view}`, wanted)));
      }
    }
    expect(found).toEqual([]);
    if (species === 20) await expectWarningAndRemedies(app, page);
  });
}
