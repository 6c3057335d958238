// New, moved and renamed events. A list of events need not belong to a document.
import type { EventTargets } from '../check/events.ts';
import {
  ANIMALS_PATH,
  type EventDocument,
  EVENTS_PATH,
  FOODS_PATH,
  type RunParams,
  textAt,
  withValue,
} from '../document.ts';
import { defaultEvent } from '../fields.ts';
import type { Schedule } from '../study.ts';
import { tidy } from '../../tables/values.ts';
import { listAt, nameOf, numberAt } from './tree.ts';

/** What the menu offers. */
export const EVENT_PRESETS = {
  'Heat wave': { values: defaultEvent('heat'), days: 14 },
  'Cold snap': { values: { ...defaultEvent('heat'), degrees: '-8' }, days: 14 },
  Drought: { values: defaultEvent('drought'), days: 60 },
  Removal: { values: defaultEvent('remove'), days: 1 },
  Introduction: { values: defaultEvent('introduce'), days: 1 },
  Immigration: { values: { ...defaultEvent('introduce'), count: '5', everyDays: '7' }, days: Infinity },
} satisfies Record<string, { values: EventDocument; days: number }>;
export type EventPreset = keyof typeof EVENT_PRESETS;

export const takesSpecies = (preset: EventPreset): boolean => 'species' in EVENT_PRESETS[preset].values;

/** It begins on `day`, and lasts its usual time but not past `lastDay`. */
export function newEvent(preset: EventPreset, day: number, lastDay: number, species: string): EventDocument {
  const { values, days } = EVENT_PRESETS[preset];
  const untilDay = Math.max(day, Math.min(lastDay, day + days - 1));
  return withDays(takesSpecies(preset) ? { ...values, species } : values, { day, untilDay });
}

/** An event of one day has no `untilDay`. */
export function withDays(event: EventDocument, { day, untilDay }: Omit<Schedule, 'everyDays'>): EventDocument {
  return withValue({ ...event, day: String(day) }, ['untilDay'], untilDay > day ? String(untilDay) : undefined);
}

export const eventsOf = (document: RunParams): EventDocument[] => listAt(document, EVENTS_PATH) as EventDocument[];

/** What the events of a document can name, even while it has errors. */
export const eventTargetsOf = (document: RunParams): EventTargets => ({
  species: listAt(document, ANIMALS_PATH).map((species) => ({
    name: nameOf(species),
    instars: numberAt(species, ['numberOfInstars']),
  })),
  foods: listAt(document, FOODS_PATH).map((food) => ({ name: nameOf(food) })),
});

/** Without events the key goes too, so that the file is as it was before the first. */
export function withEvents(document: RunParams, events: readonly EventDocument[]): RunParams {
  return withValue(document, EVENTS_PATH, events.length > 0 ? [...events] : undefined);
}

const names = (event: EventDocument, species: string): boolean =>
  species !== '' && tidy(textAt(event, ['species'])) === species;

/** The events that name a species take its new name, or go where it has none. */
export function withNameInEvents(document: RunParams, species: string, newName: string | undefined): RunParams {
  const events = eventsOf(document);
  if (!events.some((event) => names(event, species))) return document;
  return withEvents(
    document,
    events.flatMap((event) => (!names(event, species) ? [event] : newName ? [{ ...event, species: newName }] : [])),
  );
}
