// What the events did. They are matched between studies by name, because a treatment may leave some out.
import { hasSexes, type Schedule, type SoilEvent, type Study } from '../params/index.ts';
import { type Block, paragraph } from './blocks.ts';
import { counted, type Phrase, phrase, sentence } from './sentences.ts';

/** More than this many are left to the appendix. */
const MOST_TOLD = 8;

function scheduleOf({ day, untilDay, everyDays }: Schedule): Phrase {
  if (day === untilDay) return phrase`on day ${day}`;
  const interval = everyDays === 1 ? 'on each day' : phrase`every ${everyDays} days`;
  return phrase`${interval}, starting on day ${day} and ending on day ${untilDay}`;
}

function actionOf(event: SoilEvent, { species, foods = [] }: Study): Phrase {
  switch (event.type) {
    case 'heat':
      return phrase`the temperature was ${Math.abs(event.degrees)} °C ${event.degrees < 0 ? 'below' : 'above'} its usual value`;
    case 'drought':
      return phrase`moisture was ${event.wetness} times its usual value`;
    case 'remove':
      return phrase`each egg and animal of ${species[event.species].name} was removed with probability ${event.share}`;
    case 'introduce': {
      const { count, stage = 'adult', femaleShare } = event;
      const arrivals =
        stage === 'adult' ? counted(count, 'adult') : phrase`${counted(count, 'animal')} in instar ${stage}`;
      const hasOwnShare = femaleShare !== undefined && hasSexes(species[event.species]);
      const sexes = hasOwnShare ? phrase`, each female with probability ${femaleShare},` : '';
      return phrase`${arrivals} of ${species[event.species].name}${sexes} arrived`;
    }
    case 'feed':
      return phrase`${event.mg} mg of ${foods[event.food].name} in all was added`;
  }
}

/** Each event's name and its sentences, in the order of their first days. */
function describeEvents(studies: Study[]): [name: string, text: string][] {
  const all = studies.flatMap(({ events = [] }) => events).sort((a, b) => a.day - b.day);
  return [...new Set(all.map(({ name }) => name!))].map((name) => [
    name,
    sentence(studies, (study) => {
      const event = study.events?.find((one) => one.name === name);
      return event && phrase`${actionOf(event, study)} ${scheduleOf(event)}`;
    }),
  ]);
}

export function eventsInWords(studies: Study[]): string {
  const events = describeEvents(studies);
  return events.length > MOST_TOLD
    ? `The appendix lists the ${events.length} events.`
    : paragraph(...events.map(([, text]) => text));
}

export function eventTable(studies: Study[]): Block[] {
  const rows = describeEvents(studies);
  return rows.length > 0 ? [{ header: ['Event', 'What happened'], rows }] : [];
}
