import { mkdirSync, writeFileSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { copyExample } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import { openWorkbench, until } from './page-end.ts';

vi.mock('node:fs/promises', { spy: true });

test('a share that does not answer holds up nothing, and is missing until it does', async () => {
  const home = temporaryFolder();
  const folders = [copyExample('one_island', join(home, 'on a share')), join(home, 'deleted')];
  mkdirSync(join(home, '.settings'));
  writeFileSync(join(home, '.settings', 'recent.json'), JSON.stringify({ formatVersion: 1, folders }));
  const share = Promise.withResolvers();
  vi.mocked(access).mockReturnValueOnce(share.promise);
  const { call, heard } = openWorkbench(home);
  const marks = (list) => list.map(({ missing }) => missing);

  expect(marks(await call('projects.recent'))).toEqual([false, false]);
  await until(() => heard('recentProjects').length);
  expect(marks(await call('projects.recent'))).toEqual([true, false]);
  expect(access).toHaveBeenCalledTimes(1);

  share.resolve();
  await until(() => heard('recentProjects').length === 3);
  expect(heard('recentProjects').map(marks)).toEqual([
    [true, false],
    [false, false],
    [false, true],
  ]);
});
