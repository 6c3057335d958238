<script lang="ts">
  import { LIMITS } from '../../../params/index.ts';
  import type { RunInfo } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { formatCount } from '../../../analysis/format.ts';
  import { messageOf } from '../../shared/messages.svelte.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';

  const { info, done }: { info: RunInfo } & Answerable = $props();

  const reached = $derived(info.record?.plannedDays ?? 0);
  let typed = $derived(String(Math.min(LIMITS.days, 2 * reached)));
  let problem = $state('');

  function extend(): void {
    const days = /^\s*\d+\s*$/.test(typed) ? Number(typed) : NaN;
    if (days > reached && days <= LIMITS.days)
      api.runs.resume(info.id, { days }).then(done, (error) => (problem = messageOf(error)));
    else
      problem = `The new last day must be a whole number above ${reached} and at most ${LIMITS.days}, in digits alone.`;
  }
</script>

<Dialog title="Extend “{info.name}”" onclose={done} onsubmit={extend}>
  <p>
    The run continues from day {formatCount(reached)}, just as if it had never stopped. It keeps its own parameters,
    whatever has been edited since.
  </p>
  <label class="row">New last day <TypedField kind="integer" size={9} bind:text={typed} /></label>
  {#if problem}<p role="alert" style:color="var(--error)">{problem}</p>{/if}
  {#snippet actions()}
    <button type="button" onclick={done}>Cancel</button>
    <button type="submit" class="primary">Extend</button>
  {/snippet}
</Dialog>
