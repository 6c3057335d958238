<!-- Asks which trial to run in full, and in which treatment. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { FitOutline } from '../../../analysis/fitting/design.ts';
  import type { FitResult } from '../../../workbench/api/types.ts';
  import { readCount } from '../../experiments/design/draft.ts';
  import Choice from '../../shared/Choice.svelte';
  import Dialog from '../../shared/Dialog.svelte';
  import DialogNumber from '../../shared/DialogNumber.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { treatmentLabel } from '../../state/counts.svelte.ts';

  interface Props extends Answerable<{ trial: number; treatment: string }> {
    outline: FitOutline;
    result: FitResult;
  }
  const { outline, result, done }: Props = $props();

  const typical = $derived(result.kept[result.typicalSet].trial);
  let typed = $state(untrack(() => String(typical)));
  let treatment = $state(untrack(() => outline.design.treatments[0].name));
  const { value: trial, fault } = $derived(readCount(typed, 1, result.trials.all));
</script>

<Dialog title="Open a trial as a full run" onclose={done} onsubmit={() => trial && done({ trial, treatment })}>
  <DialogNumber label="Trial" {fault} bind:text={typed} />
  {#if outline.design.treatments.length > 1}
    <Choice
      label="Treatment"
      options={outline.design.treatments.map(({ name }) => ({ value: name, label: treatmentLabel(name) }))}
      bind:value={treatment}
    />
  {/if}
  <p class="muted">
    Trial {typical} is the kept set that is nearest the medians. The run has the trial’s values and seed, so it gives the
    same counts. It also records the food web and the traits.
  </p>
  {#snippet actions()}
    <button type="button" onclick={() => done()}>Cancel</button>
    <button type="submit" class="primary" disabled={!trial}>Run</button>
  {/snippet}
</Dialog>
