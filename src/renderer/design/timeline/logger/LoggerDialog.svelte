<!-- Previews a logger's file, and asks what it does not settle. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { numberAt } from '../../../../params/edits/index.ts';
  import { CLIMATE_PATH } from '../../../../params/index.ts';
  import Dialog from '../../../shared/Dialog.svelte';
  import type { Answerable } from '../../../shared/dialogs.svelte.ts';
  import Notes from '../../../shared/Notes.svelte';
  import type { PickedTable } from '../../../shared/pick-table.ts';
  import { editor } from '../../../state/editor.svelte.ts';
  import ColumnChoices from './ColumnChoices.svelte';
  import DayChoices from './DayChoices.svelte';
  import { Draft, type Imported } from './draft.svelte.ts';
  import MeansPlot from './MeansPlot.svelte';
  import TablePreview from './TablePreview.svelte';

  const { file, done }: { file: PickedTable } & Answerable<Imported> = $props();

  const draft = new Draft(untrack(() => file));
  const averaging = $derived(draft.temperature.progress ?? draft.moisture.progress);
  const faults = $derived(draft.fault ? [{ severity: 'error' as const, message: draft.fault }] : []);
  const warnings = $derived(draft.notes.map((message) => ({ severity: 'warning' as const, message })));
  const replaced = $derived(
    [
      editor.document.world.climate?.temperatures && 'daily temperatures',
      editor.document.world.climate?.wetness && 'daily wetness',
      numberAt(editor.document, [...CLIMATE_PATH, 'seasonalAmplitude']) && 'seasons',
    ].filter(Boolean),
  );
</script>

<Dialog
  title="Import {file.name}"
  width={draft.table ? 1040 : 520}
  onclose={done}
  onsubmit={() => draft.imported && done(draft.imported)}
>
  {#if draft.table}
    <ColumnChoices {draft} />
    <TablePreview {draft} table={draft.table} />
    <div class="outcome">
      {#if draft.plan?.weather}
        <MeansPlot weather={draft.plan.weather} />
      {:else}
        <div class="waiting muted">
          {#if averaging === undefined}
            The daily means will show here.
          {:else}
            <progress aria-label="Taking daily means" value={averaging}></progress>
          {/if}
        </div>
      {/if}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (It scrolls, and may hold nothing else that takes the focus.) -->
      <section class="asides" aria-label="Choices and notes" tabindex="0">
        <Notes problems={faults} />
        {#if draft.plan}<DayChoices plan={draft.plan} bind:choices={draft.choices} />{/if}
        <Notes problems={warnings} />
      </section>
    </div>
  {:else if draft.fault}
    <p class="problem" role="alert">{draft.fault}</p>
  {:else}
    <progress aria-label="Reading the file" value={draft.reading.progress}></progress>
  {/if}
  {#snippet actions()}
    <p class="next" class:muted={!draft.question} role="status">
      {#if draft.question}
        {draft.question}
      {:else if draft.imported && replaced.length > 0}
        This replaces the study’s {new Intl.ListFormat('en-GB').format(replaced as string[])}.
      {/if}
    </p>
    <button type="button" onclick={() => done()}>{draft.reading.error ? 'Close' : 'Cancel'}</button>
    {#if draft.table}<button type="submit" class="primary" disabled={!draft.imported}>Import</button>{/if}
  {/snippet}
</Dialog>

<style>
  .outcome {
    display: grid;
    flex: none;
    grid-template: 270px / minmax(0, 1fr) 350px;
    gap: 16px;
  }
  .waiting {
    display: grid;
    place-items: center;
    padding: 0 25%;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .asides {
    overflow-y: auto;
  }
  .next {
    flex: 1;
  }
  .next:not(.muted) {
    font-weight: 600;
  }
</style>
