import { usedLinks, type Community } from './community.ts';

type Rows = (string | number)[][];

/** The rows of the three CSV files that the R package cheddar reads as a community, by file name. */
export function cheddarTables(community: Community): Record<string, Rows> {
  const { title, members, measures } = community;
  const hasAmounts = measures.includes('biomass');
  const measure = hasAmounts ? 'biomass' : 'kills';
  const ifAmounts = (...cells: (string | number)[]): (string | number)[] => (hasAmounts ? cells : []);
  return {
    'properties.csv': [
      ['title', ...ifAmounts('M.units', 'N.units')],
      [title, ...ifAmounts('mg', 'individuals')],
    ],
    'nodes.csv': [
      ['node', ...ifAmounts('M', 'N'), 'category'],
      ...members.map(({ name, kind, extinct, abundance, biomass }) => [
        name,
        // cheddar refuses an M or N of 0, and takes a blank as unknown.
        ...(abundance && biomass && !extinct ? ifAmounts(biomass / abundance, abundance) : ifAmounts('', '')),
        kind === 'fungus' ? 'producer' : 'invertebrate',
      ]),
    ],
    'trophic.links.csv': [
      ['resource', 'consumer', hasAmounts ? 'biomass.flow' : 'kills'],
      ...usedLinks(community, measure).map((link) => [
        members[link.resource].name,
        members[link.consumer].name,
        link[measure],
      ]),
    ],
  };
}
