import { expect, test } from 'vitest';
import { describeSpecies, usualCelsiusIn } from '../../../src/analysis/life/description.ts';
import { checkDocument, getAt, readRunParams, withValue } from '../../../src/params/index.ts';
import { readFitDesign, withGenerations } from '../../../src/workbench/fits/design-file.ts';
import { planFit } from '../../../src/workbench/fits/plan.ts';
import { exampleText } from '../../params/examples.ts';
import { count, DEATHS, FOUNDERS, SMALL_COUNTS, SMALL_FIT, SMALL_STUDY } from './small-fit.ts';

const read = (changes) => readFitDesign(JSON.stringify({ ...SMALL_FIT, ...changes }, null, 1));
const plan = (changes, counts = SMALL_COUNTS, study = SMALL_STUDY) => planFit(study, read(changes).design, counts);
const withSet = (set) => ({ treatments: SMALL_FIT.treatments.with(0, { name: 'mild', set }) });
const fitting = (...parameters) => ({
  parameters: parameters.map((one) => ({ parameter: DEATHS, min: 0, max: 1, ...one })),
});

test('fit.json has defaults, and a misspelt key gets a warning', () => {
  const { design, warnings } = read({
    keep: undefined,
    generations: undefined,
    treatments: [{ name: 'a', heldout: true }],
  });
  expect(design).toMatchObject({ keep: 50, generations: 8, maxPopulation: 1_000_000 });
  expect(warnings).toEqual([expect.stringMatching(/line \d+.*Did you mean "heldOut"/)]);
});

test.each([
  [{ keep: 19 }, 'keep: The value is "19", but must be a whole number from 20'],
  [{ generations: 0 }, 'generations'],
  [{ keep: 2000, generations: 100 }, 'at most 200000 trials'],
  [{ parameters: undefined }, 'a list of parameters'],
  [fitting({ scale: 'ln' }), 'linear or log'],
  [fitting({ max: 'much' }), 'parameters[0].max'],
  [{ formatVersion: 2 }, 'newer'],
])('fit.json with %j is refused', (changes, message) => expect(() => read(changes)).toThrow(message));

test('more generations keep the other keys of the file', () => {
  for (const text of ['{"mine": [1], "generations": 2}', '{"mine": [1], // why\n}'])
    expect(withGenerations(Buffer.from(text), 5)).toMatch(/"mine": \[\s+"?1"?\s+\],\s+"generations": 5/);
});

test.each([
  [fitting(), 'needs 1 to 12 parameters'],
  [fitting(...Array(13).fill({})), 'needs 1 to 12 parameters'],
  [fitting({}, {}), 'already set'],
  [fitting({ min: 1 }), 'lower end must be below'],
  [fitting({ scale: 'log' }), 'must start above 0'],
  [fitting({ parameter: 'world.soil.temprature' }), 'Did you mean "temperature"'],
  [fitting({ parameter: 'world.life.animals[col1].present' }), 'is not a number'],
  [{ treatments: SMALL_FIT.treatments.slice(1) }, 'have the treatment "mild", but the fit does not'],
  [{ treatments: [...SMALL_FIT.treatments, { name: 'mold' }] }, 'no such treatment. Did you mean "mild"'],
  [{ treatments: [...SMALL_FIT.treatments, { name: 'mild' }] }, 'same name'],
  [{ treatments: SMALL_FIT.treatments.map((one) => ({ ...one, heldOut: true })) }, 'No counts are left'],
  [withSet({ 'world.life.animals[col1].present': 'gone' }), 'must be false or true'],
  [withSet({ [DEATHS]: 7 }), 'Treatment "mild": col1: '],
])('a design is refused with its cause: %#', (changes, message) => {
  expect(plan(changes)).toEqual({ problems: [expect.objectContaining({ message: expect.stringContaining(message) })] });
});

test('counts must be of the study’s species, and an area needs a cell size', () => {
  expect(plan({}, [...SMALL_COUNTS, count('mild', 1, 1, { species: 'col1 + col2' })]).problems[0].message).toContain(
    '"col2"',
  );
  const sizeless = withValue(SMALL_STUDY, ['world', 'soil', 'dimensions', 'cellMillimetres'], undefined);
  expect(plan({}, SMALL_COUNTS, sizeless).problems[0].message).toContain('cellMillimetres');
});

test.each([[undefined], [[{ name: 'all' }]]])('counts without treatments are of one treatment', (treatments) => {
  const { points } = plan({ treatments, fitUntilDay: 4 }, [count('', 4, 1), count('', 5, 1)]).plan;
  expect(points).toMatchObject([{ treatment: treatments ? 'all' : '', heldOut: false }, { heldOut: true }]);
});

test('a treatment is set after the fitted values, and the run lasts until the last count', () => {
  const { studies, lastDay } = plan(withSet({ [FOUNDERS]: 7 })).plan;
  const documentOf = studies.documents([0.25, 90], { seed: 5, lastDay, maxPopulation: 99 });
  expect(['mild', 'cool'].map((name) => getAt(documentOf(name), ['world', 'life', 'animals', 0]))).toMatchObject([
    { founders: '7', probabilityDeathFromBackground: '0.25' },
    { founders: '90' },
  ]);
  expect(documentOf('cool').simulation).toMatchObject({ runDays: '8', seed: '5', maxPopulation: '99' });
});

test('a figure of the life card can be fitted', () => {
  const study = readRunParams(exampleText('forest_floor')).document;
  const { name } = study.world.life.animals[0];
  const usual = (document) => describeSpecies(checkDocument(document).study, 0, usualCelsiusIn(study)).daysToFirstEggs;
  const days = Math.round(1.2 * usual(study));
  const parameters = [{ parameter: `world.life.animals[${name}].card.daysToFirstEggs`, min: 10, max: 2 * days }];
  const { studies } = plan({ treatments: [], parameters }, [count('', 3, 5, { species: name })], study).plan;
  expect(usual(studies.documents([days], { seed: 1, lastDay: 3, maxPopulation: 1e6 })(''))).toBe(days);
});
