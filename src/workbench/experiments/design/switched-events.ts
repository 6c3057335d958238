// The events that some treatments of a design have and others lack.
import { max, min } from 'd3-array';
import { eventsOf, eventTargetsOf } from '../../../params/edits/index.ts';
import { checkEventList, EVENTS_PATH, lastDayOf, type Path, startsWith } from '../../../params/index.ts';
import type { DayWindow, EventOutline } from '../types.ts';
import { placesOf } from './factor-paths.ts';
import { applyFactors, type Factor } from './factors.ts';
import type { Plan } from './plan.ts';

/** By the key of an event's strength: the value with which the event does nothing. */
const NEUTRAL: Record<string, number> = { degrees: 0, wetness: 1, share: 0, count: 0, mg: 0 };
const SCHEDULE_KEYS = ['day', 'untilDay', 'everyDays'];

const eventKeyOf = ({ paths: [path] }: Factor): string =>
  path && startsWith(path, EVENTS_PATH) ? String(path.at(-1)) : '';
const eventsAt = (paths: Path[]): number[] =>
  paths.filter((path) => startsWith(path, EVENTS_PATH)).map((path) => path[EVENTS_PATH.length] as number);

interface Switch {
  name: string;
  /** The factor, and its value in the treatments without the event. */
  column: number;
  off: number;
  /** Places in the base study's list. */
  events: number[];
}

/** A factor that turns an event off comes first. Without one, a strength of nothing does the same. */
function switchesOf({ base, factors }: Plan): Switch[] {
  const onOrOff = factors
    .map(({ label, omits = [] }, column) => ({ name: label, column, off: 0, events: eventsAt(omits) }))
    .filter(({ events }) => events.length > 0);
  const byStrength = factors.flatMap((factor, column) => {
    const [off, events] = [NEUTRAL[eventKeyOf(factor)], eventsAt(factor.paths)];
    if (off === undefined || onOrOff.some((one) => one.events.includes(events[0]))) return [];
    const [place] = placesOf(base, factor.parameter);
    return typeof place === 'string' ? [] : { name: place.owners[0], column, off, events };
  });
  return [...onOrOff, ...byStrength];
}

function daysByTreatment(plan: Plan, events: number[]): DayWindow[] {
  const columns = [...plan.factors.keys()].filter((column) => SCHEDULE_KEYS.includes(eventKeyOf(plan.factors[column])));
  const timing = { ...plan, factors: columns.map((column) => plan.factors[column]) };
  const known = new Map<string, DayWindow>();
  return plan.treatments.map((treatment) => {
    const values = columns.map((column) => treatment[column]);
    if (!known.has(values.join())) {
      const document = applyFactors(timing, values);
      const all = checkEventList(eventsOf(document), eventTargetsOf(document)).events;
      const own = events.flatMap((event) => all[event] ?? []);
      known.set(values.join(), { from: min(own, ({ day }) => day) ?? 1, to: max(own, lastDayOf) ?? 1 });
    }
    return known.get(values.join())!;
  });
}

/** Only a full factorial has two treatments that differ in nothing but an event. */
export function switchedEvents(plan: Plan): EventOutline[] {
  const switches = plan.design.kind === 'factorial' ? switchesOf(plan) : [];
  if (switches.length === 0) return [];
  const treatmentWith = new Map(plan.treatments.map((values, treatment) => [values.join(), treatment]));
  return switches.flatMap(({ name, column, off, events }) => {
    const levels = new Set(plan.treatments.map((values) => values[column]));
    if (!levels.has(off) || levels.size < 2) return [];
    const controls = plan.treatments.map((values) => treatmentWith.get(values.with(column, off).join())!);
    return { name, days: daysByTreatment(plan, events), controls };
  });
}
