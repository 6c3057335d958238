// When events act.
import type { Schedule, SoilEvent } from '../../params/study.ts';

export const actsOn = (event: Schedule, day: number): boolean =>
  day >= event.day && day <= event.untilDay && (day - event.day) % event.everyDays === 0;

export const lastDayOf = ({ day, untilDay, everyDays }: Schedule): number => untilDay - ((untilDay - day) % everyDays);

/** While this holds, a world without animals is not over. */
export const awaitsAnimals = (events: readonly SoilEvent[], day: number): boolean =>
  events.some((event) => event.type === 'introduce' && lastDayOf(event) > day);
