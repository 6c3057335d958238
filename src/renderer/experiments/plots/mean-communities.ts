import type { Community, Member } from '../../../analysis/webs/community.ts';
import { linkKey } from '../../../analysis/webs/web.ts';
import type { ExperimentOutline, MeanWeb } from '../../../workbench/api/types.ts';
import { plural } from '../../../analysis/format.ts';

/** Those with a finished run. A species is extinct in one only if no run kept it. */
export function meanCommunities(
  { species, fungi, foods = [], hunts }: ExperimentOutline,
  webs: MeanWeb[],
  labels: string[],
): Community[] {
  // Replicates may each draw their own diets, so the links allowed are taken to be those used anywhere.
  const diet = [...new Map(webs.flatMap(({ links }) => links.map((link) => [linkKey(link), link] as const))).values()];
  return webs.flatMap(({ runs, links, abundance, biomass, survivals }, index) => {
    if (runs === 0) return [];
    const members = [...species, ...fungi, ...foods].map((name, node): Member => {
      const absent = biomass[node] === 0 && !links.some((link) => link.resource === node || link.consumer === node);
      if (node >= species.length) {
        const kind = node < species.length + fungi.length ? 'fungus' : 'food';
        return { name, kind, absent, extinct: absent, biomass: biomass[node] };
      }
      const kind = hunts[node] ? 'hunter' : 'grazer';
      return {
        name,
        kind,
        absent,
        extinct: survivals[node] === 0 && !absent,
        abundance: abundance[node],
        biomass: biomass[node],
      };
    });
    const title = `${labels[index]} (${plural(runs, 'run')})`;
    return [{ title, members, links, diet, measures: ['kills', 'encounters', 'biomass'] }];
  });
}
