// The species' cold and heat limits, as lines across the plot of temperature.
import { numberAt } from '../../../params/edits/index.ts';
import { formatNumber } from '../../../analysis/format.ts';
import { shorten } from '../../figures/names.ts';
import type { Member } from '../form/cast.svelte.ts';

export interface Limit {
  key: 'heatLimit' | 'coldLimit';
  celsius: number;
  species: string;
}

export const limitsOf = (animals: readonly Pick<Member, 'node' | 'title'>[]): Limit[] =>
  (['heatLimit', 'coldLimit'] as const)
    .flatMap((key) => animals.map(({ node, title }) => ({ key, celsius: numberAt(node, [key]), species: title })))
    .filter(({ celsius }) => Number.isFinite(celsius));

/** Limits of one kind that lie within `gap` °C of the highest of them share a label, which is written at that one. */
export function limitLabels(
  limits: Limit[],
  gap: number,
  speciesCount: number,
  fits: (text: string) => boolean = () => true,
): (Limit & { text: string })[] {
  const groups: Limit[][] = [];
  for (const limit of limits.toSorted((a, b) => b.celsius - a.celsius)) {
    const group = groups.find(([top]) => top.key === limit.key && top.celsius - limit.celsius < gap);
    if (group) group.push(limit);
    else groups.push([limit]);
  }
  return groups.map((group) => {
    const degrees = [...new Set([group.at(-1)!, group[0]].map(({ celsius }) => formatNumber(celsius)))].join(' to ');
    const names = group.slice(0, 3).map(({ species }) => shorten(species, 30));
    const more = group.length > names.length ? ` and ${group.length - names.length} more` : '';
    const who = group.length === speciesCount && speciesCount > 1 ? 'all species' : names.join(', ') + more;
    const start = `${group[0].key === 'heatLimit' ? 'Dies at' : 'Dormant below'} ${degrees} °C: `;
    return { ...group[0], text: start + (fits(start + who) || group.length === 1 ? who : `${group.length} species`) };
  });
}
