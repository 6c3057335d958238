// Takes the pictures of the guide's three tasks. Name tasks to take only theirs.
import { join } from 'node:path';
import { followDrought } from '../e2e/guide/drought-steps.ts';
import { askQuestion, followFitting } from '../e2e/guide/fitting-steps.ts';
import { followJar } from '../e2e/guide/jar-steps.ts';
import { copyExample } from '../serve.ts';
import { takePictures } from './studio.ts';

const TASKS = {
  jar: { follow: followJar },
  drought: { follow: (page, picture) => followDrought(page, picture, '6') },
  fitting: {
    prepare: (home) => copyExample('jar_test', join(home, 'Jar test')),
    async follow(page, picture) {
      await followFitting(page, picture, { Seed: '1' });
      await askQuestion(page, picture, '40');
    },
  },
};

const named = process.argv.slice(2);
for (const task of named.length > 0 ? named : Object.keys(TASKS)) {
  const { prepare, follow } = TASKS[task];
  const start = performance.now();
  await takePictures({ prepare, viewport: { width: 1280, height: 720 } }, (page, save) =>
    follow(page, async (name) => {
      await page.mouse.move(100, 600);
      await page.evaluate(() => document.activeElement.blur());
      await page.waitForTimeout(500);
      await save(`${task}-${name}`);
    }),
  );
  console.log(`${task}: ${Math.round((performance.now() - start) / 1000)} s`);
}
