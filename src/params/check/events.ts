import { EVENTS_PATH } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { error, type Problem, quote, suggestion } from '../problem.ts';
import { EVENT_SCHEMAS } from '../schema/events.ts';
import type { EventType, SoilEvent, Species } from '../study.ts';
import { checkOrder, checkVariants, listAt, tooMany, under, type Values } from './section.ts';

export function checkEvents(root: Values, species: readonly Species[]): { events: SoilEvent[]; problems: Problem[] } {
  const nodes = listAt(root, 'simulation', 'events');
  const excess = tooMany(EVENTS_PATH, nodes.length, LIMITS.events, 'events');
  if (excess.length > 0) return { events: [], problems: excess };

  const names = species.map(({ name }) => name);
  const { items, problems } = checkVariants(nodes, Object.values(EVENT_SCHEMAS));
  const events = items.map((values, index) => {
    problems.push(
      ...under([index], checkOrder(EVENT_SCHEMAS[values.type as EventType], values, ['day'], ['untilDay'])),
    );
    const event = { untilDay: values.day, everyDays: 1, ...values };
    const name = values.species;
    if (typeof name !== 'string') return event as SoilEvent;
    if (!names.includes(name)) {
      const message = `The event names ${quote(name)}, which is not an animal species of this study.`;
      problems.push(error([index, 'species'], message + suggestion(name, names)));
    }
    return { ...event, species: names.indexOf(name) } as SoilEvent;
  });
  return { events, problems: under(EVENTS_PATH, problems) };
}
