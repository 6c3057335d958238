import { expect, test } from 'vitest';
import { aligned, communityTurnover, linkChanges } from '../../../src/analysis/webs/difference.ts';
import { killRateOf } from '../../../src/analysis/webs/species-links.ts';
import { meanTurnover } from '../../../src/analysis/webs/turnover.ts';

/** A hunter, and the grazers of which it killed these numbers. */
function webOf(kills) {
  const links = Object.values(kills).map((count, index) => ({
    ...{ resource: index + 1, consumer: 0 },
    ...{ kills: count, encounters: 4 * count, biomass: count },
  }));
  const members = [{ name: 'hunter', kind: 'hunter' }, ...Object.keys(kills).map((name) => ({ name, kind: 'grazer' }))];
  return { members, links, diet: links, measures: ['kills', 'encounters', 'biomass'] };
}
const changesOf = (pair) => linkChanges(...pair, 'kills').map(({ change }) => change);

test('a web does not differ from itself', () => {
  const pair = aligned(webOf({ a: 3, b: 5 }), webOf({ b: 5, a: 3 }));
  expect(changesOf(pair)).toEqual(['same', 'same']);
  expect(communityTurnover(...pair)).toEqual({ linkTurnover: 0, rewiring: 0, speciesTurnover: 0 });
});

test('a link that went with its species is turnover, but not rewiring', () => {
  const pair = aligned(webOf({ a: 3, b: 5, c: 1 }), webOf({ a: 4, b: 2 }));
  expect(changesOf(pair)).toEqual(['stronger', 'weaker', 'lost']);
  expect(communityTurnover(...pair)).toEqual({ linkTurnover: 1 / 5, rewiring: 0, speciesTurnover: 1 / 7 });
});

test('the mean turnover of some days leaves out the step into their first window', () => {
  const windows = [null, 0.75, 0.5, 0.25, 1].map((rewiring, index) => ({
    from: 10 * index + 1,
    to: 10 * index + 10,
    turnover: rewiring && { rewiring },
  }));
  expect(meanTurnover(windows, { from: 11, to: 45 }, 'rewiring')).toBe(0.375);
  expect(meanTurnover(windows, { from: 11, to: 20 }, 'rewiring')).toBeNull();
});

test('the kill rate is kills per encounter, and there is none without encounters', () => {
  expect([killRateOf(webOf({ a: 0 }).links), killRateOf(webOf({ a: 3, b: 5 }).links)]).toEqual([null, 0.25]);
});
