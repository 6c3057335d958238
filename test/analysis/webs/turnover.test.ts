import { expect, test } from 'vitest';
import { turnoverBetween } from '../../../src/analysis/webs/turnover.ts';

const web = (present, links) => ({
  present: [...present].map((mark) => mark === '1'),
  links: links
    .split(' ')
    .filter(Boolean)
    .map(([resource, consumer]) => ({ resource: +resource, consumer: +consumer })),
});

test('turnover by hand: one link rewired, one lost with its species, and one brought by a newcomer', () => {
  // Shared links a = 2, first only b = 2, second only c = 2. Among nodes 0, 1 and 2: a = 2, b = 1, c = 1.
  const turnover = turnoverBetween(web('11110', '01 02 12 03'), web('11101', '01 02 21 04'));
  expect(turnover.linkTurnover).toBeCloseTo((2 + 2 + 2) / ((2 * 2 + 2 + 2) / 2) - 1, 12);
  expect(turnover.rewiring).toBeCloseTo((2 + 1 + 1) / ((2 * 2 + 1 + 1) / 2) - 1, 12);
  expect(turnover.speciesTurnover).toBe(0.25);
});

test('a loss of species alone is no rewiring, and nothing to count is no value', () => {
  expect(turnoverBetween(web('111', '01 12'), web('110', '01'))).toMatchObject({ linkTurnover: 1 / 3, rewiring: 0 });
  expect(turnoverBetween(web('1100', '01'), web('0011', '23'))).toEqual({
    linkTurnover: 1,
    rewiring: null,
    speciesTurnover: 1,
  });
});
