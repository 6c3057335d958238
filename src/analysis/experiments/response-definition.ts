// What the table of responses says of each response.
import type { Counting } from '../census.ts';
import type { DayWindow, ExperimentOutline } from './design.ts';
import type { FinishedRun, FinishedRuns, RunOutcome } from './finished-run.ts';
import type { Scale } from './intervals.ts';
import type { EventSetting } from './recovery.ts';

export type Period = 'last day' | 'days';

/** The user's choices, with their defaults filled in. Without a species, all species count. */
export interface Setting extends EventSetting {
  window: 'whole' | 'end';
  /** Whether `days` are meant, or each run's last day. */
  period: Period;
  days: DayWindow;
  counting: Counting;
  /** Without one, all prey count. */
  prey?: number;
  /** Of the common garden. */
  celsius: number;
}

/**
 * Null for a run that gave no value, and undefined for a run to which the response does not apply. It is
 * `unrecorded` where an earlier release made the run, and did not store what the response needs.
 */
export type Reading = number | { atLeast: number } | 'unrecorded' | null | undefined;

export type Ask =
  'species' | 'one species' | 'hunter and prey' | 'counting' | 'window' | 'period' | 'days' | 'event' | 'celsius';

export interface ResponseDefinition {
  id: string;
  group: string;
  name: string;
  unit?: string;
  definition: string;
  /** It is among the few that the list opens on. */
  isCommon?: boolean;
  /** The further choices that it needs. */
  asks: Ask[];
  /** Without a choice it covers every day, and not the last day or the second half. */
  coversWholeRun?: boolean;
  /** Its name with those choices. */
  title?(setting: Setting): string;
  scale(setting: Setting): Scale;
  /** What a run is called whose value is only a lower bound. */
  censoredAs?: string;
  /** Its values lie far from 0, so its axis need not start there. */
  hidesZero?: boolean;
  /** The shape of its curve is the result, so the factor's levels must be drawn to scale. */
  showsShape?: boolean;
  isOffered?(outline: ExperimentOutline): boolean;
  /** What the experiment lacks for it, where the user could change that. */
  needs?(outline: ExperimentOutline): string | undefined;
  read(run: FinishedRun, setting: Setting, runs: FinishedRuns): Reading;
}

export const speciesName = ({ outline, species = -1 }: Setting, all = 'all species'): string =>
  outline.species[species] ?? all;

export const chosenSpecies = ({ outcome }: FinishedRun, { species }: Setting): RunOutcome['species'] =>
  species === undefined ? outcome.species : outcome.species.slice(species, species + 1);
