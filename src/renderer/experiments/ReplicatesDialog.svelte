<!-- Asks how many replicates to add, and whether to run them now. -->
<script lang="ts">
  import type { ExperimentOutline } from '../../workbench/api/types.ts';
  import Dialog from '../shared/Dialog.svelte';
  import DialogNumber from '../shared/DialogNumber.svelte';
  import type { Answerable } from '../shared/dialogs.svelte.ts';
  import { formatCount, plural } from '../../analysis/format.ts';
  import { MAX_RUNS } from '../../analysis/experiments/design.ts';
  import { readCount } from './design/draft.ts';

  interface Props extends Answerable<{ count: number; start: boolean }> {
    outline: ExperimentOutline;
    /** The new runs then join those that are waiting. */
    isRunning: boolean;
  }
  const { outline, isRunning, done }: Props = $props();

  let typed = $state('10');
  const room = $derived(Math.floor(MAX_RUNS / outline.treatments) - outline.design.replicates);
  const { value: count, fault } = $derived(readCount(typed, 1, Number.MAX_SAFE_INTEGER));
  const limit = $derived(
    `An experiment can have ${formatCount(MAX_RUNS)} runs, so there is room for ${plural(room, 'more replicate')}.`,
  );
  const problem = $derived(fault ? 'Give a whole number, 1 or more.' : count! > room ? limit : undefined);
  const add = (start: boolean): void => void (problem || done({ count: count!, start }));
</script>

<Dialog title="Add replicates" onclose={done} onsubmit={() => add(true)}>
  <DialogNumber label="Replicates to add to the {outline.design.replicates}" fault={problem} bind:text={typed} />
  <p class="muted">
    {#if !problem}That is {plural(count! * outline.treatments, 'more run')}.{/if}
    The runs already made stay as they are.
  </p>
  {#snippet actions()}
    <button type="button" onclick={() => done()}>Cancel</button>
    {#if !isRunning}<button type="button" disabled={!!problem} onclick={() => add(false)}>Add only</button>{/if}
    <button type="submit" class="primary" disabled={!!problem}>{isRunning ? 'Add' : 'Add and start'}</button>
  {/snippet}
</Dialog>
