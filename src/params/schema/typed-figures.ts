// The record of what was typed on a species' life card. No run reads it.
import { ANY, CELSIUS, INERT, list, real, section, text } from './builders.ts';

export const TYPED_FIGURE = section('Typed figure', {
  figure: text('Figure', undefined, 'Its key on the life card, such as lifespan.'),
  value: real('Value', '', ANY, undefined, 'The number that was typed.'),
  celsius: real('Temperature', '°C', CELSIUS, undefined, 'The temperature for which it was typed.'),
});

export const TYPED_FIGURES = list(
  'Typed figures',
  'The figures that were typed on the life card, the latest last, each with its `figure`, `value` and `celsius`. Later fits keep them. The list has no effect on a run.',
  TYPED_FIGURE,
  undefined,
  INERT,
);
