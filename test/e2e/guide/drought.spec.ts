import { expectAccessible, test } from '../harness.ts';
import { followDrought } from './drought-steps.ts';

test('the drought gives what the guide says, with two replicates in place of six', async ({ app, page }) => {
  test.slow();
  await app.start();
  await followDrought(page, () => expectAccessible(page), '2');
});
