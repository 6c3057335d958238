import { EVENTS_PATH } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { error, hasErrors, type Problem, quote, suggestion } from '../../tables/problem.ts';
import type { LeafSchema } from '../schema/builders.ts';
import { EVENT_SCHEMAS } from '../schema/events.ts';
import type { EventType, SoilEvent } from '../study.ts';
import { checkOrder, checkVariants, listAt, numberAt, remembered, tooMany, under, type Values } from './section.ts';
import { checkStage } from './stage.ts';

const checkEvent = remembered((node): { values?: Values; problems: Problem[] } => {
  const { items, problems } = checkVariants([node], Object.values(EVENT_SCHEMAS));
  const [values] = items;
  const order = values ? checkOrder(EVENT_SCHEMAS[values.type as EventType], values, ['day'], ['untilDay']) : [];
  return { values, problems: [...problems.map((problem) => ({ ...problem, path: problem.path.slice(1) })), ...order] };
});

export interface CheckedEvents {
  /** One that is in error is undefined. */
  events: (SoilEvent | undefined)[];
  /** With paths from the list. */
  problems: Problem[];
}

/** What events can name. A Study has all of this. */
export interface EventTargets {
  /** Without `instars`, any instar is accepted as the stage of an arrival. */
  species: readonly { name: string; instars?: number }[];
  foods?: readonly { name: string }[];
}

/** Puts indices in place of the event's names, and reads its stage. */
function resolve(values: Values, { species, foods = [] }: EventTargets): { resolved: Values; problems: Problem[] } {
  const resolved = { ...values };
  const problems: Problem[] = [];
  const lookUp = (key: string, members: readonly { name: string }[], noun: string): void => {
    const name = values[key];
    if (typeof name !== 'string') return;
    const names = members.map((member) => member.name);
    resolved[key] = names.indexOf(name);
    const message = `The event names ${quote(name)}, which is not ${noun} of this study.`;
    if (!names.includes(name)) problems.push(error([key], message + suggestion(name, names)));
  };
  lookUp('species', species, 'an animal species');
  lookUp('food', foods, 'a food');
  const schema = EVENT_SCHEMAS.introduce.properties.stage as LeafSchema;
  const arrivals = checkStage(values, 'stage', schema, species[numberAt(resolved, 'species')]?.instars ?? NaN);
  if (arrivals.stage) resolved.stage = arrivals.stage;
  return { resolved, problems: [...problems, ...arrivals.problems] };
}

/** Checks any list of events. */
export function checkEventList(nodes: readonly unknown[], targets: EventTargets): CheckedEvents {
  const problems = tooMany([], nodes.length, LIMITS.events, 'events');
  if (problems.length > 0) return { events: [], problems };
  const events = nodes.map((node, index) => {
    const { values = {}, problems: ofValues } = checkEvent(node);
    const { resolved, problems: ofNames } = resolve(values, targets);
    const found = [...ofValues, ...ofNames];
    problems.push(...under([index], found));
    return hasErrors(found) ? undefined : ({ untilDay: values.day, everyDays: 1, ...resolved } as SoilEvent);
  });
  return { events, problems };
}

export function checkEvents(root: Values, targets: EventTargets): { events: SoilEvent[]; problems: Problem[] } {
  const { events, problems } = checkEventList(listAt(root, 'simulation', 'events'), targets);
  return { events: events.filter((event) => event !== undefined), problems: under(EVENTS_PATH, problems) };
}
