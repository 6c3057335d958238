import { expect, test } from 'vitest';
import {
  CLIMATE_PATH,
  EVENTS_PATH,
  formatPath,
  FUNGI_PATH,
  MOISTURE_PATH,
  WARM_PATCHES_PATH,
} from '../../src/params/index.ts';
import { aca1, problemsAfter } from './examples.ts';

const warm = (value) => [WARM_PATCHES_PATH, [{ type: 'homogeneous', value }]];
const at = (path) => (value) => [path, value];
const heat = (degrees) => [EVENTS_PATH, [{ type: 'heat', degrees, day: '5' }]];
const doubts = (edit) =>
  problemsAfter(edit).filter(({ message }) => /^"[^"]+" is [-\d]/.test(message) && !/must/.test(message));

test.each([
  ['100', '850', at([...MOISTURE_PATH, 0, 'value']), /^"Humidity" is 850%\. .* above 100%/],
  ['100', '550', at(aca1('dryBelow')), /550%/],
  ['115', '900', at([...FUNGI_PATH, 0, 'maxHR']), /900%/],
  ['25', '40', warm, /^"Warmer by" is 40 °C\. .* not a temperature/],
  ['-25', '-40', warm, /-40 °C/],
  ['4', '1e12', warm, /1000000000000 °C/],
  ['12', '38', heat, /38 °C/],
  ['0', '-7', at([...CLIMATE_PATH, 'seasonalAmplitude']), /coldest day/],
  ['3', '30', at([...CLIMATE_PATH, 'warmingPerYear']), /every year/],
  ['0', '-0.68', at([...FUNGI_PATH, 0, 'ACTIVATION_ENERGY']), /-0.68 eV\. .* falls as the soil warms/],
  ['1.2', '63', at([...FUNGI_PATH, 0, 'ACTIVATION_ENERGY']), /kJ\/mol/],
  ['0', '-0.2', at(aca1('minTraitLimits', 'actE_met')), /falls as the soil warms/],
  ['1', '90', at(aca1('maxTraitLimits', 'assim')), /more from a meal/],
  ['1', '2.5', at(aca1('Q10phenology')), /longer to hatch/],
])('%s is plausible, and %s is a warning at its field', (sound, doubtful, edit, pattern) => {
  expect(doubts(edit(sound))).toEqual([]);
  const found = doubts(edit(doubtful));
  expect(found).toMatchObject([{ severity: 'warning', message: expect.stringMatching(pattern) }]);
  expect(formatPath(found[0].path)).toContain(formatPath(edit(doubtful)[0]));
});

test('a refused value has its error, and no warning besides', () => {
  const problems = problemsAfter([aca1('B'), '-1']).filter(({ path }) => path.at(-1) === 'B');
  expect(problems.map(({ severity }) => severity)).toEqual(['error']);
});
