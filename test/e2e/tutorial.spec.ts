import { expectAccessible, test } from './harness.ts';
import { followTutorial } from './tutorial-steps.ts';

test('the tutorial’s steps give what it says', async ({ app, page }) => {
  test.setTimeout(400_000);
  await app.start();
  await followTutorial(page, () => expectAccessible(page));
});
