// A study without some of its events or species.
import { founderCounts } from '../../../engine/index.ts';
import { eventsOf, nameOf, withEvents } from '../../../params/edits/index.ts';
import {
  ANIMALS_PATH,
  checkDocument,
  EVENTS_PATH,
  type Path,
  type RunParams,
  startsWith,
  textAt,
  withValue,
} from '../../../params/index.ts';
import { tidy } from '../../../tables/values.ts';

/** Gives each species its share of the founders as its own number, so that another's absence does not raise it. */
export function withOwnFounders(document: RunParams): RunParams {
  const { study } = checkDocument(document);
  if (!study) return document;
  return founderCounts(study.species, study.founders).reduce(
    (changed, byInstar, index) =>
      withValue(changed, [...ANIMALS_PATH, index, 'founders'], String(byInstar.reduce((sum, count) => sum + count))),
    document,
  );
}

/** An absent species keeps its place in the results, with no founders and no introductions. */
export function without(document: RunParams, omitted: Path[]): RunParams {
  if (omitted.length === 0) return document;
  const indices = (list: Path): unknown[] =>
    omitted.filter((path) => startsWith(path, list)).map((path) => path.at(-1));
  const [events, species] = [indices(EVENTS_PATH), indices(ANIMALS_PATH) as number[]];
  const absent = species.map((index) => nameOf(document.world.life.animals[index]));
  const kept = eventsOf(document).filter(
    (event, index) => !events.includes(index) && !absent.includes(tidy(textAt(event, ['species']))),
  );
  return species.reduce(
    (changed, index) => withValue(changed, [...ANIMALS_PATH, index, 'founders'], '0'),
    withEvents(document, kept),
  );
}
