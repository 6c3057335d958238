import { type PostMortem, postMortem } from '../../../analysis/losses/post-mortem.ts';
import type { SoilEvent } from '../../../params/index.ts';
import { eventMark } from '../../figures/charts/event-marks.ts';
import { api } from '../../state/api.svelte.ts';
import type { RunResults } from '../run-results.ts';

export const WHAT_WAS_COUNTED =
  'Numbers include eggs. “Usually” is the number expected from the rates per animal in the time before the fall, up to a year. Counts show what changed, but do not prove a cause.';

export async function readPostMortems({ id, nodes, animals, study }: RunResults): Promise<PostMortem[]> {
  const names = animals.map(({ name }) => name);
  const describeEvent = (event: SoilEvent): string => eventMark(event, names).label;
  return (await api.results.declines(id)).map((loss) => postMortem(loss, { nodes, study, describeEvent }));
}
