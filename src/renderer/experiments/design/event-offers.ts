// An event must be on the Timeline before it can be a factor, so the picker offers to add one.
import {
  type EventPreset,
  eventsOf,
  freeDay,
  namesOf,
  newEvent,
  numberAt,
  targetOf,
  withEvents,
} from '../../../params/edits/index.ts';
import type { RunParams } from '../../../params/index.ts';
import { LIMITS } from '../../../params/limits.ts';
import type { ParameterChoice } from './parameter-choices.ts';

const OFFERED: EventPreset[] = ['Drought', 'Heat wave', 'Cold snap', 'Removal', 'Introduction'];

const parameterOf = (preset: EventPreset): string => `new event: ${preset}`;

export function eventOffers(document: RunParams): ParameterChoice[] {
  if (eventsOf(document).length >= LIMITS.events) return [];
  return OFFERED.filter((preset) => !targetOf(preset) || namesOf(document, 'animals').length > 0).map((preset) => ({
    parameter: parameterOf(preset),
    label: `${preset}: add one`,
    ...{ group: 'Events', unit: '', help: '', whole: true, owners: [] },
  }));
}

export const presetOf = ({ parameter }: ParameterChoice): EventPreset | undefined =>
  OFFERED.find((preset) => parameterOf(preset) === parameter);

/** The new event is the last of the list. */
export function withNewEvent(document: RunParams, preset: EventPreset): RunParams {
  const [events, lastDay] = [eventsOf(document), numberAt(document, ['simulation', 'runDays']) || 1];
  return withEvents(document, [
    ...events,
    newEvent(preset, freeDay(events, 1, lastDay), lastDay, namesOf(document, 'animals')[0]),
  ]);
}
