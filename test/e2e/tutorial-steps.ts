// Follows docs/tutorial.md step by step, and fails if the app does not show what the text says.
import { expect } from '@playwright/test';
import { controls } from './design-helpers.ts';
import { showTab } from './results-helpers.ts';

const RUN = { timeout: 240_000 };

/** `picture` is called where the tutorial has one. */
export async function followTutorial(page, picture) {
  const { button, box, choose } = controls(page);
  const go = (name) => page.getByRole('link', { name, exact: true }).click();
  const main = page.getByRole('main');
  async function finishes(day) {
    await page.getByText(`finished on day ${day}.`).waitFor(RUN);
    await button('Dismiss').click();
  }

  // 1. Make a project
  await button(/^Empty project/).click();
  await box('Project name').fill('My first study');
  await button('Create project').click();

  // 2. Build three species from their sizes
  await go('Species');
  for (const [type, length] of Object.entries({
    'Soil springtail': '2',
    'Predatory mite': '1.2',
    'Money spider': '3',
  })) {
    await choose('Add species', type);
    await box('Adult length').fill(length);
    await box('Adult length').press('Enter');
    await expect(main).toContainText('The fit changed');
  }
  await expect(box('Adult mass')).toHaveValue('3.3');
  await expect(box('Days to first eggs')).toHaveValue('120');
  await expect(box('Eggs in a life')).toHaveValue('165');
  await picture('species');
  await go('Diet');
  await expect(page.getByRole('status', { name: 'Links' })).toHaveText('6');

  // 3. Watch them live for two years
  await go('Run settings');
  await box('Seed').fill('1');
  await button('Save').click();
  await button('Run').click();
  await finishes('730');
  await expect(main).toContainText(/Species alive\s*3 of 3/);
  await picture('monitor');

  // 4. Read the food web
  await showTab(page, 'Food web');
  await button('spider').click();
  await expect(main).toContainText('Eats springtail 98%, mite 2%');
  await picture('web');

  // 5. Branch off a drought
  await choose('Actions', 'What if…');
  await choose('Add an event', 'Drought');
  const event = controls(page.getByRole('group', { name: 'The chosen event' }));
  await event.box('First day').fill('800');
  await event.box('Last day').fill('860');
  await event.box('Last day').press('Enter');
  await box('Run until day').fill('1095');
  await button('Run the branch').click();
  await finishes('1,095');
  await page.getByText('What happened to mite and spider?').click();
  await expect(main).toContainText(/none on day 881.*38 eggs.*none on day 980.*no eggs/s);
  await expect(main.getByText('Try a branch with “Drought, × 0.6” half as strong…')).toHaveCount(2);
  await picture('drought');

  // 6. Compare it with no drought
  await button('Compare with it').click();
  const changes = page.getByRole('region', { name: 'What changed' });
  await expect(changes).toContainText(/same before day 800.*days 800 to 1,095/s, RUN);
  await expect(page.getByRole('img', { name: 'Populations in both runs, by day' })).toBeVisible();
  await expect(main).toContainText('1 difference');
  await picture('compare');
  await showTab(page, 'All runs');
  await expect(page.getByRole('table', { name: 'Runs' })).toContainText('not mite, spider');
}
