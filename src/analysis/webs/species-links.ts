// The links of a web and of one species in it: their totals, shares and kill rates.
import { flowMeasureOf, isGrazing, usedLinks, type Community } from './community.ts';
import { sum } from '../statistics/summaries.ts';
import type { LinkMeasure, LinkTotals } from './web.ts';
import { formatCount, plural } from '../format.ts';

/** A species' diet, or its predators. */
export interface Side {
  title: 'Eats' | 'Eaten by';
  /** What the shares are shares of. */
  sharedBy: LinkMeasure;
  /** Greatest share first. */
  partners: { id: number; name: string; share: number; link: LinkTotals }[];
  /** Kills per encounter; null without encounters. */
  killRate: number | null;
}

export const totalOf = (links: readonly LinkTotals[], measure: LinkMeasure): number =>
  sum(links.map((link) => link[measure]));

export function killRateOf(links: readonly LinkTotals[]): number | null {
  const encounters = totalOf(links, 'encounters');
  return encounters > 0 ? totalOf(links, 'kills') / encounters : null;
}

/** Ties together the three counts of links that the screens show: allowed, used, and with kills. */
export function describeLinks(community: Community): string {
  const used = usedLinks(community, flowMeasureOf(community));
  const grazing = used.filter((link) => isGrazing(community, link)).length;
  const base = community.members.some(({ kind }) => kind === 'food') ? 'fungi or foods' : 'fungi';
  const kinds = `${formatCount(used.length - grazing)} among animals, ${formatCount(grazing)} from ${base}`;
  return `${formatCount(used.length)} of ${plural(community.diet.length, 'allowed link')} used: ${kinds}.`;
}

export function sidesOf(community: Community, node: number, measure: LinkMeasure): Side[] {
  const sideOf = (title: Side['title'], own: 'resource' | 'consumer', other: typeof own): Side => {
    const links = community.links.filter((link) => link[own] === node);
    // An encounter feeds nobody, and grazing has no kills.
    const sharedBy =
      measure === 'kills' && !links.some((link) => isGrazing(community, link)) ? 'kills' : flowMeasureOf(community);
    const total = totalOf(links, sharedBy);
    const partners = links
      .map((link) => ({
        id: link[other],
        name: community.members[link[other]].name,
        share: link[sharedBy] / total || 0,
        link,
      }))
      .sort((a, b) => b.share - a.share);
    return { title, sharedBy, partners, killRate: killRateOf(links) };
  };
  return [sideOf('Eats', 'consumer', 'resource'), sideOf('Eaten by', 'resource', 'consumer')];
}
