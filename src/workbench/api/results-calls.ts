import { z } from 'zod';
import { CENSUS_MEASURES } from '../../analysis/census.ts';
import { ALL_TRAIT_KEYS } from '../../params/study.ts';
import { readInstars, readStages } from '../results/stages.ts';
import { call, pathArgument } from './call.ts';
import type { Host } from '../app/host.ts';
import { readCensus, readDeaths } from '../results/census.ts';
import { readResults, readResultsIfAny, type Results } from '../results/database.ts';
import { readEventTallies } from '../results/events.ts';
import { readFeeding } from '../results/feeding.ts';
import { readIslandCensus } from '../results/islands.ts';
import { readLossTotals } from '../results/loss-totals.ts';
import { readLosses } from '../results/losses.ts';
import { readGrid, readMap, readMapPeak } from '../results/maps.ts';
import { readMeanTraitCourse, readMeanTraits } from '../results/mean-traits.ts';
import { readOutline } from '../results/outline.ts';
import { readLinkPushes, readTraitCauses } from '../results/trait-causes.ts';
import { readHistogram, readTraitChanges, readTraitCourse } from '../results/traits.ts';
import { readMetricsOverTime, readWeb } from '../results/web.ts';

const run = pathArgument;
const index = z.int().min(0);
const trait = z.enum(ALL_TRAIT_KEYS);
const days = z
  .object({ from: index, to: index })
  .refine(({ from, to }) => from <= to, 'A window cannot end before it starts');
const mostDays = z.int().min(1).max(20_000).optional();
const subject = z.union([z.literal('moisture'), z.array(index).max(1000)]);

/** Each call takes a run's id, and reads the same way whether the run is live or long finished. */
export function resultsGroup(host: Host) {
  const read = <Result extends object | number | null>(id: string, query: (results: Results) => Result): Result =>
    readResults(host.runFolder(id), query);
  return {
    /** Null while the run has yet to write day 0. */
    outline: call([run], (id) => readResultsIfAny(host.runFolder(id), readOutline) ?? null),

    census: call([run, z.enum(CENSUS_MEASURES), mostDays], (id, measure, most) =>
      read(id, (results) => readCensus(results, measure, most)),
    ),
    /** Both are null for a run that an older release made. */
    stages: call([run, mostDays], (id, most) => read(id, (results) => readStages(results, most))),
    instars: call([run, index, mostDays], (id, node, most) => read(id, (results) => readInstars(results, node, most))),
    declines: call([run], (id) => read(id, readLosses)),
    losses: call([run], (id) => read(id, readLossTotals)),
    deaths: call([run, index.nullable()], (id, node) => read(id, (results) => readDeaths(results, node))),
    eventTallies: call([run], (id) => read(id, readEventTallies)),

    web: call([run, days.optional()], (id, window) => read(id, (results) => readWeb(results, window))),
    metricsOverTime: call([run], (id) => read(id, readMetricsOverTime)),
    feeding: call([run, index], (id, node) => read(id, (results) => readFeeding(results, node))),

    traitCauses: call([run, index, trait], (id, node, key) =>
      read(id, (results) => readTraitCauses(results, node, key)),
    ),
    linkPushes: call([run, trait, days], (id, key, window) =>
      read(id, (results) => readLinkPushes(results, key, window)),
    ),
    traitCourse: call([run, index, trait], (id, node, key) =>
      read(id, (results) => readTraitCourse(results, node, key)),
    ),
    traitChanges: call([run, index], (id, day) => read(id, (results) => readTraitChanges(results, day))),
    meanTraits: call([run, index, z.array(index).max(1000)], (id, node, wanted) =>
      read(id, (results) => readMeanTraits(results, node, wanted)),
    ),
    meanTraitCourse: call([run, index], (id, node) => read(id, (results) => readMeanTraitCourse(results, node))),
    histogram: call([run, index, index, trait], (id, day, node, key) =>
      read(id, (results) => readHistogram(results, day, node, key)),
    ),

    islands: call([run, index.nullable()], (id, node) => read(id, (results) => readIslandCensus(results, node))),
    grid: call([run], (id) => read(id, readGrid)),
    map: call([run, index, subject, index.nullable()], (id, day, of, depth) =>
      read(id, (results) => readMap(results, day, of, depth)),
    ),
    mapPeak: call([run, subject, index.nullable()], (id, of, depth) =>
      read(id, (results) => readMapPeak(results, of, depth)),
    ),
  };
}
