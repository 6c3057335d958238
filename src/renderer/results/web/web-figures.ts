// From a community to what its graph, its matrix and its files show.
import { extent, max } from 'd3-array';
import { strToU8, zipSync } from 'fflate';
import { cheddarTables } from '../../../analysis/cheddar.ts';
import { isGrazing, usedLinks, type Community } from '../../../analysis/community.ts';
import { writeGraphml } from '../../../analysis/graphml.ts';
import { drawingLevels } from '../../../analysis/trophic-levels.ts';
import { flowsOf, linkKey, type Link, type LinkMeasure } from '../../../analysis/web.ts';
import { writeCsv } from '../../../params/tables/index.ts';
import type { WindowWeb } from '../../../workbench/api.ts';
import { logScale } from '../../figures/color-scales.ts';
import type { ExtraExport, Table } from '../../figures/figure-content.ts';
import type { HeatGrid } from '../../figures/heat-grid.ts';
import type { WebGraph } from '../../figures/web-graph.ts';
import { formatCompact, formatNumber } from '../../shared/format.ts';
import { speciesColors } from '../../shared/species-colors.ts';
import { describeDays, isExtinctBy, type RunResults } from '../run-results.ts';
import type { NodeMeasure } from '../view.svelte.ts';

export const LINK_MEASURES: Record<LinkMeasure, { label: string; unit: string }> = {
  kills: { label: 'Kills', unit: 'kills' },
  encounters: { label: 'Encounters', unit: 'encounters' },
  biomass: { label: 'Biomass flow', unit: 'mg eaten' },
};

export interface WebLook {
  linkMeasure: LinkMeasure;
  nodeMeasure: NodeMeasure;
  showUnused: boolean;
}

export function communityOf(run: RunResults, web: WindowWeb): Community {
  return {
    title: `${run.name}, ${describeDays(web)}`,
    members: run.nodes.map((node) => ({
      name: node.name,
      kind: node.kind,
      extinct: node.kind === 'fungus' ? !web.present[node.id] : isExtinctBy(web.to, node),
      abundance: node.kind === 'fungus' ? undefined : web.abundance[node.id],
      biomass: web.biomass[node.id],
    })),
    links: web.links,
    diet: run.diet,
    measures: ['kills', 'encounters', 'biomass'],
  };
}

export const colorsOf = ({ members }: Community): string[] => speciesColors(members.map(({ kind }) => kind));

function unusedLinks(community: Community, measure: LinkMeasure): Link[] {
  const used = new Set(usedLinks(community, measure).map(linkKey));
  return community.diet.filter((link) => !used.has(linkKey(link)));
}

const flowMeasureOf = ({ measures }: Community): LinkMeasure => (measures.includes('biomass') ? 'biomass' : 'kills');

/** `wholeRun` places the species that ate nothing in these days, so that they stay where they last stood. */
export function webGraph(community: Community, look: WebLook, wholeRun = community): WebGraph {
  const { members, diet } = community;
  const { linkMeasure, nodeMeasure, showUnused } = look;
  const colors = colorsOf(community);
  const flows = flowsOf(community.links, flowMeasureOf(community));
  const fed = new Set(flows.filter((link) => link.resource !== link.consumer).map((link) => link.consumer));
  const recalled = flowsOf(wholeRun.links, flowMeasureOf(wholeRun)).filter((link) => !fed.has(link.consumer));
  const levels = drawingLevels(
    members.map(({ kind }) => kind),
    [...flows.filter((link) => fed.has(link.consumer)), ...recalled],
    diet,
  );
  return {
    nodes: members.map((member, id) => ({
      ...member,
      color: colors[id],
      size: member[nodeMeasure],
      level: levels[id],
    })),
    links: [
      ...(showUnused ? unusedLinks(community, linkMeasure).map((link) => ({ ...link, unused: true })) : []),
      ...usedLinks(community, linkMeasure).map((link) => ({
        resource: link.resource,
        consumer: link.consumer,
        weight: link[linkMeasure] || undefined,
      })),
    ],
    orderBy: diet,
    sizeUnit: nodeMeasure === 'abundance' ? 'animals' : 'mg',
    weightUnit: LINK_MEASURES[linkMeasure].unit,
  };
}

/** An exported picture has no slider beside it, so its caption says what is hidden. */
export function webCaption(scope: string, { weightUnit }: WebGraph, threshold = 0): string {
  const hidden = threshold > 0 ? `; links under ${formatNumber(threshold)} ${weightUnit} hidden` : '';
  return `${scope}${hidden}; arrows run from prey to predator`;
}

/** The greatest size, weight and level in some graphs. */
export function greatestIn(...graphs: WebGraph[]): Required<NonNullable<WebGraph['scaleTo']>> {
  const [nodes, links] = [graphs.flatMap(({ nodes }) => nodes), graphs.flatMap(({ links }) => links)];
  return {
    size: max(nodes, ({ size }) => size) ?? 0,
    level: max(nodes, ({ level }) => level) ?? 0,
    weight: max(links, ({ weight }) => weight) ?? 0,
  };
}

/** Prey in rows and predators in columns. Animals come first among the members, so a row's number is its node's. */
export function predationGrid(community: Community, measure: LinkMeasure): HeatGrid {
  const colors = colorsOf(community);
  const headings = community.members
    .filter(({ kind }) => kind !== 'fungus')
    .map(({ name, extinct }, id) => ({ label: name, color: colors[id], muted: extinct }));
  const isPredation = (link: Link): boolean => !isGrazing(community, link);
  const links = usedLinks(community, measure).filter(isPredation);
  const values = headings.map(() => headings.map(() => 0));
  for (const link of links) values[link.resource][link.consumer] = link[measure];
  const [least = 1, greatest = 1] = extent(links, (link) => link[measure]);
  const unused = unusedLinks(community, measure).filter(isPredation);
  return {
    rows: headings,
    columns: headings,
    rowTitle: 'Prey',
    columnTitle: 'Predator',
    values,
    scale: logScale(least, greatest),
    unit: measure === 'biomass' ? 'Eaten, mg' : LINK_MEASURES[measure].label,
    blankZeros: true,
    dotted: {
      cells: unused.map((link) => ({ row: link.resource, column: link.consumer })),
      meaning: 'allowed, unused',
    },
    write: formatCompact,
  };
}

/** Every link that was allowed or used, whatever the graph hides. */
export function linkTable(community: Community): Table {
  const { members, links, diet, measures } = community;
  const totals = new Map(links.map((link) => [linkKey(link), link]));
  const all = new Map<string, Link>([...diet, ...links].map((link) => [linkKey(link), link]));
  return [
    ['resource', 'consumer', ...measures.map((measure) => (measure === 'biomass' ? 'biomass_mg' : measure))],
    ...[...all].map(([key, link]) => [
      members[link.resource].name,
      members[link.consumer].name,
      ...measures.map((measure) =>
        measure !== 'biomass' && isGrazing(community, link) ? null : (totals.get(key)?.[measure] ?? 0),
      ),
    ]),
  ];
}

export function webExports(community: Community, measure: LinkMeasure): ExtraExport[] {
  const cheddarFiles = (): [string, Uint8Array][] =>
    Object.entries(cheddarTables(community)).map(([name, rows]) => [name, strToU8(writeCsv(rows))]);
  return [
    { label: 'GraphML', ending: '.graphml', contents: () => writeGraphml(community, measure) },
    {
      label: 'cheddar community, zipped',
      ending: ' (cheddar).zip',
      contents: () => zipSync(Object.fromEntries(cheddarFiles())),
    },
  ];
}
