import { linkKey, type LinkTotals } from '../webs/web.ts';
import type { FinishedRun } from './finished-run.ts';

/** Means over some runs. A run in which all died counts as empty for the days that it did not reach. */
export interface MeanWeb {
  runs: number;
  /** A day. */
  links: LinkTotals[];
  /** By node. A fungus's biomass is over the days that were run. */
  abundance: number[];
  biomass: number[];
  /** By species: the runs at whose end it was there. */
  survivals: number[];
}

export function meanWeb(finished: readonly FinishedRun[]): MeanWeb {
  const runs = finished.length;
  const web: MeanWeb = { runs, links: [], abundance: [], biomass: [], survivals: [] };
  const links = new Map<string, LinkTotals>();
  for (const { outcome, lastDay: days } of finished) {
    const { species, means } = outcome;
    species.forEach(
      ({ population }, node) => (web.survivals[node] = (web.survivals[node] ?? 0) + Number(population > 0)),
    );
    for (const of of ['abundance', 'biomass'] as const)
      means[of].forEach((mean, node) => {
        const share = node < species.length ? means.days / days : 1;
        web[of][node] = (web[of][node] ?? 0) + (share * mean) / runs;
      });
    for (const [resource, consumer, encounters, kills, biomass] of outcome.links) {
      const key = linkKey({ resource, consumer });
      const link = links.get(key) ?? { resource, consumer, encounters: 0, kills: 0, biomass: 0 };
      link.encounters += encounters / days / runs;
      link.kills += kills / days / runs;
      link.biomass += biomass / days / runs;
      links.set(key, link);
    }
  }
  return { ...web, links: [...links.values()] };
}
