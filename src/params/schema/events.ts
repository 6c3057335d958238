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
  NOT_NEGATIVE,
  OPTIONAL,
  real,
  stage,
  text,
  variant,
  whole,
} from './builders.ts';
import type { LeafSchema, Notes, SectionSchema } from './builders.ts';
import { WETNESS_BOUNDS } from './climate.ts';

export const EVENT_TYPE: LeafSchema = choice(
  'Kind of event',
  [
    { value: 'heat', label: 'Heat or cold' },
    { value: 'drought', label: 'Drought or rain' },
    { value: 'remove', label: 'Removal' },
    { value: 'introduce', label: 'Introduction' },
    { value: 'feed', label: 'Feeding' },
  ],
  'It changes the temperature or the moisture, removes or brings animals, or adds food.',
);

const DAYS = between(1, MAX_COUNT);

const event = (type: EventType, properties: Record<string, LeafSchema>, notes?: Notes): SectionSchema =>
  variant(
    'Event',
    EVENT_TYPE,
    type,
    {
      ...properties,
      day: whole('First day', 'day of the run', DAYS, 100, 'The first day on which the event acts.'),
      untilDay: whole(
        'Last day',
        'day of the run',
        DAYS,
        undefined,
        'The event acts up to and including this day. Without a last day, it acts once.',
        OPTIONAL,
      ),
      everyDays: whole(
        'Every',
        'days',
        DAYS,
        1,
        'The event acts at this interval, from its first day to its last.',
        OPTIONAL,
      ),
      name: text('Name', undefined, 'What plots call it.', OPTIONAL),
    },
    notes,
  );

const SPECIES = text('Species', '', 'The name of an animal species of the study.');

export const EVENT_SCHEMAS: Record<EventType, SectionSchema> = {
  heat: event('heat', {
    degrees: real(
      'Warmer by',
      '°C',
      ANY,
      8,
      'Added to the temperature of every cell. A value below 0 makes the soil colder.',
    ),
  }),
  drought: event('drought', {
    wetness: real(
      'Wetness',
      '× moisture',
      WETNESS_BOUNDS,
      0.6,
      'All moisture is multiplied by this. A value above 1 makes the soil wetter.',
    ),
  }),
  remove: event('remove', {
    species: SPECIES,
    share: real(
      'Share removed',
      '',
      FRACTION,
      1,
      'The chance that each egg and animal of the species dies, on each day that the event acts.',
    ),
  }),
  introduce: event('introduce', {
    species: SPECIES,
    count: whole(
      'Animals brought',
      'animals',
      between(0, LIMITS.founders),
      50,
      'This many animals arrive on each day that the event acts. They are drawn and placed as founders are.',
    ),
    stage: stage(
      'Stage of the arrivals',
      [{ value: 'adult', label: 'Adults', aliases: ['adults'] }],
      'adult',
      'They arrive as adults, or at the start of this instar. Instar 1 has just hatched.',
      since(3),
    ),
    femaleShare: real(
      'Share of females among the arrivals',
      '',
      FRACTION,
      undefined,
      'The chance that an arrival is female. Without a number, the species’ own share applies. It is ignored where there are no sexes.',
      since(3),
    ),
  }),
  feed: event(
    'feed',
    {
      food: text('Food', '', 'The name of a food of the study.'),
      mg: real(
        'Amount added',
        'mg in all',
        NOT_NEGATIVE,
        20,
        'It is shared evenly among the cells of the food, on each day that the event acts.',
      ),
    },
    { 'x-since': 3 },
  ),
};

export const EVENTS = list(
  'Events',
  'Heat, drought, feeding, removals and introductions. Feeding comes first, and the other events of one day act in the order of the list.',
  { oneOf: Object.values(EVENT_SCHEMAS) },
  LIMITS.events,
  since(2),
);
