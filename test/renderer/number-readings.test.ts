import { expect, test } from 'vitest';
import { ambiguousReadings, withoutThousandsSeparators } from '../../src/renderer/shared/fields/number-readings.ts';

test.each([
  ['1,500', '1500', '1.5'],
  [' -12,345 ', '-12345', '-12.345'],
  ['20.000', '20000', '20'],
  ['100,000', '100000', '100'],
])('%j has two meanings', (text, thousands, decimal) => {
  expect(ambiguousReadings(text, false, false)).toEqual({ thousands, decimal });
});

test.each(['0,500', '1,5', '1,5000', '1500,000', '2.623', '1,500,000', ''])('%j is not asked about', (text) => {
  expect(ambiguousReadings(text, false, false)).toBeUndefined();
});

test('a point may separate thousands in a whole number, and in a language with decimal commas', () => {
  const readings = { thousands: '2623', decimal: '2.623' };
  expect([ambiguousReadings('2.623', true, false), ambiguousReadings('2.623', false, true)]).toEqual([
    readings,
    readings,
  ]);
});

test('separators are removed only where they must mean thousands', () => {
  const texts = ['1,500,000', '1.500.000', '1,500.25', '1.500,25', '2.623', '0,25', '1,50,0'];
  expect(texts.map(withoutThousandsSeparators)).toEqual([
    '1500000',
    '1500000',
    '1500.25',
    '1500,25',
    '2.623',
    '0,25',
    '1,50,0',
  ]);
});
