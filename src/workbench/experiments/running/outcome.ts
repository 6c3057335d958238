// What an experiment needs from one finished run. It is kept beside the run, so that thousands open quickly.
import { join } from 'node:path';
import { z } from 'zod';
import { STAGES } from '../../../analysis/experiments/finished-run.ts';
import { ALL_TRAIT_KEYS } from '../../../params/index.ts';
import { writeAtomically } from '../../files/atomic-file.ts';
import { readSmallFile } from '../../files/small-file.ts';
import { readResults, type Results } from '../../results/database.ts';
import { readCrossings } from '../../results/islands.ts';
import { readMeanTraits } from '../../results/mean-traits.ts';
import { ON_DAYS, readOutline } from '../../results/outline.ts';
import { readTraitChanges } from '../../results/traits.ts';
import { readWeb } from '../../results/web.ts';
import { POPULATION } from '../../run-folder/results-schema.ts';
import { OUTCOME_FILE } from '../../run-folder/output-names.ts';
import type { RunRecord } from '../../run-folder/types.ts';
import { folderBytes } from '../../run-folder/places.ts';

const OUTCOME_FORMAT_VERSION = 3;

const maybeNumber = z.number().nullable();
const metrics = z.record(z.string(), maybeNumber);

const outcomeSchema = z.object({
  formatVersion: z.literal(OUTCOME_FORMAT_VERSION),
  /** The `updatedAt` of the run.json that it was worked out from. */
  asOf: z.string(),
  seconds: z.number(),
  bytes: z.number(),
  species: z.array(
    z.object({
      population: z.number(),
      stages: z.record(z.enum(STAGES), maybeNumber),
      meanTraits: z.partialRecord(z.enum(ALL_TRAIT_KEYS), maybeNumber).nullable(),
      extinctionDay: maybeNumber,
      /** In founder SDs, in the order of ALL_TRAIT_KEYS. */
      traitChanges: z.array(maybeNumber),
      /** From one island to another. Null where there are no islands, or the run did not record them from its first day. */
      crossings: maybeNumber,
      /** Its population on each of the experiment's curve days, as far as the run's planned end. */
      curve: z.array(z.number()),
    }),
  ),
  /** Over all days: resource, consumer, encounters, kills and biomass. */
  links: z.array(z.array(z.number())),
  /** By node, the means over days 1 to `days`, its last. */
  means: z.object({ days: z.number(), abundance: z.array(z.number()), biomass: z.array(z.number()) }),
  /** Over all days, and over the last tenth of them: that one is empty where every animal died early. */
  metrics: z.object({ whole: metrics, end: metrics }),
});

export type Outcome = z.infer<typeof outcomeSchema>;

/** The population of one species on each of these days. */
export function readCurve(results: Results, species: number, days: readonly number[]): number[] {
  const sql = `SELECT ${POPULATION} FROM census WHERE ${ON_DAYS} AND node = ? ORDER BY day`;
  const recorded = results.numbers(sql, JSON.stringify(days), species);
  // A run ends early only when nothing is left.
  return days.map((_, index) => recorded[index] ?? 0);
}

function measure(
  results: Results,
  { plannedDays }: RunRecord,
  curveDays: number[],
): Pick<Outcome, 'species' | 'links' | 'means' | 'metrics'> {
  const { nodes, traits, lastDay } = readOutline(results);
  const days = curveDays.filter((day) => day <= plannedDays);
  const crossings = readCrossings(results, nodes.length);
  const whole = readWeb(results);
  const stagesOf = (node: number): Outcome['species'][number]['stages'] => {
    const sql = 'SELECT adults, juveniles, eggs FROM census WHERE day = ? AND node = ?';
    const [[adults, juveniles, eggs]] = results.optionalNumberRows(sql, lastDay, node);
    return { adults, juveniles, eggs };
  };
  const species = readTraitChanges(results).map(({ change }, node) => ({
    population: readCurve(results, node, [lastDay])[0],
    stages: stagesOf(node),
    meanTraits: readMeanTraits(results, node, [lastDay])[0].means,
    extinctionDay: nodes[node].extinctionDay,
    traitChanges: traits.map((trait) => change[trait] ?? null),
    crossings: crossings?.[node] ?? null,
    curve: readCurve(results, node, days),
  }));
  const end = { from: Math.floor(0.9 * plannedDays) + 1, to: plannedDays };
  return {
    species,
    links: whole.links.map((link) => [link.resource, link.consumer, link.encounters, link.kills, link.biomass]),
    means: { days: lastDay, abundance: whole.abundance, biomass: whole.biomass },
    metrics: {
      whole: { ...whole.metrics },
      end: lastDay < plannedDays ? {} : { ...readWeb(results, end).metrics },
    },
  };
}

/** The clock also counts the start of the run's process, which matters in a short run, but it counts pauses too. */
function secondsTaken({ createdAt, updatedAt, summary }: RunRecord): number {
  const simulating = summary?.seconds ?? 0;
  return Math.max(simulating, Math.min(simulating + 1, (Date.parse(updatedAt) - Date.parse(createdAt)) / 1000));
}

function readKept(file: string): { formatVersion?: number } | undefined {
  try {
    return JSON.parse(readSmallFile(file).toString());
  } catch {
    return undefined;
  }
}

export async function outcomeOf(folder: string, record: RunRecord, curveDays: number[]): Promise<Outcome> {
  const file = join(folder, OUTCOME_FILE);
  const kept = readKept(file);
  const { data } = outcomeSchema.safeParse(kept);
  const points = curveDays.filter((day) => day <= record.plannedDays).length;
  if (data?.asOf === record.updatedAt && data.species.every(({ curve }) => curve.length === points)) return data;
  const outcome: Outcome = {
    formatVersion: OUTCOME_FORMAT_VERSION,
    asOf: record.updatedAt,
    seconds: secondsTaken(record),
    ...readResults(folder, (results) => measure(results, record, curveDays)),
    bytes: await folderBytes(folder),
  };
  try {
    if (!(Number(kept?.formatVersion) > OUTCOME_FORMAT_VERSION))
      writeAtomically(file, JSON.stringify(outcome), { sync: 'nothing' });
  } catch {
    // A read-only project still opens; the outcome is then worked out each time.
  }
  return outcome;
}
