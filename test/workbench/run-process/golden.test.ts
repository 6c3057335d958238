// A released study and seed keep their bytes. The runs are made in this process, so it is the source that is tested.
// Version 0.1.0 wrote golden.json, and 0.2.0 wrote golden-0.2.0.json. An entry may be added, and none is ever changed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { drawRandomWeb } from '../../../src/params/edits/index.ts';
import { ANIMALS_PATH, readRunParams, RUN_PARAMS_SCHEMA, SOIL_PATH, withValue } from '../../../src/params/index.ts';
import { createRun } from '../../../src/workbench/run-folder/create.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { OPTIONAL_RULE_STUDIES } from './optional-rule-studies.ts';
import { releasedDigests } from './released-digests.ts';
import { digest, fileDigests, runHere } from './run-folders.ts';

const fixture = (path) => readFileSync(join(ROOT, 'test/fixtures', path));
const documentIn = (path) => readRunParams(fixture(path)).document;
const withValues = (document, path, values) =>
  Object.entries(values).reduce((edited, [key, value]) => withValue(edited, [...path, key], String(value)), document);
const lasting = (document, runDays, animalsEachDayPeriodicity) =>
  withValues(document, ['simulation'], { runDays, animalsEachDayPeriodicity });

const ONE_ISLAND = documentIn('released-examples/one_island.json');
const FOUR_ISLANDS = documentIn('released-examples/four_islands.json');
const AT_26_DEGREES = documentIn('paused-study/run_params');

const STUDIES = {
  'one island': lasting(ONE_ISLAND, 80, 40),
  'four islands': lasting(FOUR_ISLANDS, 40, 40),
  'a random web': lasting(drawRandomWeb(FOUR_ISLANDS, 0.2, 5), 15, 0),
  'a chemostat that waits for its threshold': withValues(lasting(AT_26_DEGREES, 60, 20), SOIL_PATH, {
    timelapseForChemostatEffect: 0,
    thresholdForChemostatEffect: 0.6,
    temperature: 21,
  }),
  snapshots: withValues(lasting(ONE_ISLAND, 12, 0), ['simulation'], {
    saveIntermidiateVolumes: true,
    saveIntermidiateVolumesPeriodicity: 6,
  }),
  'a warm soil': AT_26_DEGREES,
  'a cold soil': withValues(lasting(AT_26_DEGREES, 60, 20), SOIL_PATH, { temperature: 9 }),
  'enough animals to be cut into slices': withValues(lasting(AT_26_DEGREES, 20, 10), [...ANIMALS_PATH, 0], {
    ecosystemSize: 20_000,
  }),
};

async function digestsOf(document, release) {
  const folder = temporaryFolder();
  createRun(folder, document, { outputs: 'all', seed: 11 });
  await runHere(folder, { threads: 1, memoryBytes: 2 ** 30 });
  return releasedDigests(folder, release);
}

test.each(Object.keys(STUDIES))('%s gives the bytes that it gave when released', async (name) => {
  expect(await digestsOf(STUDIES[name], '0.1.0')).toEqual(JSON.parse(fixture('golden.json').toString())[name]);
});

test('so does a study that names its own seed', async () => {
  const hashOf = async (document, days = undefined) => {
    const folder = temporaryFolder();
    createRun(folder, document, { outputs: 'all', days });
    await runHere(folder);
    return digest(JSON.stringify(fileDigests(folder, /\.(txt|mtx)$/)));
  };
  const crowded = withValues(AT_26_DEGREES, [...ANIMALS_PATH, 0], { ecosystemSize: 20_000 });
  expect([await hashOf(AT_26_DEGREES), await hashOf(crowded, 20)]).toEqual(['0c2d48456227e00b', '4848401ac670ff88']);
});

test.each(Object.keys(OPTIONAL_RULE_STUDIES))('%s: the study gives the bytes that 0.2.0 gave', async (name) => {
  const golden = JSON.parse(fixture('golden-0.2.0.json').toString());
  expect(await digestsOf(OPTIONAL_RULE_STUDIES[name], '0.2.0')).toEqual(golden[name]);
});

/** Every key under a schema, and every choice of a key, with its format and whether one of these nodes uses it. */
function usesOf(schema, nodes, name, outerFormat) {
  const format = Math.max(schema['x-since'] ?? 1, outerFormat);
  if (schema.oneOf) {
    return schema.oneOf.flatMap((variant) => {
      const type = variant.properties.type.default;
      const ofType = nodes.filter((node) => node.type === type);
      return usesOf(variant, ofType, `${name}[${type}]`, format);
    });
  }
  if (schema.type === 'array') return usesOf(schema.items, nodes.flat(), name, format);
  if (schema.type === 'object') {
    return Object.entries(schema.properties).flatMap(([key, child]) => {
      const children = nodes.flatMap((node) => node[key] ?? []);
      return usesOf(child, children, `${name}.${key}`, format);
    });
  }
  // An optional key at its default turns nothing on.
  const acts = (value) => !schema['x-optional'] || value !== String(schema.default);
  if (!schema.enum) return [{ name, format, isUsed: nodes.some(acts) }];
  return schema.enum.filter(acts).map((value) => ({ name: `${name}=${value}`, format, isUsed: nodes.includes(value) }));
}

test('those studies use every key and choice of format 2', () => {
  const uses = usesOf(RUN_PARAMS_SCHEMA, Object.values(OPTIONAL_RULE_STUDIES), 'run_params', 1);
  const ofFormat2 = uses.filter(({ format }) => format === 2);
  expect(ofFormat2.filter(({ isUsed }) => !isUsed)).toEqual([]);
  // The format is released, so a key that is added to it or taken from it is a mistake.
  expect(ofFormat2).toHaveLength(96);
});
