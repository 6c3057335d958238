import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { linkDifferences, matrixCommunity } from '../../../src/analysis/webs/community.ts';
import { parameterDifferences } from '../../../src/analysis/parameters/differences.ts';
import { readRunParams, withValue } from '../../../src/params/index.ts';

const { document } = readRunParams(
  readFileSync(new URL('../../../resources/examples/one_island/run_params', import.meta.url)),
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

test('a renamed species is matched, so that its other changes show and the diets that name it do not', () => {
  const mass = document.world.life.animals[2].maxTraitsRanges.body_size;
  const differences = differencesAfter((other) => {
    Object.assign(other, JSON.parse(JSON.stringify(other).replace(/"(col1|enc1|Fungus_X)"/g, '"new $1"')));
    other.world.life.animals[2].maxTraitsRanges.body_size = '0.0123';
    other.world.life.animals[0].edibleAnimalSpecies = ['new enc1'];
    other.world.life.animals.reverse();
  });
  expect(differences.map(({ key, owners, values }) => [key, ...owners, ...values]).sort()).toEqual([
    ['edibleAnimalSpecies', 'ara1', 'aca1, ara1, enc1', 'enc1'],
    ['maxTraitsRanges.body_size', 'col1', mass, '0.0123'],
    ['name', 'Fungus_X', 'Fungus_X', 'new Fungus_X'],
    ['name', 'col1', 'col1', 'new col1'],
    ['name', 'enc1', 'enc1', 'new enc1'],
  ]);
});

test('a key without effect is no difference', () => {
  const differences = differencesAfter((other, animals) => {
    other.world.soil.thresholdForChemostatEffect = '0.9';
    Object.assign(animals[2], { initialPopulation: '1', ecosystemSize: '1', alphaForPredation: '9', remark: 'mine' });
  });
  expect(differences).toEqual([]);
});

test('a patch differs by the fields that changed', () => {
  expect(differencesAfter((other) => (other.world.soil.moisture.patches[0].radius = '8'))).toMatchObject([
    { key: 'world.soil.moisture.patches[0]', values: ['Radius: 5 cells', 'Radius: 8 cells'] },
  ]);
});

describe('the additions', () => {
  const study = (climate, events = [], from = document) => ({
    ...from,
    world: { ...from.world, climate },
    simulation: { ...from.simulation, events },
  });
  const between = (a, b) => parameterDifferences(a, b).map(({ key, values }) => [key, ...values]);
  const heat = { type: 'heat', degrees: '8', day: '5' };
  const removal = { type: 'remove', species: 'col1', share: '1', day: '5' };

  test('one that is off shows its default, and one that another replaces a dash', () => {
    const colder = withValue(document, ['world', 'soil', 'temperature'], '12');
    expect(between(colder, study({ warming: '2', temperatures: ['3'], warmestDay: '9' }))).toEqual([
      ['world.soil.temperature', '12', null],
      ['world.climate.temperatures', null, '3'],
      ['world.climate.warming', '0', '2'],
    ]);
  });

  test('a long list is one row, in which order counts', () => {
    const temperatures = Array.from({ length: 100_000 }, (_, day) => String(day % 10));
    const swapped = temperatures.with(70_000, '1').with(70_001, '0');
    const summary = '100000 days, from 0 to 9, mean 4.5; day 70001 is';
    expect(between(study({ temperatures }), study({ temperatures: swapped }))).toEqual([
      ['world.climate.temperatures', `${summary} 0`, `${summary} 1`],
    ]);
    expect(between(study({ wetness: ['1', '0.5'] }), study({ wetness: ['1.0', '0,5'] }))).toEqual([]);
    expect(between(study({ wetness: ['1', '0.5'] }), study({ wetness: ['1', '0.5', '1'] }))).toHaveLength(1);
  });

  test('the order of events counts, and the new name of their species does not', () => {
    expect(between(study({}, [heat, removal]), study({}, [removal, heat])).map(([key]) => key)).toEqual([
      'simulation.events[0]',
      'simulation.events[1]',
    ]);
    const before = study({}, [removal]);
    const renamed = JSON.parse(JSON.stringify(before).replaceAll('"col1"', '"springtail"'));
    expect(between(before, renamed)).toEqual([['name', 'col1', 'springtail']]);
  });
});

test('links are matched through a rename', () => {
  const [first, second] = ['a', 'z'].map((name, kills) => matrixCommunity('', [name], [[kills + 1]], 'prey'));
  expect(linkDifferences(first, second, 'kills', new Map([['z', 'a']]))).toEqual([
    { resource: 'a', consumer: 'a', amounts: [1, 2] },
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
