import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cheddarTables } from '../../../src/analysis/webs/cheddar.ts';
import { matrixCommunity } from '../../../src/analysis/webs/community.ts';
import { writeGraphml } from '../../../src/analysis/webs/graphml.ts';
import { markup } from '../../../src/analysis/markup.ts';
import { readPredationMatrix } from '../../../src/tables/predation-matrix.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { hasIgraph, NO_IGRAPH, readWithIgraph } from './igraph.ts';

const AWKWARD = 'ácaro <b>&amp;</b> ]]> "1"';
const community = {
  title: 'A </data> title',
  members: [
    { name: AWKWARD, kind: 'hunter', extinct: false, abundance: 8, biomass: 2 },
    { name: '__proto__', kind: 'grazer', extinct: true, abundance: 0, biomass: 0 },
    { name: 'mould', kind: 'fungus', extinct: false, biomass: 30 },
  ],
  links: [
    { resource: 0, consumer: 0, encounters: 9, kills: 2, biomass: 1e-7 },
    { resource: 0, consumer: 1, encounters: 4, kills: 0, biomass: 0 },
    { resource: 1, consumer: 0, encounters: 70, kills: 31, biomass: 1.5 },
    { resource: 2, consumer: 1, encounters: 0, kills: 0, biomass: 12.25 },
  ],
  diet: [],
  measures: ['kills', 'encounters', 'biomass'],
};

test('text put into markup stays text', () => {
  const name = `<a href="x">&'\u0001`;
  expect(markup`<p title="${name}">${[markup`<br>`, '<br>', 2]}</p>`.source).toBe(
    '<p title="&#60;a href=&#34;x&#34;&#62;&#38;&#39;\ufffd"><br>&#60;br&#62;2</p>',
  );
});

test.for([
  ['kills', [2, 31, 0]],
  ['biomass', [1e-7, 1.5, 12.25]],
])("R's igraph reads the GraphML back, weighted by %s", ([measure, weights], { skip }) => {
  skip(!hasIgraph(), NO_IGRAPH);
  const file = join(temporaryFolder(), 'web.graphml');
  writeFileSync(file, writeGraphml(community, measure));
  expect(readWithIgraph(file)).toEqual({
    nodes: [AWKWARD, '__proto__', 'mould'],
    links: [
      [AWKWARD, AWKWARD, weights[0]],
      ['__proto__', AWKWARD, weights[1]],
      ['mould', '__proto__', weights[2]],
    ],
  });
});

test('a cheddar community has grazing, biomass flows, and no M or N of 0', () => {
  expect(cheddarTables(community)).toEqual({
    'properties.csv': [
      ['title', 'M.units', 'N.units'],
      [community.title, 'mg', 'individuals'],
    ],
    'nodes.csv': [
      ['node', 'M', 'N', 'category'],
      [AWKWARD, 0.25, 8, 'invertebrate'],
      ['__proto__', '', '', 'invertebrate'],
      ['mould', '', '', 'producer'],
    ],
    'trophic.links.csv': [
      ['resource', 'consumer', 'biomass.flow'],
      [AWKWARD, AWKWARD, 1e-7],
      ['__proto__', AWKWARD, 1.5],
      ['mould', '__proto__', 12.25],
    ],
  });
});

test('a cheddar community has the means of those that died in its days, and leaves out those dead before', () => {
  const [hunter, grazer, fungus] = community.members;
  const members = [{ ...hunter, extinct: true }, { ...grazer, absent: true }, fungus];
  expect(cheddarTables({ ...community, members, links: [] })['nodes.csv'].slice(1)).toEqual([
    [AWKWARD, 0.25, 8, 'invertebrate'],
    ['mould', '', '', 'producer'],
  ]);
});

test('cheddar is given no column that is all blank, and no empty community', () => {
  const tables = cheddarTables({ ...community, members: community.members.slice(1), links: [] });
  expect([tables['nodes.csv'][0], tables['properties.csv'][0]]).toEqual([['node', 'category'], ['title']]);
  const members = community.members.map((member) => ({ ...member, absent: true }));
  expect(() => cheddarTables({ ...community, members, links: [] })).toThrow('Nothing lived in these days');
});

test("a later Weaver's resources are producers, and what eats only them is a grazer", () => {
  const { matrix } = readPredationMatrix('prey\\predator\tMite\tWorm\nMould\t0\t40\nMite\t2\t0\nWorm\t17\t0\n');
  const imported = matrixCommunity('', matrix.names, matrix.counts, matrix.rows, matrix.resources);
  expect(imported.members.map(({ kind }) => kind)).toEqual(['hunter', 'grazer', 'fungus']);
  expect(cheddarTables(imported)['trophic.links.csv'].slice(1)).toEqual([
    ['Mite', 'Mite', 2],
    ['Worm', 'Mite', 17],
    ['Mould', 'Worm', 40],
  ]);
});

test('an imported matrix is read either way round, and its kills are not passed off as biomass', () => {
  const links = (rows) =>
    cheddarTables(
      matrixCommunity(
        '',
        ['a', 'b'],
        [
          [0, 5],
          [0, 0],
        ],
        rows,
      ),
    )['trophic.links.csv'];
  expect(links('prey')).toEqual([
    ['resource', 'consumer', 'kills'],
    ['a', 'b', 5],
  ]);
  expect(links('predators')[1]).toEqual(['b', 'a', 5]);
});
