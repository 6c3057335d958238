import { expect, test } from 'vitest';
import { fitNames } from '../../../src/renderer/figures/names.ts';

test('Latin names lose their genus only where room is short', () => {
  const names = ['Geophilus flavus', 'Lithobius forficatus', 'Oppia sp.', 'aca1'];
  expect(fitNames(names, 26)).toEqual(names);
  expect(fitNames(names, 14)).toEqual(['G. flavus', 'L. forficatus', 'Oppia sp.', 'aca1']);
});

test.each([
  ['Pardosa vulgaris', 'Porcellio vulgaris'],
  ['mite_from_the_north_side_of_the_plot', 'mite_from_the_south_side_of_the_plot'],
])('%s and %s are never shortened to the same', (...names) => {
  expect(fitNames(names, 14)).toEqual(names);
});
