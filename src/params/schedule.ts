// When events act.
import { LIMITS } from './limits.ts';
import type { Schedule } from './study.ts';

export const actsOn = (event: Schedule, day: number): boolean =>
  day >= event.day && day <= event.untilDay && (day - event.day) % event.everyDays === 0;

export const lastDayOf = ({ day, untilDay, everyDays }: Schedule): number => untilDay - ((untilDay - day) % everyDays);

/** The last day of a branch, unless one is given: its parent's, or where that is done, as many days again. */
export function branchDays(reached: number, planned: number, events: readonly Schedule[]): number {
  const days = planned > reached ? planned : 2 * reached;
  return Math.min(LIMITS.days, Math.max(days, ...events.map(({ day }) => day)));
}

export const timesOf = ({ day, untilDay, everyDays }: Schedule): number => 1 + Math.floor((untilDay - day) / everyDays);
