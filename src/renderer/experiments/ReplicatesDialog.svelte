<!-- Asks how many replicates to add. -->
<script lang="ts">
  import type { ExperimentOutline } from '../../workbench/api/types.ts';
  import Dialog from '../shared/Dialog.svelte';
  import DialogNumber from '../shared/DialogNumber.svelte';
  import type { Answerable } from '../shared/dialogs.svelte.ts';
  import { plural } from '../../analysis/format.ts';
  import { readCount } from './design/draft.ts';

  const { outline, done }: { outline: ExperimentOutline } & Answerable<number> = $props();

  let typed = $state('10');
  const added = $derived(readCount(typed, 1));
</script>

<Dialog title="Add replicates" onclose={done} onsubmit={() => added.value && done(added.value)}>
  <DialogNumber label="Replicates to add to the {outline.design.replicates}" fault={added.fault} bind:text={typed} />
  <p class="muted">
    That is {plural((added.value ?? 0) * outline.treatments, 'more run')}. The runs already made stay as they are.
  </p>
  {#snippet actions()}
    <button type="button" onclick={() => done()}>Cancel</button>
    <button type="submit" class="primary" disabled={!added.value}>Add</button>
  {/snippet}
</Dialog>
