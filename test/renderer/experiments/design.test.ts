import { expect, test } from 'vitest';
import { defaultEvent, readRunParams } from '../../../src/params/index.ts';
import { emptyFactor, readFactor, readList } from '../../../src/renderer/experiments/design/draft.ts';
import { parameterChoices } from '../../../src/renderer/experiments/design/parameter-choices.ts';
import { resolveFactor } from '../../../src/workbench/experiments/design/factors.ts';
import { TEXT } from '../../params/examples.ts';

const { document } = readRunParams(TEXT.replaceAll('col1', () => 'c.$& [1]'));
const events = ['heat', 'drought'].map((type) => ({ ...defaultEvent(type), name: 'A [bad] year' }));
document.simulation.events = [...events, defaultEvent('heat')];
const choices = parameterChoices(document);
const choiceOf = (label) => choices.find((choice) => choice.label === label);

test.each([
  ['0.1 0.5', [0.1, 0.5]],
  ['0.1, 0.5,', [0.1, 0.5]],
  ['0.1,0.5', [0.1, 0.5]],
  ['0,1 0,5', [0.1, 0.5]],
  ['0,1; 0,5', [0.1, 0.5]],
  ['0,1, 0,5', [0.1, 0.5]],
  ['10,15,20', [10, 15, 20]],
  ['-1\t1e-3\n', [-1, 0.001]],
])('the list %j', (text, values) => {
  expect(readList(text, false).value).toEqual(values);
});

test.each(['1,000', '1,000,000', '1.000', '1 two'])('%j is not taken for a list of whole numbers', (text) => {
  expect(readList(text, true)).toEqual({ fault: expect.any(String) });
});

test.each([
  ['1,500', [[1500], [1.5], [1, 500]]],
  [
    '2 1,500 2,500',
    [
      [2, 1500, 2500],
      [2, 1.5, 2.5],
    ],
  ],
])('%j may hold thousands or decimals, and is asked about', (text, meanings) => {
  const { value, fault, answers } = readList(text, false);
  expect([value, fault]).toEqual([undefined, 'Which number is 1,500?']);
  expect(answers.map((answer) => readList(answer.text, false).value)).toEqual(meanings);
});

test.each(['18,22', ' 18,22, '])('%j is asked about, and each answer reads as it says', (text) => {
  const { value, fault, answers } = readList(text, false);
  expect([value, fault]).toEqual([undefined, 'Is 18,22 two levels or one?']);
  expect(answers.map((answer) => readList(answer.text, false).value)).toEqual([[18, 22], [18.22]]);
});

test('a range has tidy levels, whole where they must be', () => {
  const levels = (label, from, to, steps) =>
    readFactor({ ...emptyFactor(), by: 'range', from, to, steps }, choiceOf(label), 'factorial').value.values;
  expect(levels('Temperature', '-0,1', '0.3', '5')).toEqual([-0.1, 0, 0.1, 0.2, 0.3]);
  expect(levels('Instars', '2', '4', '5')).toEqual([2, 3, 4]);
});

test('every parameter that the form offers is a factor, for each of its owners', () => {
  expect(choices.length).toBeGreaterThan(130);
  for (const choice of choices) {
    for (const { selector } of choice.owners) {
      const { parameter } = readFactor({ ...emptyFactor(), selector, list: '1' }, choice, 'factorial').value;
      expect(resolveFactor(document, parameter), parameter).toMatchObject({ whole: choice.whole });
    }
  }
});
