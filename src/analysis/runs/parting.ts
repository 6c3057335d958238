// Two runs that share a past, such as a branch and its parent, and how they differ after it.
import { changesNothing } from '../../params/effects/index.ts';
import type { SoilEvent, Study } from '../../params/index.ts';
import { formatCount, formatNumber, formatPercent } from '../format.ts';

const withoutEvents = ({ simulation, ...study }: Study): string =>
  JSON.stringify({ ...study, events: undefined, seed: simulation.seed });

/** The events of `some` that `others` lacks. Their names do not count. */
function eventsNotIn(some: SoilEvent[], others: SoilEvent[]): SoilEvent[] {
  const keyOf = (event: SoilEvent): string => JSON.stringify({ ...event, name: undefined });
  const unmatched = Map.groupBy(others, keyOf);
  return some.filter((event) => !unmatched.get(keyOf(event))?.pop());
}

/**
 * The first day of the first event that only one of two runs has. Until then they are the same, animal for animal.
 * Undefined where they have the same events, or differ in their seed or in anything else.
 */
export function partingDay(first: Study, second: Study): number | undefined {
  if (first.simulation.seed === undefined || withoutEvents(first) !== withoutEvents(second)) return undefined;
  const [a, b] = [first.events ?? [], second.events ?? []];
  const own = [...eventsNotIn(a, b), ...eventsNotIn(b, a)];
  const acting = own.filter((event) => !changesNothing(event));
  return own.length > 0 ? Math.min(...(acting.length > 0 ? acting : own).map(({ day }) => day)) : undefined;
}

/** One species in one run, over the days that are compared. */
export interface SpeciesOutcome {
  /** Of its eggs and animals. */
  mean: number;
  /** The day on which it died out, if it was lost in those days and did not come back. */
  lostOn: number | null;
}

export interface SpeciesChange {
  name: string;
  outcomes: [SpeciesOutcome, SpeciesOutcome];
}

/** (B − A)/A. Null where A has none. */
export const relativeChange = ({ outcomes: [a, b] }: SpeciesChange): number | null =>
  a.mean > 0 ? (b.mean - a.mean) / a.mean : null;

const isLostInOne = ({ outcomes: [a, b] }: SpeciesChange): boolean => (a.lostOn === null) !== (b.lostOn === null);
const sizeOf = ({ outcomes: [a, b] }: SpeciesChange): number => Math.abs(a.mean - b.mean) / (a.mean + b.mean);

/** The species that differ: first those that only one run lost, and then the greatest changes. */
export const rankChanges = (changes: SpeciesChange[]): SpeciesChange[] =>
  changes
    .filter(({ outcomes: [a, b] }) => a.mean !== b.mean)
    .sort((a, b) => Number(isLostInOne(b)) - Number(isLostInOne(a)) || sizeOf(b) - sizeOf(a));

/** `mite −84% (lost on day 847 in B)` */
export function describeChange(change: SpeciesChange): string {
  const share = relativeChange(change);
  const amount =
    share === null
      ? `${formatNumber(change.outcomes[1].mean)} in place of 0`
      : `${share > 0 ? '+' : '−'}${formatPercent(Math.abs(share), Math.abs(share) < 0.01 || share < -0.99 ? 1 : 0)}`;
  const losses = change.outcomes.flatMap(({ lostOn }, side) =>
    lostOn === null ? [] : `on day ${formatCount(lostOn)} in ${'AB'[side]}`,
  );
  return `${change.name} ${amount}${losses.length > 0 ? ` (lost ${losses.join(' and ')})` : ''}`;
}
