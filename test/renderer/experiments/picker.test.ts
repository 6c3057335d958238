import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkDocument, readRunParams } from '../../../src/params/index.ts';
import { eventOffers, presetOf, withNewEvent } from '../../../src/renderer/experiments/design/event-offers.ts';
import { parameterChoices } from '../../../src/renderer/experiments/design/parameter-choices.ts';
import { pickerOptions } from '../../../src/renderer/experiments/design/picker-options.ts';
import { ROOT } from '../../serve.ts';

const { document } = readRunParams(readFileSync(join(ROOT, 'resources/examples/forest_floor/run_params')));
const CHOICES = [...parameterChoices(document), ...eventOffers(document)];
const listed = (search, showsAll = false) => pickerOptions(CHOICES, search, showsAll).flatMap(([, options]) => options);

test('the picker opens on about 20 things, and all can be shown', () => {
  expect(listed('').length).toBeGreaterThan(12);
  expect(listed('').length).toBeLessThan(24);
  expect(listed('').filter(({ choice }) => /TraitsRanges/.test(choice.parameter))).toEqual([]);
  expect(listed('', true)).toHaveLength(CHOICES.length);
});

test('a search finds a species by a part of its name, with its common parameters first', () => {
  const [{ choice, owner }] = listed('Mites');
  expect([choice.parameter, owner.selector]).toEqual(['world.life.animals[*].present', expect.stringMatching(/mite/)]);
  expect(listed('centipede hiding').map(({ owner }) => owner.selector)).toEqual(['Centipede']);
});

test('a search for a drought offers to add one', () => {
  const { study } = checkDocument(withNewEvent(document, presetOf(listed('drought')[0].choice)));
  expect(study.events).toMatchObject([{ type: 'drought' }]);
});
