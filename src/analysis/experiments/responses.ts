// A response with the user's choices filled in, and its value in each run.
import type { DayWindow, ExperimentOutline } from './design.ts';
import type { FinishedRun, FinishedRuns } from './finished-run.ts';
import type { Scale } from './intervals.ts';
import { type Reading, type ResponseDefinition, RESPONSES, type Setting } from './response-table.ts';
import type { Dependence } from './standard-errors.ts';

export interface ResponseQuery {
  /** That of one of RESPONSES. */
  id: string;
  /** An index into the outline's species. Without one, all species count. */
  species?: number;
  /** The days of a food-web metric: by default the whole run. */
  window?: 'whole' | 'end';
  /** By default the second half of the run. */
  days?: DayWindow;
  /** The name of one of the outline's events: by default the first. */
  event?: string;
}

export interface Response extends Pick<ResponseDefinition, 'definition' | 'asks' | 'censoredAs' | 'hidesZero'> {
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

export const dependenceOf = ({ isPaired, design }: ExperimentOutline): Dependence => ({
  isPaired,
  isSampled: design.kind === 'hypercube',
  isFitted: design.fit !== undefined,
});

export function responseOf(outline: ExperimentOutline, query: ResponseQuery): Response {
  const found = RESPONSES.find(({ id }) => id === query.id);
  if (!found) throw new Error(`There is no response called "${query.id}".`);
  const { name, unit, definition, asks, censoredAs, hidesZero } = found;
  const { events, lastDay } = outline;
  const setting: Setting = {
    outline,
    species: query.species ?? (asks.includes('one species') ? 0 : undefined),
    window: query.window ?? 'whole',
    days: query.days ?? { from: Math.floor(lastDay / 2) + 1, to: lastDay },
    event: asks.includes('event') ? (events.find((event) => event.name === query.event) ?? events[0]) : undefined,
  };
  return {
    ...{ query, setting, definition, asks, censoredAs, hidesZero },
    label: (found.title?.(setting) ?? name) + (unit ? ` (${unit})` : ''),
    scale: found.scale(setting),
    // The runs of a replicate are measured against one control run, also where they do not share a seed.
    dependence: { ...dependenceOf(outline), ...(setting.event && { isPaired: true }) },
    read: (run, runs) => found.read(run, setting, runs),
  };
}

/** The runs that are done and have a value. */
export interface Measurements {
  runs: number[];
  values: number[];
  /** The runs whose value is only a lower bound: the species still lives, or has yet to recover. */
  censored?: number[];
  /** How many finished runs gave no value. */
  withoutValue: number;
}

export function measurementsOf(readings: Iterable<[run: number, reading: Reading]>): Measurements {
  const found: Measurements = { runs: [], values: [], withoutValue: 0 };
  for (const [run, reading] of readings) {
    if (reading === null) found.withoutValue++;
    if (reading === null || reading === undefined) continue;
    found.runs.push(run);
    found.values.push(typeof reading === 'number' ? reading : reading.atLeast);
    if (typeof reading !== 'number') (found.censored ??= []).push(run);
  }
  return found;
}
