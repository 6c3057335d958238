// What moved the mean traits: the table trait_change, read for one species or for the whole web.
import { founderScale, inFounderSds, runningTotals } from '../../analysis/runs/traits.ts';
import type { Link } from '../../analysis/webs/web.ts';
import type { TraitKey } from '../../params/study.ts';
import { damaged, type Results } from './database.ts';
import { checkNode, readOutline, type RunOutline } from './outline.ts';
import type { DayWindow } from './web.ts';

const CAUSES = [
  'births',
  'arrivals',
  'predation',
  'starvation',
  'old_age',
  'background',
  'heat',
  'drying',
  'crowding',
  'removal',
  'unhatched',
] as const;
export type TraitCause = (typeof CAUSES)[number];

export interface TraitCauses {
  /** Of the species on its first day. Null where they were all alike, or it has not come. */
  founderSd: number | null;
  /** The day on which the accounts were opened, and then the last of each stretch in which something was entered. */
  days: number[];
  /** `totals` are in the trait's unit, added up to each of the days. */
  causes: { cause: TraitCause; consumer: number | null; totals: number[] }[];
}

function readFounderSd(results: Results, { nodes }: RunOutline, node: number, trait: TraitKey): number | null {
  const day = nodes[checkNode(node, nodes.length)].stays[0]?.from ?? 0;
  const sql = `SELECT ${trait}_mean, ${trait}_sd FROM traits WHERE day = ? AND node = ?`;
  const [mean = null, sd = null] = results.optionalNumberRows(sql, day, node)[0] ?? [];
  return founderScale(mean, sd);
}

/** Null for a run that did not record the causes. */
export function readTraitCauses(results: Results, node: number, trait: TraitKey): TraitCauses | null {
  const since = results.recordedSince('trait_change');
  if (since === null) return null;
  const outline = readOutline(results);
  const rows = results.numberRows(
    `SELECT day, CASE cause ${CAUSES.map((cause, index) => `WHEN '${cause}' THEN ${index}`).join(' ')} ELSE -1 END AS kind,
       coalesce(consumer, -1) AS eater, change
     FROM trait_change WHERE node = ? AND trait = ? ORDER BY kind, eater`,
    node,
    trait,
  );
  const founderSd = readFounderSd(results, outline, node, trait);
  const first = Math.max(since, outline.nodes[node].stays[0]?.from ?? 0);
  const days = [...new Set([first, ...rows.map(([day]) => day)])].sort((a, b) => a - b);
  const causes = [...Map.groupBy(rows, ([, kind, eater]) => `${kind} ${eater}`).values()].map((own) => {
    const [[, kind, eater]] = own;
    const changes = new Map(own.map(([day, , , change]) => [day, change]));
    return {
      cause: CAUSES[kind] ?? damaged('a trait has an unknown cause of change'),
      consumer: eater < 0 ? null : checkNode(eater, outline.nodes.length),
      totals: runningTotals(changes, days),
    };
  });
  return { founderSd, days, causes };
}

export interface LinkPushes extends DayWindow {
  /** What each predator's kills added to its prey's mean, in the prey's founder SDs. */
  pushes: (Link & { push: number })[];
}

/** The window widens to whole stretches, as far as they are written. Null where none is. */
export function readLinkPushes(results: Results, trait: TraitKey, window: DayWindow): LinkPushes | null {
  const since = results.recordedSince('trait_change');
  if (since === null) return null;
  const outline = readOutline(results);
  const [[before, after, last]] = results.optionalNumberRows(
    `SELECT max(day) FILTER (WHERE day < @from), min(day) FILTER (WHERE day >= @to), max(day) FROM trait_change WHERE trait = @trait`,
    { ...window, trait },
  );
  const days = { from: (before ?? since) + 1, to: after ?? last ?? 0 };
  if (days.from > Math.min(days.to, window.to)) return null;
  const sds = outline.nodes.map((_, node) => readFounderSd(results, outline, node, trait));
  const rows = results.numberRows(
    `SELECT node, consumer, total(change) FROM trait_change
     WHERE trait = @trait AND consumer IS NOT NULL AND day BETWEEN @from AND @to GROUP BY node, consumer`,
    { ...days, trait },
  );
  const pushes = rows.flatMap(([resource, consumer, change]) => {
    const sd = sds[checkNode(resource, sds.length)];
    return sd ? { resource, consumer: checkNode(consumer, sds.length), push: inFounderSds(change, sd) } : [];
  });
  return { ...days, pushes };
}
