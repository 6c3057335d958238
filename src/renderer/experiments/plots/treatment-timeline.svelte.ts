import { range } from 'd3-array';
import type { ExperimentOutline } from '../../../workbench/api/types.ts';
import { type Timeline, timelineOf } from '../../figures/charts/timeline.ts';
import { Query } from '../../shared/query.svelte.ts';
import { api } from '../../state/api.svelte.ts';

/** More weathers than this could not be told apart on one plot. */
const MOST_TREATMENTS = 12;

function someOf(all: number[]): number[] {
  const count = Math.min(all.length, MOST_TREATMENTS);
  return range(count).map((place) => all[Math.round((place * (all.length - 1)) / Math.max(1, count - 1))]);
}

/** The events and weathers of some treatments, or of all. */
export async function timelineOfTreatments(
  outline: ExperimentOutline,
  treatments = range(outline.treatments),
): Promise<Timeline> {
  return timelineOf(await api.experiments.studies(outline.name, someOf(treatments)), outline.species);
}

/** Call while a component starts. */
export function followTimeline(
  outline: () => ExperimentOutline,
  treatments?: () => number[],
): Query<unknown, Timeline> {
  const asked = $derived(someOf(treatments?.() ?? range(outline().treatments)).join());
  return new Query<unknown, Timeline>(
    () => asked,
    () => timelineOfTreatments(outline(), asked.split(',').map(Number)),
  );
}
