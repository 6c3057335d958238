<!-- What the table cannot say for itself: its day 0, what was sampled, and all that would change a mean. -->
<script lang="ts">
  import { formatNumber } from '../../../analysis/format.ts';
  import { isOpen } from '../../../tables/counts/choices.ts';
  import { dayOfIsoDate } from '../../../tables/time/calendar.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';
  import Notes from '../../shared/Notes.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import { view } from '../view.svelte.ts';
  import type { ImportDraft } from './draft.svelte.ts';

  const { draft }: { draft: ImportDraft } = $props();

  const id = $props.id();
  const { reading, answers, layout, surface } = $derived(draft);
  const lacksCellSize = $derived(editor.study && !surface && (draft.hasAreaColumn || draft.area));
  const NO_CELL_SIZE = 'To compare these counts with the simulation, give the cells a real size on the World screen.';
  let fault = $state('');

  function setDayZero(text: string): void {
    const isDate = !Number.isNaN(dayOfIsoDate(text.trim()));
    fault = isDate || text.trim() === '' ? '' : `“${text}” is not a date. Write it as 2024-05-01.`;
    draft.answer({ dayZero: isDate ? text.trim() : undefined });
  }

  function setDay(text: string): void {
    const isDay = /^\d{1,6}$/.test(text.trim());
    fault = isDay || text.trim() === '' ? '' : `“${text}” is not a whole number of days.`;
    draft.answer({ day: isDay ? Number(text) : undefined });
  }
</script>

<section class="card small" aria-label="Questions">
  <h2>What do the numbers mean?</h2>
  {#if reading.problem}
    <p class="problem" role="alert">{reading.problem}</p>
    <div><button onclick={view.chooseFile}>Choose the corrected file…</button></div>
  {/if}
  {#if !draft.hasAreaColumn}
    <div class="question">
      <label for="{id}-sampled">Each count covers</label>
      <select id="{id}-sampled" class:open={!draft.sampled} bind:value={draft.sampled}>
        <option value={undefined} disabled>Choose…</option>
        <option value="world">the whole soil of the study{surface ? ` (${formatNumber(surface)} cm²)` : ''}</option>
        <option value="core">a round core</option>
        <option value="area">another area</option>
      </select>
    </div>
    {#if draft.sampled && draft.sampled !== 'world'}
      <div class="question">
        <label for="{id}-size">{draft.sampled === 'core' ? 'Diameter of the core, cm' : 'Area, cm²'}</label>
        <div class="row">
          <TypedField
            id="{id}-size"
            kind="number"
            class={{ open: !draft.area }}
            text={draft.sizeText}
            onenter={(text) => (draft.sizeText = text)}
          />
          {#if draft.sampled === 'core' && draft.area}<span class="muted">{formatNumber(draft.area)} cm²</span>{/if}
        </div>
      </div>
    {/if}
  {/if}
  {#if reading.hasDates}
    <div class="question">
      <label for="{id}-zero">Date of day 0, when the run starts</label>
      <div class="row">
        <TypedField
          id="{id}-zero"
          placeholder="yyyy-mm-dd"
          class={{ open: !answers.dayZero }}
          text={answers.dayZero ?? ''}
          onenter={setDayZero}
        />
        {#if answers.dayZero && answers.dayZero === draft.dayZeroOfStudy}
          <span class="muted">as in the study</span>
        {:else if reading.firstDate && answers.dayZero !== reading.firstDate}
          <button title="The first date in the table" onclick={() => setDayZero(reading.firstDate!)}>
            Use {reading.firstDate}
          </button>
        {/if}
      </div>
    </div>
  {:else if layout.shape !== 'dates-across' && !layout.roles.includes('time')}
    <div class="question">
      <label for="{id}-day">No column gives the time. All counts are of day</label>
      <div class="row">
        <TypedField
          id="{id}-day"
          kind="integer"
          class={{ open: answers.day === undefined }}
          text={String(answers.day ?? '')}
          onenter={setDay}
        />
      </div>
    </div>
  {/if}
  {#if fault}<p class="problem" role="alert">{fault}</p>{/if}
  {#each reading.questions as question (question.key)}
    {@const { key, text, options, usual } = question}
    {@const open = isOpen(question, answers)}
    <div class="question">
      <label for="{id}-{key}">{text}</label>
      <select
        id="{id}-{key}"
        class:open
        bind:value={() => (open ? undefined : (answers[key] ?? usual)), (value) => draft.answer({ [key]: value })}
      >
        {#if open}<option value={undefined} disabled>Choose…</option>{/if}
        {#each options as { value, label } (value)}<option {value}>{label}</option>{/each}
      </select>
    </div>
  {/each}
  <Notes
    problems={[...reading.notes, ...(lacksCellSize ? [NO_CELL_SIZE] : [])].map((message) => ({
      severity: 'warning',
      message,
    }))}
  />
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 7px;
  }
  h2 {
    font-size: 14px;
  }
  .question {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 262px;
    align-items: center;
    gap: 10px;
    overflow-wrap: anywhere;
  }
  .question :global(input) {
    width: 110px;
  }
  button {
    min-height: 26px;
    padding-block: 1px;
  }
</style>
