// Events that are added to a run after some day, from a file or from a form.
import { checkEventList, type EventTargets } from './check/events.ts';
import type { EventDocument } from './document.ts';
import { error, hasErrors, type Problem } from '../tables/problem.ts';
import { readTree } from './read.ts';
import { SIMULATION } from './schema/simulation.ts';
import { decodeText } from '../tables/decode.ts';

/** With paths from the list. */
export function checkLaterEvents(nodes: readonly unknown[], targets: EventTargets, afterDay: number): Problem[] {
  const { events, problems } = checkEventList(nodes, targets);
  const early = events.flatMap((event, index) =>
    event && event.day <= afterDay
      ? error(
          [index, 'day'],
          `The run has reached day ${afterDay}, so an event cannot begin before day ${afterDay + 1}.`,
        )
      : [],
  );
  return [...problems, ...early];
}

const OPENING = '{"events":';

/** A JSON list, in any of the forms that run_params may have. The events are absent where there is an error. */
export function readEventList(
  bytes: Uint8Array,
  targets: EventTargets,
  afterDay: number,
): { events?: EventDocument[]; problems: Problem[] } {
  const { text, problems: ofBytes } = decodeText(bytes);
  if (text === undefined) return { problems: ofBytes };
  const { tree, locate } = readTree(`${OPENING}${text}\n}`, SIMULATION);
  const events = tree?.events;
  const found = Array.isArray(events)
    ? checkLaterEvents(events, targets, afterDay)
    : [error([], 'The file must be a list of events, in [ ].')];
  const located = locate(found.map((problem) => ({ ...problem, path: ['events', ...problem.path] }))).map((problem) =>
    problem.line === 1 && problem.column
      ? { ...problem, column: Math.max(1, problem.column - OPENING.length) }
      : problem,
  );
  const problems = [...ofBytes, ...located];
  return hasErrors(problems) ? { problems } : { events: events as EventDocument[], problems };
}
