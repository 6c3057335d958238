import { expect, test } from 'vitest';
import { piecesOfLines } from '../../../src/renderer/figures/export/species-names.ts';
import { fitNames, inTwoLines } from '../../../src/renderer/figures/names.ts';

test('a name keeps its words, and has spaces for its underscores', () => {
  const names = ['Predatory_mite', 'Lithobius_forficatus', 'Oppia_sp._2', '__proto__'];
  expect(fitNames(names, 18)).toEqual(['Predatory mite', 'Lithobius f…icatus', 'Oppia sp. 2', '__proto__']);
  expect(['Folsomia candida', 'a b long_word', 'Potworm'].map(inTwoLines)).toEqual([
    ['Folsomia', 'candida'],
    ['a b', 'long_word'],
    ['Potworm'],
  ]);
});

test('a name is found only where it is a word of its own, even if it continues on the next line', () => {
  const names = ['mite', 'mite (a+b)', 'Folsomia_candida'];
  const marked = piecesOfLines(['by mite (a+b)†, not termite', 'of Folsomia', 'candida, Folsomia_candida'], names).map(
    (pieces) => pieces.map(({ text, isName }) => (isName ? `<${text}>` : text)).join(''),
  );
  expect(marked).toEqual(['by <mite (a+b)>†, not termite', 'of <Folsomia>', '<candida>, <Folsomia candida>']);
});

test('two names are never shortened to the same', () => {
  const names = ['mite_from_the_north_side_of_the_plot', 'mite_from_the_south_side_of_the_plot'];
  expect(fitNames(names, 14)).toEqual(names);
});
