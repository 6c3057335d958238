import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRunParams } from '../../src/params/index.ts';

export const savedStudy = (folder) => readRunParams(readFileSync(join(folder, 'run_params'))).study;

/** The controls of the design screens, by the names that a user sees. */
export function controls(page) {
  const named = (role) => (name) => page.getByRole(role, { name, exact: typeof name === 'string' });
  const button = named('button');
  return {
    button,
    box: named('textbox'),
    list: named('combobox'),
    option: (name) => page.getByRole('listbox').getByRole('option', { name }),
    tab: (name) => page.getByRole('tab', { name }),
    cell: named('gridcell'),

    async choose(menu, item) {
      await button(menu).click();
      await page.getByRole('menuitem', { name: item }).click();
    },

    async drag(handle, right, down = 0) {
      const { x, y, width, height } = await handle.boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 3 });
      await page.mouse.up();
    },
  };
}
