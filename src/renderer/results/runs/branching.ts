// Making branches, and finding the runs that a branch is compared with.
import { eventsOf } from '../../../params/edits/index.ts';
import { checkDocument, type EventDocument, type RunParams, type Study } from '../../../params/index.ts';
import type { RunInfo } from '../../../workbench/api/types.ts';
import { dialogs } from '../../shared/dialogs.svelte.ts';
import { api } from '../../state/api.svelte.ts';
import { runs } from '../../state/runs.svelte.ts';
import { view } from '../view.svelte.ts';
import BranchDialog from './BranchDialog.svelte';

export const canBranch = ({ record, live }: RunInfo): boolean =>
  !live && record?.summary !== undefined && record.status !== 'running';

function studyToBranch({ name }: RunInfo, document: RunParams): Study {
  const { study } = checkDocument(document);
  if (!study) throw new Error(`The run_params of “${name}” has errors, so it cannot be branched.`);
  return study;
}

async function showDialog(
  info: RunInfo,
  document: RunParams,
  proposed: EventDocument[],
  replaces?: number,
): Promise<void> {
  const study = studyToBranch(info, document);
  const id: string | undefined = await dialogs.show(BranchDialog, { info, study, proposed, replaces });
  if (id === undefined) return;
  view.tab = 'monitor';
  runs.show(id);
}

export const askWhatIf = async (info: RunInfo, proposed: EventDocument[] = []): Promise<void> =>
  showDialog(info, await api.runs.parameters(info.id), proposed);

/** Offers a branch in which one of the run's own events has other values. */
export async function askWhatIfChanged(info: RunInfo, event: number, values: Record<string, string>): Promise<void> {
  const document = await api.runs.parameters(info.id);
  await showDialog(info, document, [{ ...eventsOf(document)[event], ...values }], event);
}

/** Undefined for a run that is no branch, or whose parent is no longer in the project. */
export function parentIdOf(info: RunInfo | undefined): string | undefined {
  const branch = info?.record?.branch;
  return (
    branch && (runs.list.find(({ record }) => record?.createdAt === branch.parentCreatedAt)?.id ?? branch.parentId)
  );
}

/** The run that goes on without a branch's events: its parent, or the copy that was continued in the parent's place. */
export function controlIdOf(info: RunInfo | undefined): string | undefined {
  const branch = info?.record?.branch;
  const copy = runs.list.find(
    ({ id, record }) =>
      id !== info?.id && record?.branch?.events === 0 && record.branch.parentCreatedAt === branch?.parentCreatedAt,
  );
  return copy?.id ?? parentIdOf(info);
}
