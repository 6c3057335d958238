import { flowMeasureOf, usedLinks, type Community, type Member } from './community.ts';

type Rows = (string | number)[][];

/** cheddar leaves the category of detritus blank. */
const CATEGORIES = { hunter: 'invertebrate', grazer: 'invertebrate', fungus: 'producer', food: '' };

/** cheddar refuses an M or N of 0, and takes a blank as unknown. */
const amountsOf = ({ abundance, biomass }: Member): number[] | undefined =>
  abundance && biomass ? [biomass / abundance, abundance] : undefined;

/** The rows of the three CSV files that the R package cheddar reads as a community, by file name. */
export function cheddarTables(community: Community): Record<string, Rows> {
  const { title, members } = community;
  const measure = flowMeasureOf(community);
  // The nodes that the metrics count: cheddar would take the long dead for isolated nodes.
  const nodes = members.filter(({ absent }) => !absent);
  if (nodes.length === 0) throw new Error('Nothing lived in these days, and cheddar cannot read an empty community.');
  // It also refuses a column that is all blank.
  const hasAmounts = nodes.some(amountsOf);
  const ifAmounts = (cells: (string | number)[]): (string | number)[] => (hasAmounts ? cells : []);
  return {
    'properties.csv': [
      ['title', ...ifAmounts(['M.units', 'N.units'])],
      [title, ...ifAmounts(['mg', 'individuals'])],
    ],
    'nodes.csv': [
      ['node', ...ifAmounts(['M', 'N']), 'category'],
      ...nodes.map((node) => [node.name, ...ifAmounts(amountsOf(node) ?? ['', '']), CATEGORIES[node.kind]]),
    ],
    'trophic.links.csv': [
      ['resource', 'consumer', measure === 'biomass' ? 'biomass.flow' : 'kills'],
      ...usedLinks(community, measure).map((link) => [
        members[link.resource].name,
        members[link.consumer].name,
        link[measure],
      ]),
    ],
  };
}
