import { checkDocument, type EventDocument } from '../../../params/index.ts';
import type { RunInfo } from '../../../workbench/api/types.ts';
import { dialogs } from '../../shared/dialogs.svelte.ts';
import { api } from '../../state/api.svelte.ts';
import { runs } from '../../state/runs.svelte.ts';
import { view } from '../view.svelte.ts';
import BranchDialog from './BranchDialog.svelte';

export const canBranch = ({ record, live }: RunInfo): boolean =>
  !live && record?.summary !== undefined && record.status !== 'running';

export async function askWhatIf(info: RunInfo, proposed: EventDocument[] = []): Promise<void> {
  const { study } = checkDocument(await api.runs.parameters(info.id));
  if (!study) throw new Error(`The run_params of “${info.name}” has errors, so it cannot be branched.`);
  const id: string | undefined = await dialogs.show(BranchDialog, { info, study, proposed });
  if (id === undefined) return;
  view.tab = 'monitor';
  runs.show(id);
}

/** Undefined for a run that is no branch, or whose parent is no longer in the project. */
export function parentIdOf(info: RunInfo | undefined): string | undefined {
  const branch = info?.record?.branch;
  return (
    branch && (runs.list.find(({ record }) => record?.createdAt === branch.parentCreatedAt)?.id ?? branch.parentId)
  );
}
