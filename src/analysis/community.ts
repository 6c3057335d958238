import type { Link, LinkMeasure, LinkTotals, NodeKind } from './web.ts';

export interface Member {
  name: string;
  kind: NodeKind;
  /** Gone by the last of the days covered. */
  extinct: boolean;
  /** Means over those days, in animals and eggs, and in mg. A fungus has no abundance, and an imported matrix neither. */
  abundance?: number;
  biomass?: number;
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

export const isGrazing = ({ members }: Community, link: Link): boolean => members[link.resource].kind === 'fungus';

/** The links that carried some of a measure. Grazing has no kills or encounters, and counts wherever fungus was eaten. */
export function usedLinks(community: Community, measure: LinkMeasure): LinkTotals[] {
  return community.links.filter((link) => link[isGrazing(community, link) ? 'biomass' : measure] > 0);
}

export interface LinkDifference {
  resource: string;
  consumer: string;
  /** In each community; null where the link was not allowed. */
  amounts: [number | null, number | null];
}

/** The links, matched by name, that two communities do not share alike: first those that only one has, then by how far they differ. */
export function linkDifferences(first: Community, second: Community, measure: LinkMeasure): LinkDifference[] {
  const links = new Map<string, LinkDifference>();
  [first, second].forEach((community, side) => {
    const note = (link: Link, amount: number): void => {
      if (measure !== 'biomass' && isGrazing(community, link)) return;
      const [resource, consumer] = [link.resource, link.consumer].map((node) => community.members[node].name);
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

/** A square matrix of kills as a community, in which a species that killed nothing is taken for a grazer. */
export function matrixCommunity(
  title: string,
  names: string[],
  counts: number[][],
  rows: 'prey' | 'predators',
): Community {
  const links = counts.flatMap((cells, row) =>
    cells.flatMap((kills, column) => {
      const [resource, consumer] = rows === 'prey' ? [row, column] : [column, row];
      return kills > 0 ? { resource, consumer, kills, encounters: 0, biomass: 0 } : [];
    }),
  );
  const hunters = new Set(links.map(({ consumer }) => consumer));
  const members = names.map((name, id): Member => ({
    name,
    kind: hunters.has(id) ? 'hunter' : 'grazer',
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
