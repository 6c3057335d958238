// The events that acted on a species while it declined, and that can explain the reasons found.
import { changesNothing } from '../../params/effects/index.ts';
import { lastDayOf, type SoilEvent } from '../../params/index.ts';
import type { Loss, Reason } from './causes.ts';

/** Hunger can follow an event by this many days. */
const DELAY = 14;

function actsWithin(event: SoilEvent, first: number, last: number): boolean {
  return event.day <= last && lastDayOf({ ...event, untilDay: Math.min(event.untilDay, last) }) >= first;
}

function killsDirectly(event: SoilEvent, { cause }: Reason, { node, eaters }: Loss): boolean {
  switch (event.type) {
    case 'heat':
      return cause === 'heat' && event.degrees > 0;
    case 'drought':
      return cause === 'drying' && event.wetness < 1;
    case 'remove':
      return cause === 'removal' && event.species === node;
    case 'introduce':
      return cause === 'predated' && event.species === eaters[0]?.node;
    case 'feed':
      return false;
  }
}

/** Weather and the removal of prey can take away food, and so leave no deaths under their own name. */
function causesHunger(event: SoilEvent, { cause }: Reason, { foods }: Loss): boolean {
  if (cause !== 'starved' && cause !== 'fewEggs') return false;
  return event.type === 'remove' ? foods.includes(event.species) : event.type === 'heat' || event.type === 'drought';
}

/** Places in the list of events, the nearest to the start of the decline first. */
export function suspectEvents(loss: Loss, reasons: Reason[], events: readonly SoilEvent[]): number[] {
  const explaining = (explains: typeof killsDirectly, first: number, last: number): number[] =>
    [...events.keys()].filter((index) => {
      const event = events[index];
      return (
        !changesNothing(event) && actsWithin(event, first, last) && reasons.some((one) => explains(event, one, loss))
      );
    });
  const direct = explaining(killsDirectly, loss.from + 1, loss.to);
  const distanceOf = (index: number): number => Math.abs(events[index].day - loss.from);
  return (direct.length > 0 ? direct : explaining(causesHunger, loss.from - DELAY, loss.mainFallEnd)).sort(
    (a, b) => distanceOf(a) - distanceOf(b),
  );
}
