import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linkDifferences, matrixCommunity } from '../../src/analysis/community.ts';
import { parameterDifferences } from '../../src/analysis/parameter-list.ts';
import { readRunParams } from '../../src/params/index.ts';

const { document } = readRunParams(
  readFileSync(new URL('../../resources/examples/one_island/run_params', import.meta.url)),
);
const names = document.world.life.animals.map(({ name }) => name);

function differencesAfter(change) {
  const other = structuredClone(document);
  change(other, other.world.life.animals);
  return parameterDifferences(document, other);
}

test('order, spelling and a default written out are no difference', () => {
  const differences = differencesAfter((other, animals) => {
    for (const species of animals.reverse()) species.edibleAnimalSpecies.reverse();
    other.world.soil.temperature += '.0';
    other.model = { maxSteps: '20' };
  });
  expect(differences).toEqual([]);
});

test('the same change in every species is one difference', () => {
  const differences = differencesAfter((other, animals) => {
    for (const species of animals) species.deadlyTank = '0.123';
    other.model = { maxSteps: '7' };
  });
  expect(differences).toMatchObject([
    { key: 'deadlyTank', owners: names, values: [document.world.life.animals[0].deadlyTank, '0.123'] },
    { key: 'model.maxSteps', owners: [], values: ['20', '7'] },
  ]);
});

test('a species that one run lacks is one difference', () => {
  expect(differencesAfter((_, animals) => animals.pop())).toMatchObject([
    { key: 'name', values: [names.at(-1), null] },
  ]);
});

test('links are matched by name, with those of one web alone first', () => {
  const first = matrixCommunity(
    '',
    ['a', 'b'],
    [
      [4, 1],
      [50, 0],
    ],
    'prey',
  );
  const second = matrixCommunity(
    '',
    ['b', 'a'],
    [
      [0, 90],
      [0, 4],
    ],
    'prey',
  );
  expect(linkDifferences(first, second, 'kills')).toEqual([
    { resource: 'a', consumer: 'b', amounts: [1, null] },
    { resource: 'b', consumer: 'a', amounts: [50, 90] },
  ]);
});
