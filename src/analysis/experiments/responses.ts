// A response with the user's choices filled in, and its value in each run.
import { type Counting, LIVING_ANIMALS } from '../census.ts';
import type { DayWindow, ExperimentOutline } from './design.ts';
import type { FinishedRun, FinishedRuns } from './finished-run.ts';
import { type ChosenControl, eventWithControl } from './recovery.ts';
import type { Scale } from './intervals.ts';
import type { Period, Reading, ResponseDefinition, Setting } from './response-definition.ts';
import { RESPONSES } from './response-table.ts';
import type { Dependence } from './standard-errors.ts';

export interface ResponseQuery {
  /** That of one of RESPONSES. */
  id: string;
  /** An index into the outline's species. Without one, all species count. */
  species?: number;
  /** The days of a food-web metric: by default the whole run. */
  window?: 'whole' | 'end';
  /** By default the last day, unless `days` are given. */
  period?: Period;
  /** By default the second half of the run. */
  days?: DayWindow;
  /** By default the living animals of the whole world. */
  counting?: Counting;
  prey?: number;
  celsius?: number;
  /** The name of one of the outline's events: by default the first. */
  event?: string;
  /** In place of an event. */
  against?: ChosenControl;
}

export interface Response extends Pick<
  ResponseDefinition,
  'definition' | 'asks' | 'censoredAs' | 'hidesZero' | 'showsShape'
> {
  query: ResponseQuery;
  /** Its name, choices and unit. */
  label: string;
  /** Its `event` is present only for a response to an event. */
  setting: Setting;
  scale: Scale;
  dependence: Dependence;
  read(run: FinishedRun, runs: FinishedRuns): Reading;
}

export const responsesOffered = (outline: ExperimentOutline): ResponseDefinition[] =>
  RESPONSES.filter(({ isOffered }) => isOffered?.(outline) ?? true);

export const isAvailable = (outline: ExperimentOutline, id: string): boolean =>
  responsesOffered(outline).some((one) => one.id === id && !one.needs?.(outline));

/** The few that most users want, and the one that is chosen. */
export const commonResponses = (outline: ExperimentOutline, chosen: string): ResponseDefinition[] =>
  responsesOffered(outline).filter(({ id, isCommon, needs }) => id === chosen || (isCommon && !needs?.(outline)));

export const dependenceOf = ({ isPaired, design }: ExperimentOutline): Dependence => ({
  isPaired,
  isSampled: design.kind === 'hypercube',
  isFitted: design.fit !== undefined,
});

function speciesOf({ hunts }: ExperimentOutline, { asks }: ResponseDefinition, species?: number): number | undefined {
  if (asks.includes('hunter and prey')) return hunts[species ?? -1] ? species : hunts.indexOf(true);
  return species ?? (asks.includes('one species') ? 0 : undefined);
}

function eventOf(outline: ExperimentOutline, { event, against }: ResponseQuery): Setting['event'] {
  if (against) return eventWithControl(outline, against);
  return outline.events.find(({ name }) => name === event) ?? outline.events[0];
}

function settingOf(outline: ExperimentOutline, definition: ResponseDefinition, query: ResponseQuery): Setting {
  const [{ asks, coversWholeRun }, { lastDay }] = [definition, outline];
  const { measure, perSquareMetre } = query.counting ?? LIVING_ANIMALS;
  const chosenPeriod = query.period ?? (query.days || coversWholeRun ? 'days' : 'last day');
  return {
    outline,
    species: speciesOf(outline, definition, query.species),
    prey: query.prey,
    // A coefficient of variation is the same in any unit.
    counting: { measure, perSquareMetre: perSquareMetre && asks.includes('period') },
    window: query.window ?? 'whole',
    period: asks.includes('period') ? chosenPeriod : asks.includes('days') ? 'days' : 'last day',
    days: query.days ?? { from: coversWholeRun ? 1 : Math.floor(lastDay / 2) + 1, to: lastDay },
    event: asks.includes('event') ? eventOf(outline, query) : undefined,
    celsius: query.celsius ?? outline.celsius,
  };
}

export function responseOf(outline: ExperimentOutline, query: ResponseQuery): Response {
  const found = RESPONSES.find(({ id }) => id === query.id);
  if (!found) throw new Error(`There is no response called "${query.id}".`);
  const { name, unit, definition, asks, censoredAs, hidesZero, showsShape } = found;
  const setting = settingOf(outline, found, query);
  return {
    ...{ query, setting, definition, asks, censoredAs, hidesZero, showsShape },
    label: (found.title?.(setting) ?? name) + (unit ? ` (${unit})` : ''),
    scale: found.scale(setting),
    // The runs of a replicate are measured against one control run, also where they do not share a seed.
    dependence: { ...dependenceOf(outline), ...(setting.event && { isPaired: true }) },
    read: (run, runs) => found.read(run, setting, runs),
  };
}

/** How many finished runs gave no value, and how many more did not record what the response needs. */
export interface MissingValues {
  withoutValue: number;
  unrecorded?: number;
}

/** The runs that are done and have a value. */
export interface Measurements extends MissingValues {
  runs: number[];
  values: number[];
  /** The runs whose value is only a lower bound: the species still lives, or has yet to recover. */
  censored?: number[];
}

export function measurementsOf(readings: Iterable<[run: number, reading: Reading]>): Measurements {
  const found: Measurements = { runs: [], values: [], withoutValue: 0 };
  for (const [run, reading] of readings) {
    if (reading === null) found.withoutValue++;
    if (reading === 'unrecorded') found.unrecorded = (found.unrecorded ?? 0) + 1;
    if (reading === null || reading === undefined || reading === 'unrecorded') continue;
    found.runs.push(run);
    found.values.push(typeof reading === 'number' ? reading : reading.atLeast);
    if (typeof reading !== 'number') (found.censored ??= []).push(run);
  }
  return found;
}
