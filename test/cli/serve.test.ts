import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { isRunLocked } from '../../src/workbench/run-folder/lock.ts';
import { readRunRecord } from '../../src/workbench/run-folder/record.ts';
import { copyExample, serve, WEAVER } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import { endless, pageEnd, until } from '../workbench/page-end.ts';

const weaver = (...args) => spawnSync(process.execPath, [WEAVER, ...args], { encoding: 'utf8' });

async function startServer() {
  const home = temporaryFolder();
  const project = copyExample('one_island', join(home, 'study'));
  const server = await serve(home, project);
  onTestFinished(() => server.stop());
  const url = new URL(server.url);
  /** Resolves with the socket, or with the status that refused it. */
  const connect = (search = url.search, headers = { Origin: url.origin }) =>
    new Promise((resolve) => {
      const socket = new WebSocket(`ws://${url.host}/api${search}`, { headers });
      socket.on('open', () => resolve(socket));
      socket.on('unexpected-response', (_request, response) => resolve(response.statusCode));
      socket.on('error', () => {});
    });
  const statusOf = (path, options) =>
    new Promise((resolve) =>
      request({ host: url.hostname, port: url.port, path, ...options }, (got) =>
        resolve(got.resume().statusCode),
      ).end(),
    );
  return { server, project, url, connect, statusOf };
}

describe('weaver serve', () => {
  test('takes calls only with its token, from its own Origin and Host', async () => {
    const { url, connect, statusOf } = await startServer();
    expect(url.hostname).toBe('127.0.0.1');
    expect(await connect()).toBeInstanceOf(WebSocket);
    expect(await connect('')).toBe(403);
    expect(await connect(url.search.slice(0, -1) + '!')).toBe(403);
    expect(await connect(url.search, {})).toBe(403);
    expect(await connect(url.search, { Origin: 'http://other.example' })).toBe(403);
    expect(await connect(url.search, { Origin: 'http://127.0.0.1:1' })).toBe(403);
    const Host = `other.example:${url.port}`;
    expect(await connect(url.search, { Host, Origin: `http://${Host}` })).toBe(403);

    expect(await statusOf('/')).toBe(200);
    expect(await statusOf('/', { headers: { Host } })).toBe(403);
    expect(await statusOf(`/api${url.search}`, { method: 'POST' })).toBe(403);
    for (const path of ['/../cli.js', '/%2e%2e/cli.js', '/assets/..%2f..%2fcli.js']) {
      expect(await statusOf(path)).toBe(404);
    }
    expect(weaver('serve', '--no-open', '--port', url.port).stderr).toContain(`Port ${url.port} is in use`);
  });

  test.for(['SIGTERM', 'SIGKILL'])('leaves a paused run and no run process after %s', async (signal, { skip }) => {
    skip(process.platform === 'win32', 'on Windows either signal ends the server and its runs outright');
    const { server, project, connect } = await startServer();
    const socket = await connect();
    const { call, heard } = pageEnd({ post: (bytes) => socket.send(bytes), on: (take) => socket.on('message', take) });
    const id = await call('runs.start', endless((await call('projects.current')).saved.document));
    await until(() => heard('runProgress').length);
    await server.stop(signal);
    await until(() => readRunRecord(join(project, id)).status !== 'running');
    expect(readRunRecord(join(project, id)).status).toBe('paused');
    await until(() => !isRunLocked(join(project, id)));
  });

  test('refuses a folder that is not a project', () => {
    const { status, stderr } = weaver('serve', join(temporaryFolder(), 'nothing'), '--no-open');
    expect([status, stderr]).toEqual([2, expect.stringContaining('There is no file or folder')]);
  });
});

describe('weaver check', () => {
  test('passes an example, and locates each error in a faulty file', () => {
    const project = copyExample('one_island', join(temporaryFolder(), 'study'));
    expect(weaver('check', project)).toMatchObject({ status: 0, stdout: expect.stringContaining('0 errors') });

    const file = join(project, 'run_params');
    const lines = readFileSync(file, 'utf8').split('\n');
    const at = lines.findIndex((line) => line.includes('"runDays"'));
    writeFileSync(file, lines.with(at, '"runDays": "many",').join('\n'));
    const { status, stdout, stderr } = weaver('check', file);
    expect([status, stdout]).toEqual([2, `${file} cannot be run: 1 error, 0 warnings.\n`]);
    expect(stderr).toContain(`line ${at + 1}, column 1, simulation.runDays`);
  });

  test('names the configuration of a later Weaver as such', () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'simulation_params.json'), '{}');
    expect(weaver('check', folder)).toMatchObject({ status: 2, stderr: expect.stringContaining('later releases') });
  });
});
