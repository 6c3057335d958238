import { expect, test } from 'vitest';
import { isNeedless } from '../../../src/params/effects/index.ts';
import { checkDocument, SOIL_PATH } from '../../../src/params/index.ts';
import { aca1, edited } from '../examples.ts';

function isHidden(path, ...edits) {
  const document = edited(...edits);
  return isNeedless(checkDocument(document).study, document, path);
}

test('a field is hidden while it has no effect and has its default', () => {
  const interval = [...SOIL_PATH, 'timelapseForChemostatEffect'];
  const off = [[...SOIL_PATH, 'increaseForChemostatEffect'], '0'];
  expect(isHidden(interval, [interval, '1'])).toBe(false);
  expect(isHidden(interval, [interval, '1'], off)).toBe(true);
  expect(isHidden(interval, [interval, '7'], off)).toBe(false);
  expect(isHidden(aca1('femaleShare'))).toBe(true);
  expect(isHidden(aca1('femaleShare'), [aca1('reproduction'), 'two_sexes'])).toBe(false);
});

test('labels, and the fields of a species that has no founders yet, are not hidden', () => {
  expect(isHidden([...SOIL_PATH, 'dimensions', 'cellMillimetres'])).toBe(false);
  expect(isHidden(aca1('lifespan'), [aca1('founders'), '0'])).toBe(false);
});
