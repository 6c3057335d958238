<script lang="ts">
  import type { Community } from '../../../analysis/webs/community.ts';
  import { isBasal } from '../../../analysis/webs/web.ts';
  import { useDialogs } from '../../shared/dialogs.svelte.ts';
  import Menu from '../../shared/Menu.svelte';
  import { view } from '../view.svelte.ts';
  import type { Grouping } from './grouping.svelte.ts';
  import GroupsDialog from './GroupsDialog.svelte';

  const { grouping, community }: { grouping: Grouping; community: Community } = $props();

  const showDialog = useDialogs();
  const mode = $derived(grouping.modeFor(community));
  const groupBy = (wanted: typeof mode): unknown => Object.assign(view, { grouping: wanted, openGroups: [] });

  async function edit(): Promise<void> {
    const species = community.members.filter(({ kind }) => !isBasal(kind)).map(({ name }) => name);
    if (await showDialog(GroupsDialog, { species, groups: grouping.named })) groupBy('named');
  }
</script>

{#if view.openGroups.length > 0}<button class="quiet small" onclick={() => (view.openGroups = [])}>
    Close groups
  </button>{/if}
<Menu
  label="Group"
  class="quiet small"
  items={[
    { label: 'Every species apart', checked: mode === 'none', action: () => groupBy('none') },
    { label: 'By role', checked: mode === 'role', action: () => groupBy('role') },
    {
      label: 'By my groups',
      checked: mode === 'named',
      action: () => (grouping.named.length > 0 ? groupBy('named') : edit()),
    },
    'separator',
    { label: 'Name my groups…', action: edit },
  ]}
/>
