// Colours a web's arrows by what each predator does to a trait of its prey.
import { max } from 'd3-array';
import { linkKey, type Link } from '../../../analysis/webs/web.ts';
import { type TraitKey, TRAITS } from '../../../params/index.ts';
import type { LinkPushes } from '../../../workbench/api/types.ts';
import { divergingLineScale } from '../../figures/color-scales.ts';
import type { Table } from '../../figures/figure-content.ts';
import type { WebGraph } from '../../figures/webs/web-graph.ts';
import { formatNumber } from '../../../analysis/format.ts';
import { describeDays } from '../run-results.ts';

export interface TraitPushes extends LinkPushes {
  trait: TraitKey;
}

/** `parts` gives the species behind each node. A link to or from a group has no one push, and is left grey. */
export function withPushes(graph: WebGraph, parts: number[][], { trait, pushes, ...days }: TraitPushes): WebGraph {
  const byLink = new Map(pushes.map((link) => [linkKey(link), link.push]));
  const pushOf = ({ resource, consumer }: Link): number | undefined =>
    parts[resource].length + parts[consumer].length > 2
      ? undefined
      : byLink.get(linkKey({ resource: parts[resource][0], consumer: parts[consumer][0] }));
  const reach = max(graph.links, (link) => Math.abs(pushOf(link) ?? 0)) || 1;
  const scale = divergingLineScale(reach);
  return {
    ...graph,
    links: graph.links.map((link) => {
      const push = pushOf(link);
      if (push === undefined) return link.unused ? link : { ...link, color: 'var(--line)' };
      const minor = link.minor && Math.abs(push) < reach / 3;
      return {
        ...link,
        minor,
        falls: push < 0,
        color: scale.color(scale.place(push)),
        note: `push ${formatNumber(push)} SDs`,
      };
    }),
    colorKey: {
      scale,
      label: `Push on the prey’s ${TRAITS[trait].label.toLowerCase()}, in founders’ SDs, ${describeDays(days)}`,
    },
  };
}

/** `table` starts each row with the names of a resource and its consumer. */
export function withPushColumn(
  [head, ...rows]: Table,
  names: string[],
  { trait, pushes, from, to }: TraitPushes,
): Table {
  const byNames = new Map(
    pushes.map((link) => [JSON.stringify([names[link.resource], names[link.consumer]]), link.push]),
  );
  return [
    [...head, `${trait}_push_sds_days_${from}_to_${to}`],
    ...rows.map((row) => [...row, byNames.get(JSON.stringify(row.slice(0, 2))) ?? null]),
  ];
}
