// A page's end of the API, for tests that need no browser.
import { join } from 'node:path';
import { createBirpc } from 'birpc';
import { onTestFinished, vi } from 'vitest';
import { withValue } from '../../src/params/index.ts';
import { decode, encode } from '../../src/workbench/api/wire.ts';
import { forkRunProcess } from '../../src/workbench/run-process/launch.ts';
import { Workbench } from '../../src/workbench/workbench.ts';
import { ROOT } from '../serve.ts';

export const until = (condition) => vi.waitUntil(condition, { timeout: 45_000, interval: 15 });

export function pageEnd({ post, on }) {
  const events = [];
  const event = (name, payload) => void events.push({ name, payload });
  const rpc = createBirpc({ event }, { post, on, serialize: encode, deserialize: decode, timeout: -1 });
  return {
    /** `call('runs.pause', id)` */
    call: (name, ...values) => rpc.call(...name.split('.'), values),
    /** The payloads of an event so far. */
    heard: (name) => events.filter((event) => event.name === name).map(({ payload }) => payload),
  };
}

/** A workbench for a user whose home is `home`, with real run processes, and a page connected to it. */
export function openWorkbench(home, shell = {}) {
  const workbench = new Workbench({
    appFolder: ROOT,
    settingsFolder: join(home, '.settings'),
    documentsFolder: home,
    startRunProcess: forkRunProcess(join(ROOT, 'dist')),
    desktop: {},
    ...shell,
  });
  let receive;
  const connection = workbench.connect((bytes) => receive(bytes));
  onTestFinished(async () => {
    await workbench.host.pauseEverything();
    workbench.host.project?.close();
  });
  return { workbench, ...pageEnd({ post: connection.receive, on: (listener) => void (receive = listener) }) };
}

export const withSimulation = (document, values) =>
  Object.entries(values).reduce((next, [key, value]) => withValue(next, ['simulation', key], String(value)), document);

/** A run that is still going whenever a test looks: a world of fungus alone, which cannot die out. */
export const endless = (document) =>
  withSimulation(withValue(document, ['world', 'life', 'animals'], []), {
    runDays: 1_000_000,
    animalsEachDayPeriodicity: 0,
    saveIntermidiateVolumes: false,
  });
