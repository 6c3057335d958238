import { expect, test } from 'vitest';
import { guessMatch } from '../../../src/renderer/counts/import/match-names.ts';
import { earlierNamesIn, withNewNames } from '../../../src/renderer/state/renamed-counts.ts';

test.each([
  ['Mites', ['mite']],
  ['mite juv.', ['mite']],
  ['Predatory_mites', ['Predatory mite']],
  ['mite + worm', ['mite', 'worm']],
  ['termite', []],
  ['mites and worms', []],
])('%s is matched to %j', (name, species) => {
  expect(guessMatch(name, ['mite', 'Predatory mite', 'worm']).species).toEqual(species);
});

test('a renamed species keeps its counts, and is still found in a study that has its earlier name', () => {
  const record = {
    answers: { names: [{ name: 'Acari', species: ['a', 'b'] }] },
    treatments: [{ name: 'none', set: { 'world.life.animals[a].present': 'absent' } }],
    earlierNames: [],
  };
  const once = withNewNames({ record, counts: [{ species: 'a + b' }] }, new Map([['a', 'c']]));
  const twice = withNewNames(once, new Map([['c', 'd']]));
  expect(twice.counts).toEqual([{ species: 'd + b' }]);
  expect(twice.record.treatments[0].set).toEqual({ 'world.life.animals[d].present': 'absent' });
  expect([...earlierNamesIn(twice.record, ['a', 'b'])]).toEqual([['d', 'a']]);
  expect([...earlierNamesIn(twice.record, ['a', 'b', 'd'])]).toEqual([]);
});
