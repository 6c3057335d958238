export type NodeKind = 'hunter' | 'grazer' | 'fungus' | 'food';

/** Fungi and foods are the base of the web. They have a biomass, and no individuals. */
export const isBasal = (kind: NodeKind): boolean => kind === 'fungus' || kind === 'food';

/** Who is eaten by whom, as indices into a list of nodes. */
export interface Link {
  resource: number;
  consumer: number;
}

export interface Flow extends Link {
  /** Above 0, and in one unit throughout a web. */
  flow: number;
}

/** Nodes 0 to size − 1, and at most one link for each ordered pair. */
export interface Web {
  size: number;
  links: readonly Flow[];
}

/** What happened on a link during some days. Biomass is in mg; grazing has no encounters or kills. */
export interface LinkTotals extends Link {
  encounters: number;
  kills: number;
  biomass: number;
}

export type LinkMeasure = 'kills' | 'encounters' | 'biomass';

export function linkKey({ resource, consumer }: Link): string {
  return `${resource}>${consumer}`;
}

/** The links that carried some of a measure, weighted by it. */
export function flowsOf(links: readonly LinkTotals[], measure: LinkMeasure): Flow[] {
  return links
    .filter((link) => link[measure] > 0)
    .map((link) => ({ resource: link.resource, consumer: link.consumer, flow: link[measure] }));
}

/** For each node, the links in which it plays the given part. */
export function linksBy<L extends Link>(part: keyof Link, size: number, links: readonly L[]): L[][] {
  const groups = Array.from({ length: size }, (): L[] => []);
  for (const link of links) groups[link[part]].push(link);
  return groups;
}

/** The web of the nodes that are present or have a link, renumbered; `members` gives their former numbers. */
export function webAmong(present: readonly boolean[], links: readonly Flow[]): Web & { members: number[] } {
  const linked = new Set(links.flatMap((link) => [link.resource, link.consumer]));
  const members = [...present.keys()].filter((node) => present[node] || linked.has(node));
  const numberOf = new Map(members.map((node, index) => [node, index]));
  return {
    members,
    size: members.length,
    links: links.map(({ resource, consumer, flow }) => ({
      resource: numberOf.get(resource)!,
      consumer: numberOf.get(consumer)!,
      flow,
    })),
  };
}
