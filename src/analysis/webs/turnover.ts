// How far two webs differ, after Poisot et al. (2012), Ecology Letters 15: 1353.
import { mean } from '../statistics/summaries.ts';
import { linkKey, type Link } from './web.ts';

export const TURNOVER_METRICS = [
  {
    key: 'linkTurnover',
    label: 'Link turnover',
    definition:
      'Whittaker’s dissimilarity of the links of two successive windows (βWN): the links that are in only one window, divided by the sum of the two numbers of links. It is 0 for the same links, and 1 if none is shared.',
  },
  {
    key: 'rewiring',
    label: 'Rewiring',
    definition:
      'Link turnover among the nodes that are in both windows (βOS). What remains of link turnover is due to species that came or went.',
  },
  {
    key: 'speciesTurnover',
    label: 'Species turnover',
    definition: 'Whittaker’s dissimilarity of the nodes of two successive windows (βS).',
  },
] as const;

/** Null where neither web has anything to count. */
export type Turnover = Record<(typeof TURNOVER_METRICS)[number]['key'], number | null>;

export interface NodesAndLinks {
  present: readonly boolean[];
  links: readonly Link[];
}

function whittaker<Item>(first: readonly Item[], second: readonly Item[]): number | null {
  const inSecond = new Set(second);
  const total = first.length + second.length;
  return total > 0 ? (total - 2 * first.filter((item) => inSecond.has(item)).length) / total : null;
}

export function turnoverBetween(first: NodesAndLinks, second: NodesAndLinks): Turnover {
  const isShared = (node: number): boolean => first.present[node] && second.present[node];
  const amongShared = ({ links }: NodesAndLinks): string[] =>
    links.filter(({ resource, consumer }) => isShared(resource) && isShared(consumer)).map(linkKey);
  const nodesOf = ({ present }: NodesAndLinks): number[] => [...present.keys()].filter((node) => present[node]);
  return {
    linkTurnover: whittaker(first.links.map(linkKey), second.links.map(linkKey)),
    rewiring: whittaker(amongShared(first), amongShared(second)),
    speciesTurnover: whittaker(nodesOf(first), nodesOf(second)),
  };
}

interface Days {
  from: number;
  to: number;
}

/** Each window has its turnover from the window before it. Only pairs of windows that lie within the days count. */
export function meanTurnover(
  windows: readonly (Days & { turnover: Turnover | null })[],
  days: Days,
  key: keyof Turnover,
): number | null {
  const within = windows.filter(({ from, to }) => from >= days.from && to <= days.to).slice(1);
  return mean(within.flatMap(({ turnover }) => turnover?.[key] ?? []));
}
