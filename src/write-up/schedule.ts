import { formatCount, plural } from '../analysis/format.ts';
import type { Schedule } from '../params/index.ts';

/** day 30; days 30 to 50; days 30 to 50, every 10 days */
export function describeSchedule({ day, untilDay, everyDays }: Schedule): string {
  if (day === untilDay) return `day ${formatCount(day)}`;
  return `days ${formatCount(day)} to ${formatCount(untilDay)}${everyDays > 1 ? `, every ${plural(everyDays, 'day')}` : ''}`;
}
