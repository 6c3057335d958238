// Continuing a run to the last day of its branch, so that the branch has a control.
import type { RunInfo } from '../../../workbench/api/types.ts';
import { api } from '../../state/api.svelte.ts';
import { runs } from '../../state/runs.svelte.ts';

/** The ids of the runs that are now being continued beside a new branch. */
export const continuedControls = new Set<string>();

/** An experiment decides how long its own runs last, so a copy of such a run is continued in its place. */
export const isContinuedAsCopy = ({ id }: RunInfo): boolean => !runs.find(id);

export const canContinue = ({ record, live }: RunInfo, days: number): boolean =>
  !live && ['finished', 'paused', 'interrupted'].includes(record?.status ?? '') && (record?.summary?.days ?? 0) < days;

/** Returns the id of the run that goes on. A run that was planned to last longer keeps its own last day. */
export async function continueRun(info: RunInfo, days: number): Promise<string> {
  if (isContinuedAsCopy(info))
    return api.runs.branch(info.id, `${info.name}, continued`.slice(-200), { events: [], days });
  await api.runs.resume(info.id, { days: Math.max(days, info.record?.plannedDays ?? 0) });
  return info.id;
}
