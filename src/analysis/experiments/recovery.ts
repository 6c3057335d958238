// How far an event lowers a population, and when the population is back.
import { range } from 'd3-array';
import { type DayWindow, type EventOutline, type ExperimentOutline, replicateOf, treatmentOf } from './design.ts';
import type { FinishedRun, FinishedRuns } from './finished-run.ts';

/** A population has recovered once it stays at this share of its control, or above, for this many days. */
export const RECOVERY = { share: 0.9, days: 14 };

export interface EventResponse {
  /** The most that it was under its control before it recovered, in per cent, and on which day. */
  fall: number;
  fallDay: number;
  /** The first day of its first lasting recovery. If it has none, this is the last day that can be compared. */
  recoveryDay: number;
  /** From the event's last day to that day. */
  days: number;
  hasRecovered: boolean;
}

/** By day. Null on a day when the control has no animals. */
export type ShareOfControl = (number | null)[];

/** Undefined where the control has nothing to fall from. */
export function eventResponse(shares: ShareOfControl, event: DayWindow): EventResponse | undefined {
  const end = shares.findLastIndex((share) => share !== null);
  if (end < event.from) return undefined;
  let day = Math.min(event.to, end);
  for (let later = day; later <= end && later < day + RECOVERY.days; later++)
    if ((shares[later] ?? 1) < RECOVERY.share) day = later + 1;
  const recoveryDay = Math.min(day, end);
  const fallDay = range(event.from, recoveryDay + 1).reduce((lowest, one) =>
    (shares[one] ?? 1) < (shares[lowest] ?? 1) ? one : lowest,
  );
  return {
    fall: 100 * Math.max(0, 1 - (shares[fallDay] ?? 1)),
    fallDay,
    recoveryDay,
    days: Math.max(0, recoveryDay - event.to),
    hasRecovered: day <= end,
  };
}

/**
 * The run of the same treatment without the event. Each replicate has its own, since values that shared one control
 * would not be independent. With pairing it is the run's twin. Without pairing it is that of the next replicate, so
 * that a run without the event is measured in the same way, and shows what chance alone gives.
 */
function controlRunOf(outline: ExperimentOutline, { controls }: EventOutline, run: number): number | undefined {
  const control = controls[treatmentOf(outline, run)];
  if (control === undefined) return undefined;
  const replicate = replicateOf(outline, run);
  const earlierReplicates = outline.isPaired ? replicate - 1 : replicate % outline.design.replicates;
  const found = earlierReplicates * outline.treatments + control + 1;
  return outline.isPaired || found !== run ? found : undefined;
}

/** Any days, after which each treatment is compared with the one that has the value `control` of one factor. */
export interface ChosenControl extends DayWindow {
  factor: number;
  control: number;
}

export function eventWithControl(
  outline: ExperimentOutline,
  { factor, control, from, to }: ChosenControl,
): EventOutline {
  const rows = range(outline.treatments).map((treatment) => outline.factors.map(({ values }) => values[treatment]));
  const treatmentWith = new Map(rows.map((row, treatment) => [row.join(), treatment]));
  return {
    name: `days ${from} to ${to}`,
    days: rows.map(() => ({ from, to })),
    controls: rows.map((row) => treatmentWith.get(row.toSpliced(factor, 1, control).join())),
    measuresControls: true,
  };
}

export interface EventCourse extends EventResponse {
  run: number;
  shares: ShareOfControl;
}

export interface EventSetting {
  outline: ExperimentOutline;
  event?: EventOutline;
  species?: number;
}

/** Undefined until the run's control has finished too. */
export function eventCourse(
  { run, daily }: FinishedRun,
  { outline, event, species }: EventSetting,
  runs: FinishedRuns,
): EventCourse | undefined {
  const controlRun = event && controlRunOf(outline, event, run);
  const control = controlRun && runs(controlRun)?.daily('population', species);
  if (!control) return undefined;
  const shares = Array.from(daily('population', species), (value, day) =>
    control[day] > 0 ? value / control[day] : null,
  );
  const found = eventResponse(shares, event.days[treatmentOf(outline, run)]);
  return found && { run, shares, ...found };
}
