import { type PostMortem, postMortem } from '../../../analysis/losses/post-mortem.ts';
import type { SoilEvent } from '../../../params/index.ts';
import { eventMark } from '../../figures/charts/event-marks.ts';
import { api } from '../../state/api.svelte.ts';
import type { RunResults } from '../run-results.ts';

export const WHAT_WAS_COUNTED =
  'Numbers are of eggs and living animals, and deaths are counted from the day named. They say what killed, and not why it could.';

export async function readPostMortems({ id, nodes, animals, study }: RunResults): Promise<PostMortem[]> {
  const names = animals.map(({ name }) => name);
  const describeEvent = (event: SoilEvent): string => eventMark(event, names).label;
  return (await api.results.losses(id)).map((loss) => postMortem(loss, { nodes, study, describeEvent }));
}
