import { EventEmitter } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readRunRecord } from '../../src/workbench/run-folder/record.ts';
import { encode } from '../../src/workbench/api/wire.ts';
import { ROOT } from '../serve.ts';
import { endless, until, withSimulation } from '../workbench/page-end.ts';
import { launch } from './launch.ts';

describe('the window', () => {
  test('is sandboxed, goes nowhere and reaches no network', async () => {
    const { fake } = await launch();
    expect(fake.window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      preload: join(ROOT, 'dist', 'preload.cjs'),
    });
    expect(fake.handlers.windowOpen()).toEqual({ action: 'deny' });
    for (const url of ['https://other.example/', 'blob:weaver://app/export']) {
      expect(fake.emitPreventable(fake.window.webContents, 'will-frame-navigate', { url })).toBe(true);
    }
    expect(fake.window.webContents.downloads).toEqual(['blob:weaver://app/export']);
    expect(fake.handlers.request.urls).toEqual(['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*']);
    expect(await new Promise((respond) => fake.handlers.request.listener({}, respond))).toEqual({ cancel: true });
    expect(fake.handlers.permissionCheck(null, 'media')).toBe(false);
    expect(await new Promise((answer) => fake.handlers.permissionRequest(null, 'geolocation', answer))).toBe(false);
    expect(fake.handlers.permissionCheck(null, 'clipboard-sanitized-write')).toBe(true);
  });

  test('is served the built page under a strict policy, and no other file', async () => {
    const { fake } = await launch();
    expect(fake.schemes).toEqual([{ scheme: 'weaver', privileges: { standard: true, secure: true } }]);
    const page = await fake.handlers.weaver({ url: fake.window.webContents.mainFrame.url });
    expect(await page.text()).toContain('<title>Weaver Desktop</title>');
    expect(page.headers.get('Content-Security-Policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    for (const path of ['../main.js', '..%2fmain.js', 'assets/..%5c..%5cmain.js']) {
      expect((await fake.handlers.weaver({ url: `weaver://app/${path}` })).status).toBe(404);
    }
  });

  test('is the only sender that is listened to', async () => {
    const { fake, ipcMain, call } = await launch();
    const sender = fake.window.webContents;
    const closeProject = encode({ t: 'q', m: 'call', a: ['projects', 'close', []] });
    const send = async (event) => {
      ipcMain.emit('weaver', event, closeProject);
      await new Promise(setImmediate);
      return (await call('projects.current')) === undefined;
    };
    expect(await send({ sender: {}, senderFrame: sender.mainFrame })).toBe(false);
    expect(await send({ sender, senderFrame: null })).toBe(false);
    expect(await send({ sender, senderFrame: { parent: sender.mainFrame, url: 'weaver://app/' } })).toBe(false);
    expect(await send({ sender, senderFrame: { parent: null, url: 'weaver://app.other/' } })).toBe(false);
    expect(await send({ sender, senderFrame: sender.mainFrame })).toBe(true);
  });

  test('is reloaded after its process dies', async () => {
    const { fake } = await launch();
    fake.answers = ['Reload'];
    fake.window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    await until(() => fake.window.webContents.reloads === 1);
    expect(fake.hasQuit).toBe(false);
  });
});

describe('a run in a utility process', () => {
  test('finishes, with progress in the taskbar and the computer kept awake meanwhile', async () => {
    const { fake, call, heard, saved, project } = await launch();
    const id = await call('runs.start', withSimulation(saved.document, { runDays: 5 }));
    expect(fake.blockers.size).toBe(1);
    await until(() => heard('runEnded').length);
    expect(readRunRecord(join(project, id))).toMatchObject({ status: 'finished', summary: { days: 5 } });
    expect(fake.blockers.size).toBe(0);
    expect(fake.window.progress[0]).toBeGreaterThanOrEqual(0);
    expect(fake.window.progress.at(-1)).toBe(-1);
    expect(fake.notifications).toEqual([]);
  });

  test('that was long ends with a notification if the user is elsewhere', async () => {
    const { fake, call, heard, saved } = await launch();
    fake.window.focused = false;
    await call('runs.start', withSimulation(saved.document, { runDays: 5 }));
    vi.setSystemTime(Date.now() + 60_000);
    onTestFinished(() => void vi.useRealTimers());
    await until(() => heard('runEnded').length);
    expect(fake.notifications).toEqual([{ title: 'one_island', body: 'Finished on day 5.' }]);
  });
});

describe('quitting', () => {
  test('asks nothing when nothing would be lost', async () => {
    const { fake, app } = await launch();
    app.quit();
    await until(() => fake.hasQuit);
    expect(fake.questions).toEqual([]);
  });

  test('during a run asks first, and then waits until the run has paused', async () => {
    const { fake, app, call, heard, saved, project } = await launch();
    const id = await call('runs.start', endless(saved.document));
    await until(() => heard('runProgress').length);
    fake.answers = ['Cancel', 'Pause and Quit'];
    app.quit();
    await until(() => fake.questions.length === 1);
    expect((await call('runs.info', id)).live).toMatchObject({ pausing: false });
    expect(fake.hasQuit).toBe(false);

    app.quit();
    await until(() => fake.hasQuit);
    expect(fake.children.map(({ pid }) => pid)).toEqual([undefined]);
    expect(readRunRecord(join(project, id)).status).toBe('paused');
  });

  test.each([
    ['Save', '77'],
    ['Don’t Save', '200'],
  ])('with unsaved edits offers %s', async (answer, days) => {
    const { fake, app, call, saved, project } = await launch();
    await call('projects.keepDraft', project, { ...saved, document: withSimulation(saved.document, { runDays: 77 }) });
    fake.answers = [answer];
    app.quit();
    await until(() => fake.hasQuit);
    expect(JSON.parse(readFileSync(join(project, 'run_params'), 'utf8')).simulation.runDays).toBe(days);
  });

  test('asks where the page holds something that would be lost, and asks everything again after Cancel', async () => {
    const { fake, app, call, saved, project } = await launch();
    Object.assign(fake, { pageObjects: true, answers: ['Cancel', 'Don’t Save', 'Discard'] });
    app.quit();
    await until(() => fake.questions.length === 1);
    expect(fake.hasQuit).toBe(false);
    await call('projects.keepDraft', project, { ...saved, document: withSimulation(saved.document, { runDays: 77 }) });
    app.quit();
    await until(() => fake.hasQuit);
    expect(fake.answers).toEqual([]);
  });

  test('stops, and lets the page ask, where saving would overwrite another program’s change', async () => {
    const { fake, app, call, heard, saved, project } = await launch();
    await call('projects.keepDraft', project, { ...saved, document: withSimulation(saved.document, { runDays: 77 }) });
    writeFileSync(join(project, 'run_params'), 'theirs');
    fake.answers = ['Save'];
    app.quit();
    await until(() => heard('menu').length);
    expect(heard('menu')).toEqual([{ name: 'save' }]);
    expect(readFileSync(join(project, 'run_params'), 'utf8')).toBe('theirs');
    expect(fake.hasQuit).toBe(false);
  });
});

describe('desktop manners', () => {
  test('the Save dialog has an export’s name and kind, and returns to the last folder', async () => {
    const { fake, session, home } = await launch();
    function download(name, state) {
      const item = Object.assign(new EventEmitter(), {
        getFilename: () => name,
        getSavePath: () => join(home, name),
        setSaveDialogOptions: vi.fn(),
      });
      session.defaultSession.emit('will-download', {}, item);
      item.emit('done', {}, state);
      return item.setSaveDialogOptions.mock.lastCall[0];
    }
    expect(download('run 1.5 - Food web.svg', 'cancelled')).toMatchObject({
      title: 'Save run 1.5 - Food web.svg',
      defaultPath: 'run 1.5 - Food web.svg',
      filters: [{ name: 'SVG drawing', extensions: ['svg'] }, { extensions: ['*'] }],
    });
    expect(download('species.csv', 'completed').defaultPath).toBe('species.csv');
    expect(download('web.nwk', 'interrupted')).toMatchObject({
      defaultPath: join(home, 'web.nwk'),
      filters: [{ name: 'NWK file', extensions: ['nwk'] }, { extensions: ['*'] }],
    });
    expect(fake.errors).toEqual([expect.stringContaining('web.nwk was not saved')]);
  });

  test('a second instance opens no window', async () => {
    const { fake } = await launch({ isFirstInstance: false });
    expect([fake.hasQuit, fake.window]).toEqual([true, undefined]);
  });

  test('a project given to a second instance, or dropped on the Dock, goes to the first', async () => {
    const { fake, app, call, heard, project, home } = await launch({ withProject: false });
    expect(fake.emitPreventable(app, 'open-file', {}, home)).toBe(true);
    await until(() => fake.errors.length);
    expect(fake.errors[0]).toMatch(/cannot be opened.*no file called run_params/);

    fake.window.focused = false;
    app.emit('second-instance', {}, [], '/', { path: join(project, 'run_params') });
    await until(() => heard('project').length);
    expect((await call('projects.current')).folder).toBe(project);
    expect(fake.window.focused).toBe(true);

    app.emit('second-instance', {}, [], '/', { path: home });
    await until(() => heard('commandQueued').length);
    expect(await call('desktop.takeCommand')).toEqual({ name: 'openPath', path: home });
  });

  test('the menus follow the open project, list recent ones and reveal the log', async () => {
    const { fake, call, heard, project, home } = await launch();
    expect(fake.menuItem('Save')).toMatchObject({ enabled: true, accelerator: 'CmdOrCtrl+S' });
    await call('projects.close');
    expect(fake.menuItem('Save').enabled).toBe(false);

    const [recent] = fake.menuItem('Open Recent').submenu;
    expect(recent.label).toBe(join(home, 'Ácaros && arañas'));
    recent.click();
    await until(() => heard('menu').length);
    expect(heard('menu')).toEqual([{ name: 'openPath', path: project }]);

    fake.menuItem('Show the Log File').click();
    expect(readFileSync(fake.revealed[0], 'utf8')).toContain('started on Electron');
  });
});
