import { expect, test } from 'vitest';
import { checkDocument, readRunParams, TRAIT_KEYS } from '../../../src/params/index.ts';
import { withFittedValues, withRangesOfFit } from '../../../src/workbench/fits/studies.ts';
import { exampleText } from '../../params/examples.ts';

test('a fitted scale of a trait acts once, however often its values are used', () => {
  const { document: base, study } = readRunParams(exampleText('jar_test'));
  const parameters = [{ parameter: 'world.life.animals[0].traitScale.speed', min: 0.5, max: 2 }];
  const use = (document) =>
    withFittedValues(withRangesOfFit(document, base, parameters), parameters, { values: [1.2], seed: 1 });
  const speed = ({ species }) => species[0].traitRanges[TRAIT_KEYS.indexOf('speed')].max;
  expect(speed(checkDocument(use(use(base))).study)).toBeCloseTo(1.2 * speed(study), 9);
});
