import { expect, test } from 'vitest';
import { distributionChart } from '../../../src/renderer/results/evolution/trait-figures.ts';
import { describeLinks, sidesOf } from '../../../src/analysis/webs/species-links.ts';
import { predationGrid, thresholdOf, webGraph } from '../../../src/renderer/results/web/web-figures.ts';

const link = (resource, consumer, encounters, kills, biomass) => ({ resource, consumer, encounters, kills, biomass });
const whole = {
  members: ['hunter', 'hunter', 'grazer', 'fungus'].map((kind, id) => ({ name: `n${id}`, kind, extinct: false })),
  links: [link(1, 0, 40, 10, 3), link(2, 0, 60, 30, 1), link(2, 1, 9, 0, 0), link(3, 1, 0, 0, 2), link(3, 2, 0, 0, 50)],
  measures: ['kills', 'encounters', 'biomass'],
};
whole.diet = whole.links.map(({ resource, consumer }) => ({ resource, consumer }));
const look = { linkMeasure: 'kills', nodeMeasure: 'abundance', showUnused: true };

test('a link with encounters and no kill is unused for kills, and grazing is never', () => {
  const unused = (linkMeasure) => webGraph(whole, { ...look, linkMeasure }).links.filter((link) => link.unused);
  expect(unused('kills')).toEqual([{ resource: 2, consumer: 1, unused: true }]);
  expect(unused('encounters')).toEqual([]);
});

test('a species that ate nothing in a window keeps its level of the whole run', () => {
  const withSecondLevelThree = {
    ...whole,
    links: [link(1, 0, 4, 3, 3), link(2, 0, 1, 1, 1), link(2, 1, 1, 1, 1), link(3, 2, 0, 0, 5)],
  };
  const idle = { ...whole, links: [link(3, 2, 0, 0, 5)] };
  expect(webGraph(idle, look, withSecondLevelThree).nodes.map(({ level }) => level)).toEqual([3.75, 3, 2, 1]);
});

test("a species' shares and kill rates", () => {
  const [diet, predators] = sidesOf(whole, 0, 'kills');
  expect(diet).toMatchObject({
    killRate: 0.4,
    partners: [
      { name: 'n2', share: 0.75 },
      { name: 'n1', share: 0.25 },
    ],
  });
  expect(predators).toMatchObject({ killRate: null, partners: [] });
  expect(sidesOf(whole, 1, 'kills')[0]).toMatchObject({
    sharedBy: 'biomass',
    partners: [{ name: 'n3', share: 1 }, { share: 0 }],
  });
});

test('the count of links says which are counted', () => {
  expect(describeLinks(whole)).toBe('4 of 5 allowed links used: 2 among animals, 2 from fungi.');
});

test.each(['kills', 'biomass'])('an amount of %s has one colour in the matrix of every window', (measure) => {
  const early = { ...whole, links: [link(1, 0, 4, 2, 0.1)] };
  const places = ({ scale }) => [0.1, 2, 30].map(scale.place);
  expect(places(predationGrid(early, measure, whole))).toEqual(places(predationGrid(whole, measure)));
});

test('the threshold never hides the strongest link, and thins a very large web by itself', () => {
  const graphOf = (weights) => ({ links: weights.map((weight) => ({ weight })) });
  expect([0, 50, 100].map((strictness) => thresholdOf(strictness, graphOf([1, 999])))).toEqual([0, 10, 999]);
  expect(thresholdOf(0, graphOf(Array.from({ length: 5000 }, (_, index) => index + 1)))).toBe(4000);
});

test('distributions have an area of 1 each, whatever their bins', () => {
  const counts = Array.from({ length: 40 }, (_, bin) => bin % 7);
  const { series } = distributionChart({ color: 'red' }, 'growth', [
    { day: 0, low: 1, high: 3, counts },
    { day: 9, low: 2, high: 2.3, counts },
  ]);
  const areas = series.map(({ x, y }) =>
    x.slice(1).reduce((area, right, index) => area + (right - x[index]) * y[index], 0),
  );
  expect(areas).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
});
