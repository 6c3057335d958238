// The expected values are R's (t.test, prop.test and qt), unless a test says how they follow.
import { expect, test } from 'vitest';
import { effectsInWords, effectTable } from '../../../src/analysis/experiments/effect-table.ts';
import { ANY, fineClasses, groupTreatments } from '../../../src/analysis/experiments/grouping.ts';
import { effectsWith, factorial, near, outlineWith, SHARE, UNBOUNDED } from './made-up.ts';

const TREATED = [12, 15, 9, 20, 14, 17];
const CONTROL = [10, 11, 9, 13, 10, 12];
const PAIRED = { isPaired: true };

function compared(treated, control, more, choices) {
  const outline = factorial([[0, 1]], Math.max(treated.length, control.length), more);
  return effectsWith(outline, ([level], replicate) => [control, treated][level][replicate], choices).rows[0][1];
}
const outcomes = (text) => [...text].map(Number);

test('a difference has Welch’s interval, or that of the pairs', () => {
  expect(compared(TREATED, CONTROL).contrast.difference).toEqual(near(3.66666667, -0.36855752, 7.70189085));
  expect(compared(TREATED, CONTROL, PAIRED).contrast.difference).toEqual(near(3.66666667, 1.12480732, 6.20852602));
});

test('so has a log response ratio, and there is none without two positive means', () => {
  expect(compared(TREATED, CONTROL).contrast.logRatio).toEqual(near(0.29152085, 0.00814447, 0.57489722));
  const { logRatio, percentChange } = compared(TREATED, CONTROL, PAIRED).contrast;
  expect(logRatio).toEqual(near(0.29152085, 0.14935513, 0.43368657));
  expect(percentChange).toEqual(near((100 * 22) / 65, 100 * Math.expm1(logRatio.low), 100 * Math.expm1(logRatio.high)));
  expect(compared([0, 0], CONTROL).contrast.logRatio.mean).toBeNull();
  expect(compared(TREATED, CONTROL, {}, { scale: UNBOUNDED }).contrast.logRatio.mean).toBeNull();
});

test('shares have Wilson’s interval, and their difference Newcombe’s', () => {
  const { summary, contrast } = compared(outcomes('1111111000'), outcomes('1110000000'), {}, { scale: SHARE });
  expect(summary).toMatchObject(near(0.7, 0.39677815, 0.89220873));
  expect(contrast.difference).toEqual(near(0.4, 0.4 - Math.SQRT2 * 0.30322185, 0.4 + Math.SQRT2 * 0.19220873));
  // For a single run that differs, Poisson's limit is −ln(0.95) / n.
  const nearlyAll = compared(outcomes('1111111110'), [0], {}, { scale: SHARE }).summary;
  expect(nearlyAll).toMatchObject(near(0.9, 0.59584997, 1 + Math.log(0.95) / 10));
});

test('paired shares that all agree still have an interval, and pairs that disagree have a wider one', () => {
  const differenceOf = (control) =>
    compared(outcomes('11110000'), outcomes(control), PAIRED, { scale: SHARE }).contrast.difference;
  // Wilson's interval of 4 in 8 is ±0.2848. Newcombe's corrected correlation is 0.75 where all agree, and −1 where none do.
  const margin = (correlation) => 0.28478394 * Math.sqrt(2 - 2 * correlation);
  expect(differenceOf('11110000')).toEqual(near(0, -margin(0.75), margin(0.75)));
  expect(differenceOf('00001111')).toEqual(near(0, -margin(-1), margin(-1)));
});

test('no interval passes what is possible, and runs that all agree do not make a count certain', () => {
  const scale = { min: 0, max: 7, isCount: true };
  expect(compared([7, 7, 3], [0, 0, 0], {}, { scale }).summary).toMatchObject({ low: 0, high: 7 });
  expect(compared([7, 3], [0, 1], PAIRED, { scale }).contrast.difference).toMatchObject({ low: -7, high: 7 });
  // Wilson's upper limit for 0 in 4 is z² / (4 + z²).
  expect(compared([5, 5, 5, 5], [5, 5, 5, 5], PAIRED, { scale }).summary).toMatchObject(
    near(5, 4.51010916, 5.48989084),
  );
});

test('identical pairs differ by exactly 0', () => {
  expect(compared(TREATED, TREATED, PAIRED).contrast.difference).toEqual({ mean: 0, low: null, high: null });
});

test('the table warns where a few runs lie far above the rest', () => {
  const noteOn = (values) =>
    effectsInWords(effectsWith(factorial([[0]], 4), (_, replicate) => values[replicate]))[0].note;
  expect(noteOn([10, 12, 9, 90])).toContain('may be too narrow');
  expect(noteOn([10, 12, 9, 20])).toBe('The ranges are 95% intervals.');
});

test('paired treatments are compared within the replicates that have both, and pooled ones count once a replicate', () => {
  const outline = factorial(
    [
      [20, 10],
      [0, 1],
    ],
    2,
    PAIRED,
  );
  // The last run is not done.
  const values = { '20,0': [1, 3], '20,1': [10, 10], '10,0': [5, 9], '10,1': [20] };
  const rowsOf = (split) => effectsWith(outline, (levels, replicate) => values[levels][replicate], { split }).rows;
  expect(rowsOf(1).map(([cool]) => cool.contrast)).toMatchObject([
    { pairs: 2, difference: { mean: 5 } },
    { pairs: 1, difference: { mean: 10, low: null } },
  ]);
  // Each pooled treatment has the same weight, however many of its runs are done.
  expect(rowsOf(ANY)[0][0]).toMatchObject({
    summary: { count: 2, mean: 13.5 },
    contrast: { difference: { mean: 7.5 } },
  });
});

test('crossed factors have the difference of their differences', () => {
  // Damp adds 100 and heat adds 7. Together they add TREATED − CONTROL more.
  const effects = effectsWith(
    factorial(
      [
        [0, 4],
        [0, 1],
      ],
      6,
      PAIRED,
    ),
    ([heat, damp], replicate) => 100 * damp + (heat && 7) + (heat && damp ? TREATED : CONTROL)[replicate],
  );
  expect(effects.rows.flat().map(({ interaction }) => interaction)).toEqual([
    ...[undefined, undefined, undefined],
    near(3.66666667, 1.12480732, 6.20852602),
  ]);
  expect(effectsInWords(effects)[1].rows).toEqual([
    [
      { text: '4 °C', detail: '1' },
      { text: '+3.67', detail: '1.12 to 6.21' },
    ],
  ]);
  const [headings, ...rows] = effectTable(effects);
  expect(Object.fromEntries(headings.map((heading, column) => [heading, rows[3][column]]))).toMatchObject({
    'Heat (°C)': 4,
    Mean: 121.5,
    Difference: expect.closeTo(10.666667),
    'Interaction, 95% low': expect.closeTo(1.124807),
    'Interaction, 95% high': expect.closeTo(6.208526),
    Slope: null,
  });
});

test('a sampled range has a slope and no control, and more replicates add no points to it', () => {
  const sampled = (replicates) =>
    effectsWith(
      outlineWith([[0], [1], [2], [3]], { kind: 'hypercube', replicates, factors: [{ min: 0, max: 3 }] }),
      ([x]) => [1, 2, 6, 7][x],
    );
  const { trends, control, rows } = sampled(1);
  // The residuals are 0.3, −0.9, 0.9 and −0.3, and the leverages 0.7, 0.3, 0.3 and 0.7.
  const margin = (4.30265273 * Math.sqrt(2 * 1.5 ** 2 + 2 * (0.45 / 0.7) ** 2)) / 5;
  expect(trends).toEqual([{ count: 4, intercept: expect.closeTo(0.7), slope: near(2.2, 2.2 - margin, 2.2 + margin) }]);
  expect([control, rows[0][1].contrast]).toEqual([undefined, undefined]);
  expect(sampled(5).trends).toEqual(trends);
});

test('a factor that is not shown is pooled or held, and says which', () => {
  const outline = factorial(
    [
      [20, 10],
      [0, 1],
    ],
    1,
  );
  expect(groupTreatments(outline, ANY, [0], {})).toMatchObject({
    notes: ['Damp pooled'],
    lines: [{ treatments: [0, 1, 2, 3] }],
  });
  expect(groupTreatments(outline, ANY, [0], { 1: 0 })).toMatchObject({
    notes: ['Damp 0'],
    lines: [{ treatments: [0, 2] }],
  });
});

test('a sampled range is cut into stretches of equal numbers', () => {
  const values = Array.from({ length: 12 }, (_, index) => 12 - index);
  const classes = fineClasses({ design: { factors: [{ min: 0, max: 13 }] }, factors: [{ values }] }, 0);
  expect(classes).toHaveLength(6);
  expect(classes[0]).toMatchObject({ label: '1 to 2', value: 1.5, treatments: [11, 10] });
});

test('a legend rounds long decimals, as far as the levels stay distinct', () => {
  const labelsOf = (levels) => groupTreatments(factorial([levels], 1), 0, [0], {}).lines.map(({ label }) => label);
  expect(labelsOf([0, 4 / 3, 12.345])).toEqual(['0 °C', '1.33 °C', '12.345 °C']);
  expect(labelsOf([4 / 3, 4.001 / 3])).toEqual(['1.333 °C', '1.334 °C']);
});

test('a run without its partner is left out of a paired difference, on either side', () => {
  const { contrast } = compared([...TREATED, 1000, null], [...CONTROL, null, 1000], PAIRED);
  expect(contrast).toMatchObject({ pairs: 6, difference: near(3.66666667, 1.12480732, 6.20852602) });
});

test('in a hypercube, more replicates do not make up for few treatments', () => {
  const rows = Array.from({ length: 12 }, (_, x) => [x]);
  const outline = outlineWith(rows, { kind: 'hypercube', replicates: 5, factors: [{ min: 0, max: 12 }] });
  const [[{ summary }]] = effectsWith(outline, ([x]) => 100 + x).rows;
  expect(summary).toEqual({ count: 2, ...near(100.5, 100.5 - 12.7062047 / 2, 100.5 + 12.7062047 / 2) });
});
