import { expect, test } from 'vitest';
import { describeSpecies } from '../../../src/analysis/life/description.ts';
import { checkDocument, readRunParams, withValue } from '../../../src/params/index.ts';
import { readDesign } from '../../../src/workbench/experiments/design/design.ts';
import { documentOf, makePlan } from '../../../src/workbench/experiments/design/plan.ts';
import { cardsOfFit, withFittedValues } from '../../../src/workbench/fits/studies.ts';
import { exampleText } from '../../params/examples.ts';

const JAR = withValue(
  readRunParams(exampleText('jar_test')).document,
  ['world', 'life', 'animals', 0, 'typedFigures'],
  undefined,
);
const jarAt = (celsius) => withValue(JAR, ['world', 'soil', 'temperature'], String(celsius));
const PARAMETERS = [{ parameter: 'world.life.animals[*].card.daysToFirstEggs', min: 15, max: 60 }];
const SET = { weight: 1, values: [40], seed: 1 };
const daysAt15 = (document) => describeSpecies(checkDocument(document).study, 0, 15).daysToFirstEggs;

test('a figure that was fitted at 15 °C holds at 15 °C in a study that is now warmer', () => {
  const cards = cardsOfFit(jarAt(15), PARAMETERS);
  expect(daysAt15(withFittedValues(jarAt(21), PARAMETERS, SET, cards))).toBe(40);
  expect(daysAt15(withFittedValues(jarAt(21), PARAMETERS, SET))).toBeGreaterThan(50);

  const fit = { name: 'jars', parameters: [PARAMETERS[0].parameter], sets: [SET], cards };
  const { design } = readDesign(
    Buffer.from(JSON.stringify({ formatVersion: 3, replicates: 1, seed: 1, factors: [], fit })),
  );
  expect(daysAt15(documentOf(makePlan(jarAt(21), design).plan, 1))).toBe(40);
});
