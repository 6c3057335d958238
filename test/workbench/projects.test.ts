import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readRunParams } from '../../src/params/index.ts';
import { pathInside } from '../../src/workbench/files/inside.ts';
import { copyExample } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import { openWorkbench, until, withSimulation } from './page-end.ts';

const read = (...path) => fs.readFileSync(join(...path), 'utf8');
const daysIn = (folder, name = 'run_params') => JSON.parse(read(folder, name)).simulation.runDays;

async function openProject(home = temporaryFolder(), prepare = () => {}) {
  const folder = join(home, 'Estudio de ácaros (año 2)');
  if (!fs.existsSync(folder)) prepare(copyExample('one_island', folder));
  const page = openWorkbench(home);
  await page.call('projects.open', folder);
  const opened = await page.call('projects.current');
  const edits = { ...opened.saved, document: withSimulation(opened.saved.document, { runDays: 77 }) };
  return { ...page, home, folder, opened, edits };
}

describe('creating and opening', () => {
  test('every example becomes a project that is ready to run, and is listed as recent', async () => {
    const home = temporaryFolder();
    const { call } = openWorkbench(home);
    const examples = await call('projects.examples');
    for (const { id, title } of examples) {
      const { parent, name } = await call('projects.suggest', title);
      await call('projects.create', parent, name, { example: id });
      expect(readRunParams(fs.readFileSync(join(parent, name, 'run_params'))).study).toBeDefined();
    }
    expect(await call('projects.recent')).toHaveLength(examples.length);
    expect(await call('projects.suggest', 'One island')).toEqual({
      parent: join(home, 'Weaver projects'),
      name: 'One island 2',
    });
  });

  test.each([
    ['../outside', 'cannot contain'],
    ['..', 'dot'],
    ['  ', 'Type a name'],
    ['NUL', 'Windows keeps'],
    ['Estudio de ácaros (año 2)', 'already something called'],
  ])('the name "%s" is refused', async (name, message) => {
    const { call, home } = await openProject();
    await expect(call('projects.create', home, name, { example: 'four_islands' })).rejects.toThrow(message);
  });

  test('a project that cannot be read is refused with its place, and the open one stays open', async () => {
    const { call, home, folder, edits } = await openProject();
    await call('projects.keepDraft', folder, edits);
    const broken = copyExample('one_island', join(home, 'broken'));
    fs.writeFileSync(join(broken, 'run_params'), '{\n "world": ]');
    await expect(call('projects.open', broken)).rejects.toThrow('line 2, column 11');
    expect(await call('projects.current')).toMatchObject({ folder, unsaved: edits });
  });

  test('a run_params that is a pipe is refused, not waited on', async ({ skip }) => {
    skip(process.platform === 'win32', 'Windows has no pipes among its files');
    const home = temporaryFolder();
    execFileSync('mkfifo', [join(home, 'run_params')]);
    await expect(openWorkbench(home).call('projects.open', home)).rejects.toThrow('not an ordinary file');
  });

  test('a moved project opens, and its old place is marked as missing', async () => {
    const { call, home, folder } = await openProject();
    fs.renameSync(folder, join(home, 'moved'));
    await call('projects.open', join(home, 'moved', 'run_params'));
    const marks = async () => (await call('projects.recent')).map(({ missing }) => missing);
    await expect.poll(marks, { timeout: 30_000 }).toEqual([false, true]);
  });

  test('a read-only project opens, and refuses to be saved or run', async ({ skip }) => {
    skip(process.platform === 'win32', 'on Windows a folder’s read-only mark forbids nothing');
    const { call, folder, opened, edits } = await openProject(undefined, (made) => fs.chmodSync(made, 0o555));
    onTestFinished(() => fs.chmodSync(folder, 0o755));
    expect(opened.readOnly).toBe(true);
    await expect(call('projects.save', folder, edits)).rejects.toThrow('read-only');
    await expect(call('runs.start', edits.document)).rejects.toThrow('read-only');
    expect(fs.readdirSync(folder)).toEqual(['run_params']);
  });
});

describe('saving', () => {
  test('writes to the name that the file has, and leaves nothing else', async () => {
    const rename = (made) => fs.renameSync(join(made, 'run_params'), join(made, 'run_params.txt'));
    const { call, folder, edits } = await openProject(undefined, rename);
    await call('projects.save', folder, edits);
    expect(fs.readdirSync(folder)).toEqual(['run_params.txt']);
    expect(daysIn(folder, 'run_params.txt')).toBe('77');
  });

  test.each(['// from the paper', '/* from the paper */', '# from the paper'])(
    'keeps a copy of a file with %s, once',
    async (text) => {
      const comment = (made) => fs.appendFileSync(join(made, 'run_params'), `${text}\n`);
      const { call, folder, edits } = await openProject(undefined, comment);
      const revision = await call('projects.save', folder, edits);
      await call('projects.save', folder, { ...edits, revision });
      expect(fs.readdirSync(folder)).toEqual(['run_params', 'run_params_original']);
      expect(read(folder, 'run_params_original')).toContain(text);
    },
  );

  test('does not overwrite another program’s change until it has been seen', async () => {
    const { call, heard, folder, edits } = await openProject();
    await setTimeout(50);
    fs.writeFileSync(join(folder, 'run_params'), JSON.stringify(withSimulation(edits.document, { runDays: 5 })));
    expect(await call('projects.save', folder, edits)).toBeUndefined();
    expect(daysIn(folder)).toBe('5');
    await until(() => heard('paramsChanged').length);
    const { revision } = await call('projects.readAgain');
    await call('projects.save', folder, { ...edits, revision });
    expect(daysIn(folder)).toBe('77');
  });

  test('never overwrites a newer version’s file that has appeared meanwhile', async () => {
    const { call, folder, edits } = await openProject();
    const newer = JSON.stringify({ formatVersion: '4', ...edits.document });
    fs.writeFileSync(join(folder, 'run_params'), newer);
    const { revision, unreadable } = await call('projects.readAgain');
    expect(unreadable).toContain('format 3');
    await expect(call('projects.save', folder, { ...edits, revision })).rejects.toThrow('format 3');
    expect(read(folder, 'run_params')).toBe(newer);
  });

  test('replaces a run_params that is a link, and leaves its target alone', async () => {
    const home = temporaryFolder();
    const { call, folder, edits } = await openProject(home, (made) => {
      fs.renameSync(join(made, 'run_params'), join(home, 'run_params'));
      fs.symlinkSync(join(home, 'run_params'), join(made, 'run_params'));
    });
    await call('projects.save', folder, edits);
    expect([daysIn(home), daysIn(folder)]).toEqual(['200', '77']);
  });

  test('a kill at any moment of a save leaves the old file or the new one, whole', async () => {
    const home = temporaryFolder();
    const { folder } = await openProject(home);
    const file = join(folder, 'run_params');
    const fates = new Set();
    for (let kills = 0; kills < 40 && (kills < 4 || !fates.has('mid-write')); kills++) {
      const saver = spawn(process.execPath, [join(import.meta.dirname, 'save-forever.ts'), folder, home]);
      await once(saver.stdout, 'data');
      // The kill is aimed at the moment that a file in the folder is being written.
      const watcher = fs.watch(folder);
      for (let change = 0; change <= kills % 4; change++) await once(watcher, 'change');
      saver.kill('SIGKILL');
      watcher.close();
      await once(saver, 'exit');

      const { notes } = JSON.parse(read(file));
      expect(notes === 'a'.repeat(1e6) || notes === 'b'.repeat(1e6)).toBe(true);
      fates.add(fs.readdirSync(folder).length > 1 ? 'mid-write' : 'between');
    }
    expect(fates).toContain('mid-write');

    const { call, edits } = await openProject(home);
    await call('projects.save', folder, edits);
    expect(fs.readdirSync(folder)).toEqual(['run_params']);
  });
});

describe('unsaved edits', () => {
  test('outlive a crash, and are kept until the user has answered', async () => {
    const before = await openProject();
    await before.call('projects.keepDraft', before.folder, before.edits);
    expect((await before.call('projects.current')).unsaved.recovered).toBe(false);

    const unanswered = await openProject(before.home);
    await unanswered.call('projects.close');
    const { opened, call, folder } = await openProject(before.home);
    expect(opened.unsaved).toMatchObject({ ...before.edits, recovered: true });
    expect(daysIn(folder)).toBe('200');

    await call('projects.save', folder, before.edits);
    expect((await openProject(before.home)).opened.unsaved).toBeUndefined();
  });

  test('that were given up on leaving the project are not offered again', async () => {
    const { call, folder, edits, home } = await openProject();
    await call('projects.keepDraft', folder, edits);
    await call('projects.open', folder);
    expect((await call('projects.current')).unsaved).toBeUndefined();
    expect((await openProject(home)).opened.unsaved).toBeUndefined();
  });

  test('and the recent list, if from a newer version, are left untouched', async () => {
    const { call, folder, edits, home } = await openProject();
    await call('projects.keepDraft', folder, edits);
    const [draft] = fs.readdirSync(join(home, '.settings', 'unsaved'));
    const files = [join(home, '.settings', 'unsaved', draft), join(home, '.settings', 'recent.json')];
    for (const file of files) fs.writeFileSync(file, '{"formatVersion":2}');

    const later = await openProject(home);
    expect(later.opened.draftProblem).toMatch(/format 2, from a newer Weaver Desktop/);
    await later.call('projects.keepDraft', folder, edits);
    await later.call('projects.save', folder, edits);
    expect(files.map((file) => read(file))).toEqual(['{"formatVersion":2}', '{"formatVersion":2}']);
  });
});

describe('a path in a project', () => {
  test.each(['/tmp/x', '\\\\server\\x', 'C:\\x', 'c:x', '../x', 'a/../../x', 'a\\..\\..\\x', '.. /x', '.', 'a/..'])(
    '"%s" is refused',
    (path) => expect(() => pathInside(temporaryFolder(), path)).toThrow('inside the project'),
  );

  test('is refused where it passes through a link, even a dangling one', () => {
    const folder = temporaryFolder();
    fs.symlinkSync(join(temporaryFolder(), 'nowhere'), join(folder, 'outputs'));
    expect(() => pathInside(folder, 'outputs/run')).toThrow('symbolic link');
    expect(pathInside(folder, './results\\año 1/')).toBe(join(folder, 'results', 'año 1'));
  });
});
