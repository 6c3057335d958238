import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { thinnedTicks } from '../../../src/renderer/figures/charts/chart-axes.ts';
import { hatchLines, patternsOf, patternWarnings } from '../../../src/renderer/figures/charts/patterns.ts';
import { dashOf } from '../../../src/renderer/figures/webs/web-keys.ts';

const chartOf = (series, more) => ({ series, print: { patterned: true }, ...more });
const named = (count, look) => range(count).map((index) => ({ label: `species ${index}`, x: [0], ...look }));
const countDistinct = (looks) => new Set(looks.map((look) => JSON.stringify(look))).size;
const linesOf = (series) => patternsOf(chartOf(series)).map(({ dash, marker }) => ({ dash, marker }));

test.each([1, 2, 4, 5, 21])(
  'without colour, each of %i species differs, and so does its run B from its run A',
  (count) => {
    expect(countDistinct(linesOf(named(count)))).toBe(count);
    const lines = linesOf([...named(count), ...named(count, { dashed: true })]);
    expect(countDistinct(lines)).toBe(2 * count);
    expect(lines.map(({ dash }) => dash.length > 0)).toEqual(range(2 * count).map((index) => index >= count));
  },
);

test('stacked areas differ in their hatching, which stays inside its box', () => {
  const hatches = patternsOf(chartOf(named(13), { stacked: true })).map(({ hatch }) => hatch);
  const drawn = hatches.map((hatch) => hatchLines(hatch, 10, 20, 40, 32));
  expect(countDistinct(drawn)).toBe(13);
  const isInside = (value, index) => (index % 2 === 0 ? value >= 10 && value <= 40 : value >= 19.99 && value <= 32.01);
  expect(drawn.flat().every((line) => line.every(isInside))).toBe(true);
});

test('the dialog is told when the patterns would repeat', () => {
  expect(patternWarnings(chartOf(named(21, { dashed: true })))).toEqual([]);
  expect(patternWarnings(chartOf(named(22, { dashed: true })))).toHaveLength(1);
  expect(patternWarnings(chartOf(named(14), { stacked: true }))).toHaveLength(1);
});

test('the four changes of a link have four kinds of line', () => {
  const looks = [{}, { dashed: true }, { falls: true }, { dashed: true, falls: true }];
  expect(countDistinct(looks.map((look) => dashOf(look, 1, true)))).toBe(4);
});

test('a short axis keeps its tick at 0', () => {
  expect(thinnedTicks([-0.3, -0.2, -0.1, 0, 0.1, 0.2], 3)).toEqual([-0.2, 0, 0.2]);
  expect(thinnedTicks([5, 6, 7], 9)).toEqual([5, 6, 7]);
});
