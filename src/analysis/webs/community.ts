import type { Renames } from '../parameters/list.ts';
import { isBasal, type Link, type LinkMeasure, type LinkTotals, type NodeKind } from './web.ts';

export interface Member {
  name: string;
  kind: NodeKind;
  /** Gone by the last of the days covered. */
  extinct: boolean;
  /** Not there on any of them, and so no node to the metrics. */
  absent?: boolean;
  /** Means over those days, in animals and eggs, and in mg. A fungus has no abundance, and an imported matrix neither. */
  abundance?: number;
  biomass?: number;
  /** Where its place in the list would give it another. */
  color?: string;
  isGroup?: boolean;
}

/** A food web with its names and amounts: some days of a run, or an imported matrix. */
export interface Community {
  title: string;
  members: Member[];
  links: LinkTotals[];
  /** The links that were allowed. */
  diet: Link[];
  /** What its links record. */
  measures: LinkMeasure[];
}

export const isGrazing = ({ members }: Community, link: Link): boolean => isBasal(members[link.resource].kind);

/** What every link is weighed in, grazing included. An imported matrix counts meals of fungus among its kills. */
export const flowMeasureOf = ({ measures }: Community): LinkMeasure =>
  measures.includes('biomass') ? 'biomass' : 'kills';

export const hasMeasure = (community: Community, link: Link, measure: LinkMeasure): boolean =>
  measure === flowMeasureOf(community) || !isGrazing(community, link);

/** The links that carried some of a measure. Grazing has no kills or encounters, and counts wherever fungus was eaten. */
export function usedLinks(community: Community, measure: LinkMeasure): LinkTotals[] {
  return community.links.filter((link) => link[isGrazing(community, link) ? flowMeasureOf(community) : measure] > 0);
}

export interface LinkDifference {
  resource: string;
  consumer: string;
  /** In each community; null where the link was not allowed. */
  amounts: [number | null, number | null];
}

/**
 * The links that two communities do not share alike: first those that only one has, then by how far they differ.
 * They are matched by name, after `renames` has turned the second's names into the first's.
 */
export function linkDifferences(
  first: Community,
  second: Community,
  measure: LinkMeasure,
  renames?: Renames,
): LinkDifference[] {
  const links = new Map<string, LinkDifference>();
  [first, second].forEach((community, side) => {
    const names = community.members.map(({ name }) => (side === 1 && renames?.get(name)) || name);
    const note = (link: Link, amount: number): void => {
      if (measure !== 'biomass' && isGrazing(community, link)) return;
      const [resource, consumer] = [names[link.resource], names[link.consumer]];
      const key = JSON.stringify([resource, consumer]);
      if (!links.has(key)) links.set(key, { resource, consumer, amounts: [null, null] });
      links.get(key)!.amounts[side] = amount;
    };
    for (const link of community.diet) note(link, 0);
    for (const link of community.links) note(link, link[measure]);
  });
  const gap = ({ amounts: [a, b] }: LinkDifference): number => Math.abs((a ?? 0) - (b ?? 0));
  return [...links.values()]
    .filter(({ amounts: [a, b] }) => a !== b)
    .sort((a, b) => Number(isOneSided(b)) - Number(isOneSided(a)) || gap(b) - gap(a));
}

/** Whether the link was used in just one of the two. */
export const isOneSided = ({ amounts: [a, b] }: LinkDifference): boolean => !a !== !b;

/** A matrix of kills as a community. Its resources are taken for fungi, and a species that killed no animal for a grazer. */
export function matrixCommunity(
  title: string,
  names: string[],
  counts: number[][],
  rows: 'prey' | 'predators',
  resources: readonly string[] = [],
): Community {
  const links = counts.flatMap((cells, row) =>
    cells.flatMap((kills, column) => {
      const [resource, consumer] = rows === 'prey' ? [row, column] : [column, row];
      return kills > 0 ? { resource, consumer, kills, encounters: 0, biomass: 0 } : [];
    }),
  );
  const hunters = new Set(
    links.filter(({ resource }) => !resources.includes(names[resource])).map(({ consumer }) => consumer),
  );
  const members = names.map((name, id): Member => ({
    name,
    kind: resources.includes(name) ? 'fungus' : hunters.has(id) ? 'hunter' : 'grazer',
    extinct: false,
  }));
  return {
    title,
    members,
    links,
    diet: links.map(({ resource, consumer }) => ({ resource, consumer })),
    measures: ['kills'],
  };
}

/** With every link's totals divided by a number of days. */
export function perDay(community: Community, days: number): Community {
  const links = community.links.map((link) => ({
    ...link,
    encounters: link.encounters / days,
    kills: link.kills / days,
    biomass: link.biomass / days,
  }));
  return { ...community, links };
}
