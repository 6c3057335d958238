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
import { type Kingdom, listAt, nameOf, numberAt } from './tree.ts';

/** What the menu offers. */
export const EVENT_PRESETS = {
  'Heat wave': { values: defaultEvent('heat'), days: 14 },
  'Cold snap': { values: { ...defaultEvent('heat'), degrees: '-8' }, days: 14 },
  Drought: { values: defaultEvent('drought'), days: 60 },
  Removal: { values: defaultEvent('remove'), days: 1 },
  Introduction: { values: defaultEvent('introduce'), days: 1 },
  Immigration: { values: { ...defaultEvent('introduce'), count: '5', everyDays: '7' }, days: Infinity },
  Feeding: { values: defaultEvent('feed'), days: 1 },
} satisfies Record<string, { values: EventDocument; days: number }>;
export type EventPreset = keyof typeof EVENT_PRESETS;

/** What a preset must name, if anything. */
export const targetOf = (preset: EventPreset): 'species' | 'food' | undefined =>
  (['species', 'food'] as const).find((key) => key in EVENT_PRESETS[preset].values);

/** It begins on `day`, and lasts its usual time but not past `lastDay`. `name` is that of its species or food. */
export function newEvent(preset: EventPreset, day: number, lastDay: number, name: string): EventDocument {
  const { values, days } = EVENT_PRESETS[preset];
  const target = targetOf(preset);
  const untilDay = Math.max(day, Math.min(lastDay, day + days - 1));
  return withDays(target ? { ...values, [target]: name } : values, { day, untilDay });
}

/** The first event begins after a third of the days. Each later one begins in the longest gap between first days. */
export function freeDay(events: readonly EventDocument[], firstDay: number, lastDay: number): number {
  const taken = events.map((event) => numberAt(event, ['day'])).filter((day) => day >= firstDay && day <= lastDay);
  if (taken.length === 0) return firstDay + Math.floor(Math.max(0, lastDay - firstDay) / 3);
  const edges = [firstDay - 1, ...taken.sort((a, b) => a - b), lastDay + 1];
  const gaps = edges.slice(1).map((day, index) => day - edges[index]);
  const longest = gaps.lastIndexOf(Math.max(...gaps));
  return Math.min(lastDay, edges[longest] + Math.ceil(gaps[longest] / 2));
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

/** The key by which an event names one of each kingdom. */
const NAME_KEYS: Partial<Record<Kingdom, string>> = { animals: 'species', foods: 'food' };

export function eventsNaming(document: RunParams, kingdom: Kingdom, name: string): EventDocument[] {
  const key = NAME_KEYS[kingdom];
  return key && name ? eventsOf(document).filter((event) => tidy(textAt(event, [key])) === name) : [];
}

/** The events that name a species or a food get its new name. Without a new name, they are deleted. */
export function withNameInEvents(document: RunParams, kingdom: Kingdom, name: string, newName?: string): RunParams {
  const naming = new Set(eventsNaming(document, kingdom, name));
  if (naming.size === 0) return document;
  return withEvents(
    document,
    eventsOf(document).flatMap((event) =>
      !naming.has(event) ? [event] : newName ? [{ ...event, [NAME_KEYS[kingdom]!]: newName }] : [],
    ),
  );
}
