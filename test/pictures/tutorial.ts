// Takes the pictures of docs/tutorial.md.
import { followTutorial } from '../e2e/tutorial-steps.ts';
import { takePictures } from './studio.ts';

await takePictures({ viewport: { width: 1280, height: 720 } }, (page, save) =>
  followTutorial(page, async (name) => {
    await page.mouse.move(100, 600);
    await page.evaluate(() => document.activeElement.blur());
    await page.waitForTimeout(500);
    await save(`tutorial-${name}`);
  }),
);
