import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { launchRun } from '../../src/workbench/run-process/launch.ts';
import { copyExample } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import { endless, openWorkbench, until, withSimulation } from './page-end.ts';

async function openProject() {
  const home = temporaryFolder();
  const folder = copyExample('one_island', join(home, 'Mi estudio ñ'));
  const page = openWorkbench(home);
  const launched = vi.spyOn(page.workbench.host, 'launchRun');
  await page.call('projects.open', folder);
  const document = withSimulation((await page.call('projects.current')).saved.document, { runDays: 4 });

  /** Makes a call, and waits for the next run to end. */
  async function toTheEnd(name, ...values) {
    const before = page.heard('runEnded').length;
    await page.call(name, ...values);
    return until(() => page.heard('runEnded')[before]);
  }
  async function startEndless() {
    const id = await page.call('runs.start', endless(document));
    await until(() => page.heard('runProgress').some(({ progress }) => progress.day > 0));
    return id;
  }
  const summaryOf = (id) => fs.readFileSync(join(folder, id, 'extendedDailySummary.txt'), 'utf8');
  return { ...page, home, folder, document, launched, toTheEnd, startEndless, summaryOf };
}

/** A run's folder that is only good for listing and deleting. */
function plantRun(folder, record = '{}') {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(join(folder, 'run.json'), record);
  return folder;
}

describe('a run', () => {
  test('leaves run_params alone, never overwrites another, and can be rerun and extended', async () => {
    const { call, folder, document, toTheEnd, summaryOf } = await openProject();
    const saved = fs.readFileSync(join(folder, 'run_params'));
    const first = await toTheEnd('runs.start', document);
    const same = await toTheEnd('runs.rerun', first.id);
    const other = await toTheEnd('runs.rerun', first.id, { newSeed: true });
    expect(fs.readFileSync(join(folder, 'run_params')).equals(saved)).toBe(true);
    expect(summaryOf(same.id)).toBe(summaryOf(first.id));
    expect(summaryOf(other.id)).not.toBe(summaryOf(first.id));

    const listed = await call('runs.list');
    expect(listed.map(({ id }) => id)).toEqual(['outputs/one_island_3', 'outputs/one_island_2', 'outputs/one_island']);
    const extended = await toTheEnd('runs.resume', first.id, { days: 7 });
    expect(extended.record).toMatchObject({ status: 'finished', summary: { days: 7 } });

    const files = fs.readdirSync(join(folder, first.id), { recursive: true, withFileTypes: true });
    const sizes = files.filter((file) => file.isFile()).map((file) => fs.statSync(join(file.parentPath, file.name)));
    expect((await call('runs.info', first.id)).bytes).toBe(sizes.reduce((total, { size }) => total + size, 0));
  });

  test('pauses, resumes and stops, and cannot be deleted or started twice meanwhile', async () => {
    const { call, toTheEnd, startEndless } = await openProject();
    const id = await startEndless();
    await expect(call('runs.remove', id)).rejects.toThrow('while it is running');
    await expect(call('runs.resume', id)).rejects.toThrow('while it is running');
    expect((await toTheEnd('runs.pause', id)).record.status).toBe('paused');
    await call('runs.resume', id);
    await toTheEnd('runs.stop', id);
    expect(await call('runs.list')).toMatchObject([{ stopped: true, record: { status: 'paused' } }]);
    await call('runs.remove', id);
    expect(await call('runs.list')).toEqual([]);
  });

  test('whose process dies says so plainly, and resumes', async () => {
    const { call, heard, launched, toTheEnd, startEndless } = await openProject();
    const id = await startEndless();
    launched.mock.results[0].value.kill();
    expect((await until(() => heard('runEnded')[0])).problem).toMatch(/stopped unexpectedly.*can be resumed/);
    expect(await call('runs.info', id)).toMatchObject({ record: { status: 'interrupted' } });
    await call('runs.resume', id);
    await toTheEnd('runs.pause', id);
    const { record, problem } = await call('runs.info', id);
    expect([record.status, problem]).toEqual(['paused', undefined]);
  });

  test('that does not answer a pause can be stopped by force', async () => {
    const { call, launched, toTheEnd, startEndless } = await openProject();
    const id = await startEndless();
    const deaf = vi.spyOn(launched.mock.results[0].value, 'pause').mockImplementation(() => {});
    await call('runs.pause', id);
    expect((await toTheEnd('runs.forceStop', id)).problem).toMatch(/stopped by force/);
    expect(deaf).toHaveBeenCalled();
    expect(await call('runs.info', id)).toMatchObject({ record: { status: 'interrupted' } });
  });

  test('gives way to an earlier one when together they fill the memory', async () => {
    const { call, heard, document, startEndless } = await openProject();
    const first = await startEndless();
    const second = await startEndless();
    await until(() => heard('runProgress').some(({ id }) => id === second));
    // No process is as small as this computer.
    const small = vi.spyOn(process, 'constrainedMemory').mockReturnValue(30e6);
    onTestFinished(() => small.mockRestore());
    const ending = await until(() => heard('runEnded')[0]);
    expect(ending).toMatchObject({
      id: second,
      record: { status: 'paused' },
      problem: expect.stringContaining('filling the computer’s memory'),
    });
    await expect(call('runs.resume', second)).rejects.toThrow('leave too little memory');
    await expect(call('runs.start', document)).rejects.toThrow('leave too little memory');
    expect(await call('runs.list')).toMatchObject([{ id: second }, { id: first, live: { pausing: false } }]);
  });

  test('is paused when its project is closed, and is protected from another app until then', async () => {
    const { call, home, folder, startEndless } = await openProject();
    const id = await startEndless();
    const other = openWorkbench(home);
    await other.call('projects.open', folder);
    await expect(other.call('runs.remove', id)).rejects.toThrow('another program');
    await call('projects.close');
    expect(await other.call('runs.list')).toMatchObject([{ record: { status: 'paused' } }]);
  });

  test('opens for viewing from its own folder', async () => {
    const { call, folder, document, toTheEnd } = await openProject();
    const { id } = await toTheEnd('runs.start', document, { outputs: 'summary' });
    await call('projects.open', join(folder, id));
    expect((await call('projects.current')).readOnly).toBe(true);
    expect(await call('runs.list')).toMatchObject([{ id: '.', record: { status: 'finished' } }]);
    await expect(call('runs.remove', '.')).rejects.toThrow('read-only');
  });

  test('has its last message counted even if it comes after the exit', async () => {
    const record = { status: 'finished' };
    const late = (listener) => ({
      send() {
        listener.exit(0);
        setImmediate(() => listener.message({ type: 'ended', record }));
      },
    });
    expect(await launchRun(late, 'folder').ended).toBe(record);
  });
});

describe('a colleague’s project', () => {
  test('cannot send a run outside its folder, among the experiments or into another run', async () => {
    const { call, home, folder, document } = await openProject();
    const start = (outputDirectory) => call('runs.start', withSimulation(document, { outputDirectory }));
    const outside = temporaryFolder();
    fs.symlinkSync(outside, join(folder, 'linked'));
    plantRun(join(folder, 'old'));
    await expect(start('linked/run')).rejects.toThrow('symbolic link');
    await expect(start('../run')).rejects.toThrow('outputDirectory');
    await expect(start(outside)).rejects.toThrow('outputDirectory');
    await expect(start('Experiments/run')).rejects.toThrow('keeps for its own use');
    await expect(start('old/run')).rejects.toThrow('the earlier run "old"');
    expect([fs.readdirSync(outside), fs.existsSync(join(home, 'run'))]).toEqual([[], false]);
  });

  test('cannot lead a delete or a note outside its folder', async () => {
    const { call, home, folder } = await openProject();
    const outside = plantRun(join(home, 'outside'));
    fs.symlinkSync(outside, join(folder, 'linked'));
    const run = plantRun(join(folder, 'run'));
    fs.symlinkSync(outside, join(run, 'Matrices'));
    fs.symlinkSync(join(outside, 'run.json'), join(run, 'notes.json'));

    expect((await call('runs.list')).map(({ id }) => id)).toEqual(['run']);
    for (const id of ['linked', '../outside', outside, 'run/Matrices']) {
      await expect(call('runs.remove', id)).rejects.toThrow('inside the project');
      await expect(call('runs.annotate', id, { name: 'x' })).rejects.toThrow('inside the project');
    }
    await expect(call('runs.remove', 'run_params')).rejects.toThrow('There is no run');
    await call('runs.annotate', 'run', { name: 'mine' });
    await call('runs.remove', 'run');
    expect(fs.readdirSync(outside)).toEqual(['run.json']);
    expect(fs.readFileSync(join(outside, 'run.json'), 'utf8')).toBe('{}');
  });

  test('lists damaged and newer runs with the reason, and leaves the newer untouched', async () => {
    const { call, folder } = await openProject();
    plantRun(join(folder, 'a'), '{"formatVersion": 99}');
    plantRun(join(folder, 'b'), 'not json');
    plantRun(join(folder, 'experiments', 'warming', 'runs', '1'));
    const [damaged, newer, ...others] = await call('runs.list');
    expect(damaged.problem).toContain('damaged');
    expect(newer.problem).toMatch(/format 99, from a newer/);
    expect(others).toEqual([]);
    await expect(call('runs.resume', 'a')).rejects.toThrow('format 99');
    expect(fs.readdirSync(join(folder, 'a'))).toEqual(['run.json']);
  });
});
