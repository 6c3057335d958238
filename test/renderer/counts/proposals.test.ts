import { expect, test } from 'vitest';
import { readRunParams } from '../../../src/params/index.ts';
import { proposeParameters } from '../../../src/renderer/counts/fit/proposals.ts';
import { parameterChoices } from '../../../src/renderer/experiments/design/parameter-choices.ts';
import { exampleText } from '../../params/examples.ts';

test('the form proposes figures of the counted species, and then their food, from half to double', () => {
  const { document, study } = readRunParams(exampleText('litter_boxes'));
  const proposed = proposeParameters(study, ['springtail', 'mite'], parameterChoices(document));
  expect(proposed.map(({ path }) => path.replace('world.life.', ''))).toEqual([
    'animals[springtail].card.daysToFirstEggs',
    'animals[springtail].card.eggsInLife',
    'animals[mite].card.daysToFirstEggs',
    'animals[mite].card.eggsInLife',
    'animals[mite].card.meeting',
    'foods[Litter].supply',
  ]);
  const { supply } = study.foods[0];
  expect([proposed.at(-1).from, proposed.at(-1).to].map(Number)).toEqual([supply / 2, supply * 2]);
});
