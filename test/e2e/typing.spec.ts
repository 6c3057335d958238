// Every kind of typed field behaves in the same way.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { controls, savedStudy } from './design-helpers.ts';
import { expect, test } from './harness.ts';

async function typeInto(field, text) {
  await field.selectText();
  await field.page().keyboard.type(text);
}

/** Escape and Undo cancel the typing and leave the study's history as it was. */
async function expectCancels(field, text) {
  const { button } = controls(field.page());
  const history = () => Promise.all(['Undo', 'Redo'].map((name) => button(name).getAttribute('title')));
  const [value, steps] = [await field.inputValue(), await history()];
  for (const key of ['Escape', 'ControlOrMeta+z']) {
    await typeInto(field, text);
    await expect(field).toHaveValue(text);
    await field.press(key);
    await expect(field).toHaveValue(value);
    expect(await history()).toEqual(steps);
  }
}

async function expectAsks(field, leaveWith = 'Tab', meant = '1500') {
  const question = field.page().getByRole('dialog', { name: 'Which number is 1,500?' });
  const value = await field.inputValue();
  for (const [answer, result] of [
    ['Cancel', value],
    [meant, meant],
  ]) {
    await typeInto(field, '1,500');
    await field.press(leaveWith);
    await question.getByRole('button', { name: answer, exact: true }).click();
    await expect(field).toHaveValue(result);
  }
}

test('each kind of field cancels its typing, and asks about an ambiguous number', async ({ app, page }) => {
  const { button, box, choose, option } = controls(page);
  await app.open('one_island');
  await app.go('Species');
  // Undo would go to another species, and Redo holds a step.
  for (const name of ['ara1', 'aca1']) {
    await option(name).click();
    await box('Name').fill(`${name}b`);
  }
  await button('Undo').click();
  await option('col1').click();
  await expectCancels(box('Name'), 'enc1');
  await expectCancels(box('Temperature of the card'), '9');
  await expectCancels(box('Lifespan'), '12');
  await expect(box('Name')).toHaveValue('col1');
  await expect(button('Redo')).toBeEnabled();
  await expectAsks(box('Adult length'), 'Enter', '1.5');

  await button('All as a table').click();
  await page.getByRole('columnheader', { name: /^Instars/ }).click();
  await expectCancels(box('Set 4 cells to'), '7');
  await expectAsks(box('Set 4 cells to'), 'ArrowDown');
  await button('Undo').click();

  await app.go('Run settings');
  await expectCancels(box('Days'), '12');
  await expectAsks(box('Days'));

  await app.go('Timeline');
  await choose('Add an event', 'Heat wave');
  await expectCancels(box('First day'), '12');
  await expectAsks(box('Last day').first());

  await app.go('Diet');
  await button('Draw a random web…').click();
  await expectCancels(box('Seed of the draw'), '12');
  await expectAsks(box('Seed of the draw'), 'Enter');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await app.go('Experiments');
  await button('New experiment').click();
  await expectCancels(box('Replicates'), '12');
  await expectAsks(box('Seed'));
});

test('saving, running and leaving the screen include what is being typed', async ({ app, page }) => {
  const { button, box } = controls(page);
  const folder = await app.open('one_island');
  await app.go('Species');
  await typeInto(box('Instars'), '7');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => savedStudy(folder).species[0].instars).toBe(7);

  await typeInto(box('Instars'), '8');
  await app.go('Run settings');
  await typeInto(box('Days'), '1,200');
  await page.keyboard.press('ControlOrMeta+s');
  await button('1200').click();
  await expect.poll(() => savedStudy(folder)).toMatchObject({ simulation: { days: 1200 } });
  expect(savedStudy(folder).species[0].instars).toBe(8);

  await box('Days').fill('1');
  await app.go('Species');
  await typeInto(box('Instars'), '9');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('link', { name: 'Results', exact: true })).toHaveAttribute('aria-current', 'page');
  const outputs = join(folder, 'outputs');
  await expect.poll(() => savedStudy(join(outputs, readdirSync(outputs)[0])).species[0].instars).toBe(9);
});
