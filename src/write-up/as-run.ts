// A study as far as it was really run.
import { sum } from '../analysis/statistics/summaries.ts';
import { founderCounts } from '../engine/model/founders.ts';
import { eventsOf, nameOf, withDays, withEvents } from '../params/edits/index.ts';
import { isEverPresent } from '../params/effects/index.ts';
import { checkDocument, lastDayOf, type RunParams, type Species, type Study, withValue } from '../params/index.ts';

/** The parameters of a run, or of one treatment's runs, and the last day that was simulated with them. */
export interface Simulated {
  document: RunParams;
  days: number;
}

export interface AsRun {
  document: RunParams;
  study: Study;
}

function studyOf(document: RunParams): Study {
  const { study } = checkDocument(document);
  if (!study) throw new Error('Its run_params has errors, so it cannot be written up.');
  return study;
}

/** Gives every event a name of its own, by which it is known in a study that leaves out some of the others. */
export function withDistinctEventNames(document: RunParams): RunParams {
  const events = eventsOf(document);
  const byName = Map.groupBy(events, nameOf);
  return withEvents(
    document,
    events.map((event, index) => {
      const [name, place] = [nameOf(event), `event ${index + 1}`];
      return { ...event, name: name === '' ? place : byName.get(name)!.length > 1 ? `${name} (${place})` : name };
    }),
  );
}

/** It ends on the last day simulated. Each event ends on the last day that it acted, and later events are left out. */
export function asRun({ document: planned, days }: Simulated): AsRun {
  const { events = [] } = studyOf(planned);
  const reached = eventsOf(withDistinctEventNames(planned)).flatMap((written, index) => {
    const event = events[index];
    if (event.day > days) return [];
    const untilDay = lastDayOf({ ...event, untilDay: Math.min(event.untilDay, days) });
    return withDays(written, { day: event.day, untilDay });
  });
  const document = withValue(withEvents(planned, reached), ['simulation', 'runDays'], String(Math.max(1, days)));
  return { document, study: studyOf(document) };
}

export const foundersOf = ({ species, founders }: Study): number[] => founderCounts(species, founders).map(sum);

/** By species. A species is also absent if its share of the founders is rounded to 0. */
export function presenceIn(study: Study): boolean[] {
  const species = foundersOf(study).map((founders, index) => ({ ...study.species[index], founders }));
  return species.map((_, index) => isEverPresent({ ...study, species }, index));
}

export function speciesPresentIn(study: Study): Species[] {
  const isPresent = presenceIn(study);
  return study.species.filter((_, index) => isPresent[index]);
}
