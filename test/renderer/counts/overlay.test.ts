import { expect, test } from 'vitest';
import { pointsOf } from '../../../src/analysis/fitting/points.ts';
import { countsOfLines } from '../../../src/renderer/experiments/plots/counts-of-lines.ts';
import { coursesBySpecies, withCounts } from '../../../src/renderer/figures/charts/counts-overlay.ts';

const line = (label, y) => ({ label, color: label, x: [0, 5], y });
const SPEC = { x: { max: 5 }, y: {}, series: [line('a', [1, 2]), line('b', [10, 20])] };
const PLOTTED = SPEC.series.map((one) => ({ name: one.label, color: one.color, lines: [one] }));

function overlay(count, counting, surface) {
  const points = pointsOf([{ treatment: '', day: 5, species: 'a', stage: 'animals', count: 6, ...count }]);
  const { spec, note } = withCounts(SPEC, coursesBySpecies(points, PLOTTED, surface), {
    measure: 'living',
    ...counting,
  });
  return { added: spec.series.slice(2).map(({ label, y }) => [label, ...y]), note };
}

test.each([
  [undefined, false, undefined, 6],
  [undefined, true, 200, 300],
  [20, false, 200, 60],
  [20, true, 200, 3000],
])(
  '6 animals in an area of %s, per m² %s, in a world of %s cm², are plotted as %s',
  (area, perSquareMetre, surface, y) => {
    expect(overlay({ area }, { perSquareMetre }, surface).added).toEqual([['a, counted', y]]);
  },
);

test.each([
  [{ stage: 'adults' }, 'Choose “Adults” to see them.'],
  [{ area: 20 }, 'They cannot be put in this unit'],
  [{ day: 6 }, 'Some counts are after the last day.'],
])('a count with %j is not plotted, and the note says why', (count, note) => {
  expect(overlay(count, {})).toEqual({ added: [], note: expect.stringContaining(note) });
});

test('species that were counted together get a line of their sum', () => {
  expect(overlay({ species: 'a + b' }, {}).added).toEqual([
    ['a + b', 11, 22],
    ['a + b, counted', 6],
  ]);
});

test('a line of an experiment gets the counted treatment with its settings, and no other', () => {
  const parameter = 'world.soil.temperature';
  const factors = [{ parameter, values: [18, 25, 30] }];
  const counted = [
    { name: 'control', set: {} },
    { name: 'warm', set: { [parameter]: 25 } },
    { name: 'hot and empty', set: { [parameter]: 30, 'world.life.animals[a].present': 'absent' } },
  ];
  const choices = [{ parameter, owners: [{ selector: '*', current: ['18'] }] }];
  const lines = [0, 1, 2].map((treatment) => ({ treatments: [treatment] }));
  expect(countsOfLines({ factors }, lines, counted, choices)).toEqual(['control', 'warm', undefined]);
});
