// From a community to what its graph, its matrix and its files show.
import { isLostBy } from '../../../analysis/losses/presence.ts';
import { extent, max } from 'd3-array';
import { strToU8, zipSync } from 'fflate';
import { cheddarTables } from '../../../analysis/webs/cheddar.ts';
import { flowMeasureOf, hasMeasure, isGrazing, usedLinks, type Community } from '../../../analysis/webs/community.ts';
import { writeGraphml } from '../../../analysis/webs/graphml.ts';
import { drawingLevels } from '../../../analysis/webs/trophic-levels.ts';
import { flowsOf, isBasal, type Link, linkKey, type LinkMeasure } from '../../../analysis/webs/web.ts';
import { writeCsv } from '../../../tables/csv.ts';
import type { WindowWeb } from '../../../workbench/api/types.ts';
import { logScale, type ColorScale } from '../../figures/color-scales.ts';
import type { ExtraExport, Table } from '../../figures/figure-content.ts';
import type { Heading, HeatGrid } from '../../figures/maps/heat-grid.ts';
import { type GraphLink, MOST_LINKS_DRAWN, type WebGraph } from '../../figures/webs/web-graph.ts';
import { formatCompact, formatNumber } from '../../../analysis/format.ts';
import { speciesColors } from '../../shared/species-colors.ts';
import { describeDays, type RunResults } from '../run-results.ts';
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
  mainLinksOnly?: boolean;
}

export function communityOf(run: RunResults, web: WindowWeb): Community {
  return {
    title: `${run.name}, ${describeDays(web)}`,
    members: run.nodes.map((node) => ({
      name: node.name,
      kind: node.kind,
      extinct: isBasal(node.kind) ? !web.present[node.id] : isLostBy(node, web.to),
      absent: !web.present[node.id] && !web.links.some(({ consumer }) => consumer === node.id),
      abundance: isBasal(node.kind) ? undefined : web.abundance[node.id],
      biomass: web.biomass[node.id],
    })),
    links: web.links,
    diet: run.diet,
    measures: ['kills', 'encounters', 'biomass'],
  };
}

export const colorsOf = ({ members }: Community): string[] =>
  speciesColors(members.map(({ kind }) => kind)).map((color, id) => members[id].color ?? color);

function unusedLinks(community: Community, measure: LinkMeasure): Link[] {
  const used = new Set(usedLinks(community, measure).map(linkKey));
  return community.diet.filter((link) => !used.has(linkKey(link)));
}

/** More than this many, and a web reads as a tangle. */
const MOST_MAIN_LINKS = 45;

export const isTangled = ({ links }: Pick<WebGraph, 'links'>): boolean =>
  links.filter(({ weight }) => weight).length > MOST_MAIN_LINKS + 15;

/** In a tangle, the main links are the strongest, and each species' own strongest as prey and as predator. */
export function withMainLinks({ mainLinksOnly }: WebLook, links: GraphLink[]): GraphLink[] {
  if (!mainLinksOnly || !isTangled({ links })) return links;
  const ranked = links.filter(({ weight }) => weight).sort((a, b) => b.weight! - a.weight!);
  const strongestBy = (part: keyof Link): GraphLink[] =>
    [...Map.groupBy(ranked, (link) => link[part]).values()].map(([first]) => first);
  const main = new Set([...strongestBy('resource'), ...strongestBy('consumer')]);
  for (const link of ranked) if (main.size < MOST_MAIN_LINKS) main.add(link);
  return links.map((link) => (link.unused || (link.weight && !main.has(link)) ? { ...link, minor: true } : link));
}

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
    links: withMainLinks(look, [
      ...(showUnused ? unusedLinks(community, linkMeasure).map((link) => ({ ...link, unused: true })) : []),
      ...usedLinks(community, linkMeasure).map((link) => ({
        resource: link.resource,
        consumer: link.consumer,
        weight: link[linkMeasure] || undefined,
      })),
    ]),
    orderBy: diet,
    sizeUnit: nodeMeasure === 'abundance' ? 'animals' : 'mg',
    weightUnit: LINK_MEASURES[linkMeasure].unit,
  };
}

/** An exported picture has no slider beside it, so its caption says what is hidden. */
export function webCaption(scope: string, { weightUnit, links }: WebGraph, threshold = 0): string {
  const main = links.some(({ minor }) => minor) ? '; main links only' : '';
  const hidden = threshold > 0 ? `; links under ${formatNumber(threshold)} ${weightUnit} hidden` : '';
  return `${scope}${main}${hidden}; arrows run from prey to predator`;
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

/** The slider runs over four orders of magnitude, up to the strongest link. A very large web always loses its weakest. */
export function thresholdOf(strictness: number, ...graphs: WebGraph[]): number {
  const weights = graphs.flatMap(({ links }) => links.flatMap(({ weight }) => weight ?? [])).sort((a, b) => b - a);
  const [strongest = 0] = weights;
  const chosen = strictness === 0 ? 0 : Number((strongest * 10 ** ((strictness - 100) / 25)).toPrecision(2));
  return Math.max(Math.min(strongest, chosen), weights[MOST_LINKS_DRAWN * graphs.length] ?? 0);
}

export const huntersOf = ({ members }: Community): number[] =>
  [...members.keys()].filter((id) => members[id].kind === 'hunter');

/** By prey, then predator. Animals come first among the members, so both are numbered as nodes. */
function predationMatrix(community: Community, measure: LinkMeasure): number[][] {
  const animals = community.members.filter(({ kind }) => !isBasal(kind));
  const matrix = animals.map(() => animals.map(() => 0));
  for (const link of community.links)
    if (!isGrazing(community, link)) matrix[link.resource][link.consumer] = link[measure];
  return matrix;
}

/** Square, like the run's own matrix file. */
export function predationTable(community: Community, measure: LinkMeasure): Table {
  const matrix = predationMatrix(community, measure);
  const names = matrix.map((_, id) => community.members[id].name);
  return [['prey', ...names], ...matrix.map((cells, prey) => [names[prey], ...cells])];
}

/** It reaches down far enough for a few days' part of each total, so that a colour means the same in every window. */
function predationScale(wholeRun: Community, measure: LinkMeasure): ColorScale {
  const [least = 1, greatest = 1] = extent(
    predationMatrix(wholeRun, measure)
      .flat()
      .filter((value) => value > 0),
  );
  return logScale(measure === 'biomass' ? Math.min(least, greatest / 1e4) : Math.min(least, 1), greatest);
}

/** Prey in rows, and a column for each hunter: a grazer's would be empty. */
export function predationGrid(community: Community, measure: LinkMeasure, wholeRun = community): HeatGrid {
  const [colors, hunters] = [colorsOf(community), huntersOf(community)];
  const headingOf = (id: number): Heading => ({
    label: community.members[id].name,
    color: colors[id],
    kind: community.members[id].kind,
    muted: community.members[id].extinct,
  });
  const values = predationMatrix(community, measure).map((cells) => hunters.map((id) => cells[id]));
  const unused = unusedLinks(community, measure).filter((link) => !isGrazing(community, link));
  return {
    rows: values.map((_, id) => headingOf(id)),
    columns: hunters.map(headingOf),
    rowTitle: 'Prey',
    columnTitle: 'Predator',
    values,
    scale: predationScale(wholeRun, measure),
    unit: measure === 'biomass' ? 'Eaten, mg' : LINK_MEASURES[measure].label,
    blankZeros: true,
    dotted: {
      cells: unused.map((link) => ({ row: link.resource, column: hunters.indexOf(link.consumer) })),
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
      ...measures.map((measure) => (hasMeasure(community, link, measure) ? (totals.get(key)?.[measure] ?? 0) : null)),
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
