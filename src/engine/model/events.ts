// When events act. The checker needs the schedule too, so that lies in src/params.
import { lastDayOf } from '../../params/schedule.ts';
import type { SoilEvent } from '../../params/study.ts';

export { actsOn, lastDayOf } from '../../params/schedule.ts';

/** While this holds, a world without animals is not over. */
export const awaitsAnimals = (events: readonly SoilEvent[], day: number): boolean =>
  events.some((event) => event.type === 'introduce' && lastDayOf(event) > day);
