<script lang="ts">
  import type { Bulk } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { formatBytes } from '../../../analysis/format.ts';
  import { messageOf, toast } from '../../shared/messages.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import SizedChoice from './SizedChoice.svelte';

  const { done }: Answerable = $props();

  const KINDS: { value: Bulk; title: string; detail: string }[] = [
    {
      value: 'perAnimal',
      title: 'Per-animal files',
      detail:
        'You lose each animal’s traits, parents and days, the founders’ matrices and the snapshots. No view of the app reads them. A rerun with the same seed writes them again.',
    },
    {
      value: 'checkpoints',
      title: 'Checkpoints',
      detail:
        'You lose no result. Extending or branching such a run first repeats its days from day 0, as it may without its per-animal files.',
    },
  ];
  let kinds = $state<Bulk[]>([]);
  let [problem, busy] = $state(['', false]);
  const sizes = new Query(
    () => true,
    () => api.sharing.sizes(),
  );

  async function remove(): Promise<void> {
    if (busy || kinds.length === 0) return;
    busy = true;
    try {
      toast(`Freed ${formatBytes(await api.sharing.freeSpace([...kinds]))}.`);
      done();
    } catch (error) {
      [problem, busy] = [messageOf(error), false];
    }
  }
</script>

<Dialog title="Free up space" width={540} onclose={done} onsubmit={remove}>
  <p class="muted">This deletes files of all the project’s runs that have finished or died out. It cannot be undone.</p>
  {#each KINDS as { value, title, detail } (value)}
    <SizedChoice {title} {detail} bytes={sizes.answer?.[value]}>
      <input type="checkbox" {value} disabled={busy || !sizes.answer?.[value]} bind:group={kinds} />
    </SizedChoice>
  {/each}
  {#if problem || sizes.error}<p role="alert" style:color="var(--error)">{problem || sizes.error}</p>{/if}
  {#snippet actions()}
    <button type="button" onclick={done}>Cancel</button>
    <button type="submit" class="danger" disabled={busy || kinds.length === 0}>Delete these files</button>
  {/snippet}
</Dialog>
