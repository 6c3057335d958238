// Webs drawn against each other. Their links are amounts a day, so that windows of any length compare.
import type { Community } from '../../../../analysis/webs/community.ts';
import { linkChanges } from '../../../../analysis/webs/difference.ts';
import { linkKey, type LinkMeasure } from '../../../../analysis/webs/web.ts';
import type { Table } from '../../../figures/figure-content.ts';
import type { GraphLink, WebGraph } from '../../../figures/webs/web-graph.ts';
import { formatNumber } from '../../../../analysis/format.ts';
import { greatestIn, LINK_MEASURES, linkTable, webGraph, type WebLook, withMainLinks } from '../web-figures.ts';

const dailyUnit = (measure: LinkMeasure): string => `${LINK_MEASURES[measure].unit} a day`;

/** Of communities with the same members: the levels that they have when all their links are pooled. */
function sharedLevels(communities: Community[], look: WebLook): (number | undefined)[] {
  const pooled = [
    ...Map.groupBy(
      communities.flatMap(({ links }) => links),
      linkKey,
    ).values(),
  ].map((links) => links.reduce((total, link) => ({ ...total, biomass: total.biomass + link.biomass })));
  return webGraph({ ...communities[0], links: pooled }, look).nodes.map(({ level }) => level);
}

/** On one layout and one scale. */
export function panelGraphs(communities: Community[], look: WebLook): WebGraph[] {
  const levels = sharedLevels(communities, look);
  const graphs = communities.map((community) => {
    const graph = webGraph(community, { ...look, showUnused: false });
    const nodes = graph.nodes.map((node, id) => ({ ...node, level: levels[id] }));
    return { ...graph, nodes, orderBy: communities[0].diet, weightUnit: dailyUnit(look.linkMeasure) };
  });
  const scaleTo = greatestIn(...graphs);
  return graphs.map((graph) => ({ ...graph, scaleTo }));
}

export const panelsTable = (communities: Community[]): Table =>
  communities.flatMap((community, index) => {
    const [head, ...rows] = linkTable(community);
    const names = ['web', ...head.map((name, column) => (column < 2 ? name : `${name}_a_day`))];
    return [...(index === 0 ? [names] : []), ...rows.map((row) => [community.title, ...row])];
  });

const [MORE, LESS] = ['light-dark(#d95f02, #f7a04f)', 'light-dark(#5e3c99, #b9a4f5)'];
const CHANGES = {
  gained: { color: MORE, dashed: true },
  stronger: { color: MORE },
  weaker: { color: LESS, falls: true },
  lost: { color: LESS, dashed: true, falls: true },
};

/** Its nodes are the second's, and an arrow's width is the size of its change. */
export function differenceGraph(first: Community, second: Community, look: WebLook): WebGraph {
  const [, graph] = panelGraphs([first, second], look);
  const links = linkChanges(first, second, look.linkMeasure).map(
    ({ resource, consumer, amounts, change }): GraphLink => ({
      resource,
      consumer,
      weight: (amounts && Math.abs(amounts[1] - amounts[0])) || undefined,
      note: amounts ? `${change}, from ${formatNumber(amounts[0])} to ${formatNumber(amounts[1])}` : change,
      ...(change === 'same' || change === 'in both' ? { color: 'var(--line)' } : CHANGES[change]),
    }),
  );
  return {
    ...graph,
    links: withMainLinks(look, links),
    scaleTo: undefined,
    colorKey: { kinds: Object.entries(CHANGES).map(([label, line]) => ({ label, ...line })) },
  };
}

export const differenceTable = (first: Community, second: Community, measure: LinkMeasure): Table => [
  ['resource', 'consumer', 'change', ...[first, second].map(({ title }) => `${dailyUnit(measure)}, ${title}`)],
  ...linkChanges(first, second, measure).map(({ resource, consumer, change, amounts }) => [
    first.members[resource].name,
    first.members[consumer].name,
    change,
    ...(amounts ?? [null, null]),
  ]),
];
