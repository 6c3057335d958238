// Takes docs/images/food-web.png from a real run of four_islands: `node test/pictures/food-web.ts [SEED]`, after a build.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { copyExample, WEAVER } from '../serve.ts';
import { takePictures } from './studio.ts';

const [seed = '2'] = process.argv.slice(2);

function prepare(home) {
  const project = copyExample('four_islands', join(home, 'Four islands'));
  execFileSync(process.execPath, [WEAVER, 'run', project, '--seed', seed, '--outputs', 'summary'], { stdio: 'pipe' });
  return project;
}

await takePictures({ prepare, viewport: { width: 1400, height: 820 }, deviceScaleFactor: 1.5 }, async (page, save) => {
  await page.getByRole('link', { name: 'Results', exact: true }).click();
  await page.getByRole('tab', { name: 'Food web' }).click();
  await page.getByRole('button', { name: 'Fungus_X' }).waitFor();
  await save('food-web');
});
