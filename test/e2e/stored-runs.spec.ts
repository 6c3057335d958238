import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../serve.ts';
import { expect, test } from './harness.ts';
import { showTab } from './results-helpers.ts';

test('a project stored by version 0.1.0 shows in every view', async ({ app, page }) => {
  const folder = join(app.home, 'study');
  cpSync(join(ROOT, 'test/fixtures/released-project'), folder, { recursive: true });
  await app.start(folder);
  const main = page.getByRole('main');
  async function expectSound() {
    await expect(main.getByRole('figure').first()).toBeVisible();
    await expect(main.getByRole('alert')).toHaveCount(0);
    expect(await main.innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
  }

  await app.go('Results');
  await expect(main).toContainText('Suelo cálido, 26 °C');
  for (const tab of ['Monitor', 'Food web', 'Metrics', 'Evolution', 'Space']) {
    await showTab(page, tab);
    await expectSound();
  }

  await app.go('Experiments');
  await expect(page.getByRole('region', { name: 'Progress' })).toContainText('2 of 4 runs done');
  await expectSound();
});
