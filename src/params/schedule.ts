// When events act.
import type { Schedule } from './study.ts';

export const actsOn = (event: Schedule, day: number): boolean =>
  day >= event.day && day <= event.untilDay && (day - event.day) % event.everyDays === 0;

export const lastDayOf = ({ day, untilDay, everyDays }: Schedule): number => untilDay - ((untilDay - day) % everyDays);
