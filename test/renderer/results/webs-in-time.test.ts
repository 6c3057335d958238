import { expect, test } from 'vitest';
import { perDay } from '../../../src/analysis/webs/community.ts';
import { groupCommunity, groupsByRole, stemOf } from '../../../src/analysis/webs/groups.ts';
import { aligned } from '../../../src/analysis/webs/difference.ts';
import { dietChart, fateChart } from '../../../src/renderer/results/web/feeding-charts.ts';
import { differenceTable, panelGraphs } from '../../../src/renderer/results/web/in-time/several-webs.ts';
import { cutsOf } from '../../../src/renderer/results/web/in-time/windows.ts';
import { withPushes } from '../../../src/renderer/results/web/pushes.ts';
import { webGraph, withMainLinks } from '../../../src/renderer/results/web/web-figures.ts';

const KINDS = { h: 'hunter', g: 'grazer', f: 'fungus' };
const look = { linkMeasure: 'kills', nodeMeasure: 'abundance', showUnused: false };

/** Links are [resource, consumer, amount], by name. */
function community(names, amounts) {
  const links = amounts.map(([from, to, amount]) => {
    const kills = from[0] === 'f' ? 0 : amount;
    return {
      resource: names.indexOf(from),
      consumer: names.indexOf(to),
      kills,
      encounters: 2 * kills,
      biomass: amount,
    };
  });
  const members = names.map((name) => ({ name, kind: KINDS[name[0]], extinct: false, abundance: 10, biomass: 1 }));
  return { title: 'T', members, links, diet: links, measures: ['kills', 'encounters', 'biomass'] };
}

const NAMES = ['h1', 'h2', 'g1', 'g2', 'f'];
const first = community(NAMES, [
  ['g1', 'h1', 100],
  ['g2', 'h1', 40],
  ['g1', 'h2', 10],
  ['h2', 'h1', 5],
  ['f', 'g1', 9],
]);

test('a group adds up its members and their links, and what passes within it is a loop', () => {
  const grouped = groupCommunity(first, groupsByRole(first.members));
  expect(grouped.members.map(({ name, abundance }) => [name, abundance])).toEqual([
    ['Hunters (2)', 20],
    ['Grazers (2)', 20],
    ['f', 10],
  ]);
  expect(grouped.links.map(({ resource, consumer, kills }) => [resource, consumer, kills])).toEqual([
    [1, 0, 150],
    [0, 0, 5],
    [2, 1, 0],
  ]);
  expect(groupCommunity(first, [{ name: 'Mine', species: ['g2', 'h2', 'f', 'gone'] }]).parts).toEqual([
    [0],
    [1, 3],
    [2],
    [4],
  ]);
  expect(['aca12', 'Folsomia candida', 'Soil_mite', '7a'].map(stemOf)).toEqual(['aca', 'Folsomia', 'Soil', '7a']);
});

test('a difference is of amounts a day, between species matched by name', () => {
  const second = community(
    ['g1', 'hunter', 'h2', 'g3', 'f'],
    [
      ['g1', 'hunter', 150],
      ['g1', 'h2', 60],
      ['g3', 'h2', 4],
      ['f', 'g1', 1],
    ],
  );
  const pair = aligned(perDay(first, 10), perDay(second, 20), new Map([['hunter', 'h1']]));
  expect(differenceTable(...pair, 'kills').slice(1)).toEqual([
    ['g1', 'h1', 'weaker', 10, 7.5],
    ['g2', 'h1', 'lost', 4, 0],
    ['g1', 'h2', 'stronger', 1, 3],
    ['h2', 'h1', 'lost', 0.5, 0],
    ['f', 'g1', 'in both', null, null],
    ['g3', 'h2', 'gained', 0, 0.2],
  ]);
  expect(pair.map(({ members }) => members.filter(({ absent }) => absent).map(({ name }) => name))).toEqual([
    ['g3'],
    ['g2'],
  ]);
});

test('panels share their levels and their scales', () => {
  const [a, b] = panelGraphs([first, community(NAMES, [['h2', 'h1', 500]])], look);
  expect(b.nodes.map(({ level }) => level)).toEqual(a.nodes.map(({ level }) => level));
  expect([a.scaleTo.weight, b.scaleTo.weight]).toEqual([500, 500]);
});

test('a push colours the arrow from the prey that it moves to the predator that makes it', () => {
  const pushes = [
    { resource: 2, consumer: 0, push: -0.5 },
    { resource: 3, consumer: 0, push: 0.25 },
  ];
  const graph = withPushes(
    webGraph(first, look),
    NAMES.map((_, id) => [id]),
    { trait: 'speed', from: 1, to: 8, pushes },
  );
  const { scale } = graph.colorKey;
  expect(graph.links.slice(0, 3).map(({ color }) => color)).toEqual([scale.color(0), scale.color(0.75), 'var(--line)']);
});

test('of a tangle, the main links keep each species’ strongest however weak', () => {
  const links = Array.from({ length: 100 }, (_, at) => ({
    resource: at % 10,
    consumer: Math.floor(at / 10),
    weight: at % 10 ? 100 + at : at + 1,
  }));
  const main = withMainLinks({ mainLinksOnly: true }, links).filter(({ minor }) => !minor);
  expect(main).toHaveLength(45);
  expect(main.filter(({ resource }) => resource === 0)).toEqual([{ resource: 0, consumer: 9, weight: 91 }]);
});

test('a run is cut around an event, into years, and into the calendar’s whole seasons', () => {
  const marks = [{ label: 'Dry', day: 440, untilDay: 500, everyDays: 1 }];
  const cuts = new Map(cutsOf(1100, { marks }, { startDate: '2021-01-01' }).map(({ key, windows }) => [key, windows]));
  const days = (key) => cuts.get(key).map(({ from, to }) => [from, to]);
  expect(days('event 0')).toEqual([
    [379, 439],
    [440, 500],
    [501, 561],
  ]);
  expect(days('years')).toEqual([
    [1, 365],
    [366, 730],
    [731, 1095],
  ]);
  expect(days('parts 3')).toEqual([
    [1, 366],
    [367, 733],
    [734, 1100],
  ]);
  // Day 1100 is 5 January 2024, so that winter is not whole.
  expect(cuts.get('seasons').slice(-1)).toEqual([{ name: 'Sep to Nov 2023', from: 974, to: 1064 }]);
  expect(cuts.get('seasons')[0]).toEqual({ name: 'Dec to Feb 2022', from: 335, to: 424 });
  expect(cutsOf(2)).toEqual([]);
});

test('shares of diet and of deaths add up to 100, and a day with none is a gap', () => {
  const run = { lastDay: 2, nodes: first.members };
  const link = (resource, consumer, kills, biomass) => ({ resource, consumer, kills, biomass });
  const none = [0, 0];
  const feeding = {
    length: 1,
    days: [1, 2],
    links: [link(2, 1, [9, 0], [3, 0]), link(3, 1, [1, 0], [1, 0]), link(1, 0, [1, 2], [5, 5])],
    otherDeaths: {
      starved: [3, 0],
      senesced: none,
      background: none,
      heat: none,
      drying: none,
      crowding: none,
      removal: none,
      unhatched: none,
    },
  };
  const shares = ({ series }) => Object.fromEntries(series.map(({ label, y }) => [label, y]));
  expect(shares(dietChart(run, feeding, 1, 5))).toEqual({ g1: [75, null], g2: [25, null] });
  expect(shares(fateChart(run, feeding, 1, 5))).toEqual({ 'by h1': [25, 100], Starved: [75, 0] });
});
