// One run, as its methods describe it.
import type { RunInfo } from '../../../workbench/api/types.ts';
import { api } from '../../state/api.svelte.ts';
import { formatCount, plural } from '../../../analysis/format.ts';
import { paragraph } from '../../../write-up/blocks.ts';
import type { Work } from '../../../write-up/methods.ts';

export async function runWork({ id, name, record }: RunInfo): Promise<Work> {
  const outline = await api.results.outline(id);
  if (!outline || !record) throw new Error(`"${name}" has no results to write about yet.`);
  const { status, seed, plannedDays, branch } = record;
  const short = `of the ${formatCount(plannedDays)} planned`;
  const ending =
    status === 'extinct' ? ` ${short}, until the last animal died` : outline.lastDay < plannedDays ? ` ${short}` : '';
  return {
    name,
    document: await api.runs.parameters(id),
    variants: [],
    appVersions: [record.appVersion],
    modelVersions: [record.modelVersion],
    days: outline.lastDay,
    design: paragraph(
      `We made one run, with seed ${seed}, which lasted ${plural(outline.lastDay, 'day')}${ending}.`,
      branch && `It shared its first ${plural(branch.day, 'day')} with the run “${branch.parent}”.`,
    ),
    designDetails: [],
  };
}
