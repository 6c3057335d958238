import { LIMITS } from '../limits.ts';
import { FRACTION, grouped, list, NOT_NEGATIVE, OPTIONAL, real, section, since, text } from './builders.ts';
import { PATCH_SCHEMAS } from './patches.ts';

export const FOOD = section('Food', {
  ...grouped('Identity', { name: text('Name', 'Litter', 'Diets, events, figures and output columns use this name.') }),
  ...grouped('Amount', {
    start: real(
      'Amount on day 0',
      'mg a cell',
      NOT_NEGATIVE,
      0,
      'What each of its cells holds at the start.',
      OPTIONAL,
    ),
    supply: real('Daily supply', 'mg a cell', NOT_NEGATIVE, 0, 'What each of its cells receives every day.', OPTIONAL),
    decay: real(
      'Daily decay',
      'of the amount',
      FRACTION,
      0,
      'The share that is lost every day. A food that nothing eats settles at its supply divided by its decay.',
      OPTIONAL,
    ),
  }),
  patches: list('Food patches', 'The food lies in the moist cells that these patches cover.', {
    oneOf: Object.values(PATCH_SCHEMAS.food),
  }),
});

export const FOODS = list(
  'Foods',
  'Food that does not live, such as litter, yeast or oats.',
  FOOD,
  LIMITS.fungi,
  since(3),
);
