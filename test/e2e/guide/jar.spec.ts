import { expectAccessible, test } from '../harness.ts';
import { followJar } from './jar-steps.ts';

test('the jar test gives what the guide says', async ({ app, page }) => {
  await app.start();
  await followJar(page, () => expectAccessible(page));
});
