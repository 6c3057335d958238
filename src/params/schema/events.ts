import { LIMITS } from '../limits.ts';
import type { EventType } from '../study.ts';
import {
  since,
  ANY,
  between,
  choice,
  FRACTION,
  list,
  MAX_COUNT,
  OPTIONAL,
  real,
  text,
  variant,
  whole,
} from './builders.ts';
import type { LeafSchema, SectionSchema } from './builders.ts';
import { WETNESS_BOUNDS } from './climate.ts';

export const EVENT_TYPE: LeafSchema = choice(
  'Kind of event',
  [
    { value: 'heat', label: 'Heat or cold' },
    { value: 'drought', label: 'Drought or rain' },
    { value: 'remove', label: 'Removal' },
    { value: 'introduce', label: 'Introduction' },
  ],
  'It changes the temperature or the moisture, or it takes animals away or brings them.',
);

const DAYS = between(1, MAX_COUNT);

const event = (type: EventType, properties: Record<string, LeafSchema>): SectionSchema =>
  variant('Event', EVENT_TYPE, type, {
    ...properties,
    day: whole('First day', 'day of the run', DAYS, 100, 'The first day on which it acts.'),
    untilDay: whole(
      'Last day',
      'day of the run',
      DAYS,
      undefined,
      'It acts up to and including this day. Without one, it acts once.',
      OPTIONAL,
    ),
    everyDays: whole('Every', 'days', DAYS, 1, 'It acts at this interval, from its first day to its last.', OPTIONAL),
    name: text('Name', undefined, 'What plots call it.', OPTIONAL),
  });

const SPECIES = text('Species', '', 'The name of an animal species of the study.');

export const EVENT_SCHEMAS: Record<EventType, SectionSchema> = {
  heat: event('heat', {
    degrees: real('Warmer by', '°C', ANY, 8, 'Added to the temperature of every cell. Below 0, it is a cold snap.'),
  }),
  drought: event('drought', {
    wetness: real(
      'Wetness',
      '× moisture',
      WETNESS_BOUNDS,
      0.6,
      'All moisture is multiplied by this. Above 1, it is a wet spell.',
    ),
  }),
  remove: event('remove', {
    species: SPECIES,
    share: real(
      'Share removed',
      '',
      FRACTION,
      1,
      'The chance that each of its eggs and animals dies, on each day that the event acts.',
    ),
  }),
  introduce: event('introduce', {
    species: SPECIES,
    count: whole(
      'Adults brought',
      'animals',
      between(0, LIMITS.founders),
      50,
      'So many arrive on each day that the event acts. They are drawn and placed as founders are.',
    ),
  }),
};

export const EVENTS = list(
  'Events',
  'Heat, drought, removals and introductions. Those of one day act in this order.',
  { oneOf: Object.values(EVENT_SCHEMAS) },
  LIMITS.events,
  since(2),
);
