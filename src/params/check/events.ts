import { EVENTS_PATH } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { error, hasErrors, type Problem, quote, suggestion } from '../../tables/problem.ts';
import { EVENT_SCHEMAS } from '../schema/events.ts';
import type { EventType, SoilEvent, Species } from '../study.ts';
import { checkOrder, checkVariants, listAt, remembered, tooMany, under, type Values } from './section.ts';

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

/** Checks any list of events, given the names of the animal species. */
export function checkEventList(nodes: readonly unknown[], names: readonly string[]): CheckedEvents {
  const problems = tooMany([], nodes.length, LIMITS.events, 'events');
  if (problems.length > 0) return { events: [], problems };
  const events = nodes.map((node, index) => {
    const { values, problems: found } = checkEvent(node);
    problems.push(...under([index], found));
    const name = values?.species;
    if (typeof name === 'string' && !names.includes(name)) {
      const message = `The event names ${quote(name)}, which is not an animal species of this study.`;
      problems.push(error([index, 'species'], message + suggestion(name, names)));
      return undefined;
    }
    if (!values || hasErrors(found)) return undefined;
    const event = { untilDay: values.day, everyDays: 1, ...values };
    return (typeof name === 'string' ? { ...event, species: names.indexOf(name) } : event) as SoilEvent;
  });
  return { events, problems };
}

export function checkEvents(root: Values, species: readonly Species[]): { events: SoilEvent[]; problems: Problem[] } {
  const names = species.map(({ name }) => name);
  const { events, problems } = checkEventList(listAt(root, 'simulation', 'events'), names);
  return { events: events.filter((event) => event !== undefined), problems: under(EVENTS_PATH, problems) };
}
