// When a species was there. It may arrive late, come back, or never be there at all.

/** Days that ended with eggs or animals: from `from` up to, but not including, `until`. Null while it lasts. */
export interface Stay {
  from: number;
  until: number | null;
}

export interface Presence {
  stays: Stay[];
}

/** On any of the days from one to another, both included. */
export const isPresent = ({ stays }: Presence, first: number, last = first): boolean =>
  stays.some(({ from, until }) => from <= last && (until ?? Infinity) > first);

/** It has been there by that day, and is not on it. */
export const isLostBy = (presence: Presence, day: number): boolean =>
  isPresent(presence, 0, day) && !isPresent(presence, day);

export const daysOfLoss = ({ stays }: Presence): number[] => stays.flatMap(({ until }) => until ?? []);

/** Null for a species that is there at the end, and 0 for one that never was. */
export const extinctionDayOf = ({ stays }: Presence): number | null => (stays.length > 0 ? stays.at(-1)!.until : 0);

/** The day on which it died out, if that was from `first` to `last` and it had not come back by `last`. */
export function extinctionWithin(presence: Presence, first: number, last: number): number | null {
  const day = daysOfLoss(presence).findLast((one) => one >= first && one <= last);
  return day === undefined || isPresent(presence, last) ? null : day;
}
