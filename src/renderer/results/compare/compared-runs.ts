// The runs of its own experiment that a run can be compared with.
import { describeLevel } from '../../../analysis/experiments/grouping.ts';
import { api } from '../../state/api.svelte.ts';

export interface RunChoice {
  value: string;
  label: string;
}

/** As many as one call lists. */
const NEAREST_RUNS = 500;

/** Those of the same replicate come first, so that the default is another treatment. None for an ordinary run. */
export async function fellowRuns(id: string): Promise<RunChoice[]> {
  const [, folder, name, number] = /^(experiments\/([^/]+)\/runs\/)(\d+)$/.exec(id) ?? [];
  if (!name) return [];
  const own = Number(number);
  const page = { first: Math.max(0, own - NEAREST_RUNS / 2), count: NEAREST_RUNS };
  const [{ factors }, rows] = await Promise.all([api.experiments.outline(name), api.experiments.runs(name, page)]);
  const ownReplicate = rows.find(({ run }) => run === own)?.replicate;
  return rows
    .filter(({ run, hasFolder }) => hasFolder && run !== own)
    .sort((a, b) => Number(b.replicate === ownReplicate) - Number(a.replicate === ownReplicate))
    .map(({ run, replicate, treatment }) => {
      const levels = factors.map((factor) => `${factor.label} ${describeLevel(factor, factor.values[treatment])}`);
      return { value: folder + run, label: `Run ${run}: ${[...levels, `replicate ${replicate}`].join(', ')}` };
    });
}
