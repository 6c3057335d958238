// No half-written zip or project remains, whatever interrupts the work.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { temporaryPath } from '../../../src/workbench/files/atomic-file.ts';
import { Leftovers } from '../../../src/workbench/files/leftovers.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { openWorkbench, until } from '../page-end.ts';
import { openZip, share } from './projects.ts';

const RELEASED = join(import.meta.dirname, '../../fixtures/released-project');

const scanner = vi.hoisted(() => ({ isHolding: () => false }));
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  const held = () => Promise.reject(Object.assign(new Error('held'), { code: 'EPERM' }));
  return { ...fs, rename: (from, to) => (scanner.isHolding() ? held() : fs.rename(from, to)) };
});

afterEach(() => {
  vi.restoreAllMocks();
  scanner.isHolding = () => false;
});

test.each(['share', 'unpack'])('quitting during the call "%s" cancels it, and leaves nothing', async (name) => {
  const [home, parent] = [temporaryFolder(), temporaryFolder()];
  const zip = await share(RELEASED, 'everything', home);
  const { workbench, call } = openWorkbench(home);
  await call('projects.open', await openZip(home, 'study', zip));
  const quit = Promise.withResolvers();
  workbench.host.listen((event) => {
    if (event !== 'transfer') return;
    const before = readdirSync(parent);
    quit.resolve(workbench.host.pauseEverything().then(() => [before.length, readdirSync(parent)]));
  });
  const answer = call(`sharing.${name}`, ...(name === 'share' ? ['everything', parent] : [zip, parent, 'copy']));
  expect(await quit.promise).toEqual([1, []]);
  expect(await answer).toBeUndefined();
});

test('the next start removes what a killed process left, but not what a running one is writing', async () => {
  const [home, parent] = [temporaryFolder(), temporaryFolder()];
  const [abandoned, inUse] = [0, 1].map(() => temporaryPath(join(parent, 'weaver')));
  const script = `
    import { Leftovers } from '${import.meta.resolve('../../../src/workbench/files/leftovers.ts')}';
    for (const path of process.argv.slice(2)) new Leftovers(process.argv[1]).note(path);`;
  const settings = join(home, '.settings');
  const usersFile = join(parent, 'thesis.docx');
  expect(
    spawnSync(process.execPath, ['--input-type=module', '-e', script, settings, abandoned, usersFile]).status,
  ).toBe(0);
  new Leftovers(settings).note(inUse);
  mkdirSync(abandoned);
  for (const file of [join(abandoned, 'half'), inUse, usersFile]) writeFileSync(file, '');

  openWorkbench(home);
  await until(() => readdirSync(parent).length < 3);
  await new Leftovers(settings).removeAbandoned();
  expect(
    readdirSync(parent)
      .map((name) => join(parent, name))
      .sort(),
  ).toEqual([inUse, usersFile]);
});

test('on Windows the last rename waits for a scanner that takes over a minute', async () => {
  const home = temporaryFolder();
  let waited = 0;
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((resume, ms) => ((waited += ms), setImmediate(resume)));
  scanner.isHolding = () => waited < 90_000;
  const zip = await share(RELEASED, 'parameters', home);
  waited = 0;
  await openZip(home, 'copy', zip);
  expect(waited).toBeGreaterThanOrEqual(90_000);

  scanner.isHolding = () => true;
  await expect(share(RELEASED, 'parameters', home)).rejects.toThrow('held');
  expect(readdirSync(home).sort()).toEqual(['copy', 'released-project.zip']);
});
