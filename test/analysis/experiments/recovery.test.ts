import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { effectsInWords } from '../../../src/analysis/experiments/effect-table.ts';
import { effectsOf } from '../../../src/analysis/experiments/effects.ts';
import { eventResponse } from '../../../src/analysis/experiments/recovery.ts';
import { measurementsOf, responseOf } from '../../../src/analysis/experiments/responses.ts';
import { factorial } from './made-up.ts';

const EVENT = { from: 10, to: 19 };
/** 1 on days 0 to 100, but for these stretches. */
const sharesWith = (...dips) =>
  range(101).map((day) => dips.findLast(([from, to]) => day >= from && day <= to)?.[2] ?? 1);

test('the fall and the recovery are those of the event, and not of a dip before it or long after it', () => {
  expect(eventResponse(sharesWith([2, 5, 0.1], [12, 25, 0.8], [15, 15, 0.75], [60, 70, 0.2]), EVENT)).toEqual({
    fall: 25,
    fallDay: 15,
    recoveryDay: 26,
    days: 7,
    hasRecovered: true,
  });
});

test('a recovery counts only if it lasts for 14 days', () => {
  const withRelapseOn = (day) => eventResponse(sharesWith([12, 25, 0.8], [day, day, 0.5]), EVENT);
  expect(withRelapseOn(39)).toMatchObject({ fall: 50, days: 21 });
  expect(withRelapseOn(40)).toMatchObject({ fall: expect.closeTo(20), days: 7 });
});

test('a population can fail to recover, or never fall, and an empty control gives no value', () => {
  expect(eventResponse(sharesWith([12, 100, 0]), EVENT)).toMatchObject({ fall: 100, days: 81, hasRecovered: false });
  expect(eventResponse(sharesWith([10, 100, 1.5]), EVENT)).toMatchObject({ fall: 0, days: 0, hasRecovered: true });
  expect(
    eventResponse(
      range(101).map((day) => (day < 10 ? 1 : null)),
      EVENT,
    ),
  ).toBeUndefined();
});

/** Warming, which halves the population, crossed with a drought that takes 93% of it until day 30. */
function crossed(id, choices, isPaired = true) {
  const events = [{ name: 'Drought', days: Array(4).fill(EVENT), controls: [0, 0, 2, 2] }];
  const outline = factorial(
    [
      [0, 4],
      [0, 1],
    ],
    3,
    { isPaired, events },
  );
  const runs = (run) => {
    const [isWarm, isDry] = outline.factors.map(({ values }) => values[(run - 1) % 4] > 0);
    const size = 100 * Math.ceil(run / 4) * (isWarm ? 0.5 : 1);
    return { run, daily: () => sharesWith([12, 30, isDry ? 0.07 : 1]).map((share) => size * share) };
  };
  const response = responseOf(outline, { id });
  const readings = range(1, 13).map((run) => [run, response.read(runs(run), runs)]);
  return effectsOf(response, measurementsOf(readings), { across: 0, held: {}, ...choices });
}
const meansOf = ({ rows }) => rows.flat().map(({ summary }) => summary.mean);

test('each run is compared with its own treatment without the event, whatever the plot shows', () => {
  const fall = expect.closeTo(93);
  expect(meansOf(crossed('fall'))).toEqual([0, 0, fall, fall]);
  expect(meansOf(crossed('fall', { across: 1, control: 1 }))).toEqual([0, fall, 0, fall]);
  expect(meansOf(crossed('fall', { split: -1 }))).toEqual([fall, fall]);
});

test('without pairing, a run is compared with the control run of the next replicate, and never with itself', () => {
  const [[withoutEvent]] = crossed('fall', {}, false).rows;
  expect(withoutEvent.runs.map(({ value }) => value)).toEqual([50, expect.closeTo(100 / 3), 0]);
});

test('runs without the event have no time to recover, so the event is not said to speed recovery', () => {
  const effects = crossed('recovery', { across: 1 });
  expect(meansOf(effects)).toEqual([null, 12, null, 12]);
  const [{ header, rows }] = effectsInWords(effects);
  expect(header).toEqual(['Damp', 'n', 'Not recovered', 'Mean']);
  expect(rows.map((cells) => cells[3].text)).toEqual(['no event', '12', 'no event', '12']);
});
