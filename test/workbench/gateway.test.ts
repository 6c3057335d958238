import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode, encode } from '../../src/workbench/api/wire.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import { openWorkbench } from './page-end.ts';

describe('the wire format', () => {
  test('carries what JSON would lose', () => {
    const message = {
      numbers: [NaN, Infinity, -Infinity, 0.1, undefined, null],
      text: ['\0number:1', '\0', 'araña'],
      part: new Float64Array([1, NaN, 3, 4]).subarray(1, 3),
      odd: new Uint8Array([1, 2, 3]),
      next: new Float32Array([0.5]),
    };
    expect(decode(encode(message))).toEqual(message);
    expect(decode(encode([Buffer.from([7, 8])]))).toEqual([new Uint8Array([7, 8])]);
  });

  test('keeps a key called __proto__ as a key', () => {
    const json = '{"fungi":{"__proto__":{"biomass":1}}}';
    expect(JSON.stringify(decode(encode(JSON.parse(json))))).toBe(json);
  });

  test('returns any JSON unchanged', async () => {
    const unchanged = (value) => JSON.stringify(decode(encode(value))) === JSON.stringify(value);
    await fc.assert(fc.property(fc.jsonValue({ stringUnit: 'binary' }), unchanged), { seed: 1 });
  });

  test('refuses a Map rather than send it empty', () => {
    expect(() => encode({ colors: new Map([[1, 2]]) })).toThrow('Map');
  });
});

describe('the gateway', () => {
  test('refuses arguments of the wrong kind, and extra ones, for every call', async () => {
    const { workbench, call } = openWorkbench(temporaryFolder());
    const names = Object.entries(workbench.groups).flatMap(([group, calls]) =>
      Object.keys(calls).map((name) => `${group}.${name}`),
    );
    expect(names).toContain('runs.remove');
    for (const name of names) {
      await expect(call(name, [[NaN]]), name).rejects.toThrow('bad arguments');
      await expect(call(name, ...Array(20).fill('x')), name).rejects.toThrow('bad arguments');
    }
  });

  test.each(['runs.nothing', 'runs.constructor', '__proto__.toString', 'constructor.name'])(
    'knows no %s',
    async (name) => await expect(openWorkbench(temporaryFolder()).call(name)).rejects.toThrow('There is no call named'),
  );

  test('drops a malformed message and carries on', async () => {
    const { workbench, call } = openWorkbench(temporaryFolder());
    const connection = workbench.connect(() => {});
    for (const junk of [new Uint8Array(), new Uint8Array([255, 255, 255, 255, 1]), encode(null), 'text']) {
      await connection.receive(junk);
    }
    expect(await call('projects.recent')).toEqual([]);
  });

  test('gives a system error in plain words, with its place', async () => {
    const home = temporaryFolder();
    await expect(openWorkbench(home).call('desktop.listFolder', `${home}/gone`)).rejects.toThrow(
      /^This file or folder is not there.*gone/,
    );
  });
});
