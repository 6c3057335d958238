import { linkKey, type LinkTotals } from '../../../analysis/webs/web.ts';
import type { Experiment } from './experiment.ts';
import { plannedRun } from '../design/plan.ts';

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

/** Over the finished runs of these treatments. */
export function meanWeb(experiment: Experiment, treatments: readonly number[]): MeanWeb {
  const wanted = new Set(treatments);
  const finished = experiment.allRuns().flatMap((run) => {
    const { outcome } = experiment.stateOf(run);
    return outcome && wanted.has(plannedRun(experiment.plan, run).treatment)
      ? { outcome, days: experiment.daysOf(run) }
      : [];
  });
  const runs = finished.length;
  const web: MeanWeb = { runs, links: [], abundance: [], biomass: [], survivals: [] };
  const links = new Map<string, LinkTotals>();
  for (const { outcome, days } of finished) {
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
