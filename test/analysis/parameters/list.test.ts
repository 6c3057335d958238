import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listParameters } from '../../../src/analysis/parameters/list.ts';
import { MODEL_FIELDS, readRunParams, SOIL_PATH, withValue } from '../../../src/params/index.ts';

const { document } = readRunParams(
  readFileSync(new URL('../../../resources/examples/one_island/run_params', import.meta.url)),
);
const usedBy = (parameters) => listParameters(parameters).filter(({ use }) => use === 'used');
const withKey = (pattern, parameters = document) => usedBy(parameters).filter(({ key }) => pattern.test(key));

test('the constants are listed at their defaults, with their units', () => {
  expect(withKey(/^model\./).map(({ value, unit }) => [value, unit])).toEqual(
    MODEL_FIELDS.map((field) => [field.default, field.unit]),
  );
  expect(withKey(/maxSteps/, { ...document, model: { maxSteps: '7' } })).toMatchObject([{ value: '7' }]);
});

test('keys without effect are left out, and so is the hunting of a grazer', () => {
  expect(withKey(/initialPopulation|nutrients|Q10digestion|SpdHunted/)).toEqual([]);
  expect(withKey(/alphaForPredation/).map(({ owner }) => owner)).toEqual(['ara1', 'aca1']);
  expect(withKey(/ecosystemSize/)).toMatchObject([{ owner: '', value: '3000', unit: 'animals' }]);
});

test("the chemostat's threshold is listed only where it has no interval", () => {
  expect(withKey(/thresholdForChemostat/)).toEqual([]);
  const byThreshold = withValue(document, [...SOIL_PATH, 'timelapseForChemostatEffect'], '0');
  expect(withKey(/thresholdForChemostat/, byThreshold)).toHaveLength(1);
});

test('an addition is listed where it is used, with the defaults that it brings into play', () => {
  const added = /climate|events|obstacles|femaleShare|reproduction$|refuge|founders|heredity|dryBelow|soil.temperature/;
  expect(withKey(added).map(({ key }) => key)).toEqual(['world.soil.temperature']);

  const study = structuredClone(document);
  study.world.climate = { temperatures: ['4', '5,5'], seasonalAmplitude: '3', warming: '0.0' };
  study.simulation.events = [{ type: 'remove', species: 'col1', share: '0.5', day: '9' }];
  Object.assign(study.world.life.animals[0], { reproduction: 'two_sexes', founders: '7', refuge: '0', dryBelow: '9' });
  Object.assign(study.world.life.animals[1], { femaleShare: '0.9' });
  expect(withKey(added, study).map(({ owner, key, value, unit }) => [owner, key, value, unit])).toEqual([
    ['', 'world.climate.temperatures', '4, 5.5', '°C'],
    ['', 'world.climate.seasonalAmplitude', '3', '°C'],
    ['', 'world.climate.warmestDay', '200', 'day of the run'],
    ['ara1', 'founders', '7', 'animals'],
    ['ara1', 'reproduction', 'Two sexes', ''],
    ['ara1', 'femaleShare', '0.5', ''],
    ['', 'simulation.events[0]', 'Removal; Species: col1; Share removed: 0.5; First day: 9', ''],
  ]);
});

test('the founders of all species are not listed where each has its own', () => {
  const study = structuredClone(document);
  for (const species of study.world.life.animals) species.founders = '10';
  expect(withKey(/ecosystemSize/, study)).toEqual([]);
});
