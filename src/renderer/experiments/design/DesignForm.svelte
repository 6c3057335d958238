<script lang="ts">
  import { api } from '../../state/api.svelte.ts';
  import DialogNumber from '../../shared/DialogNumber.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import Icon from '../../shared/Icon.svelte';
  import { attempt, messageOf } from '../../shared/messages.svelte.ts';
  import Notes from '../../shared/Notes.svelte';
  import { takeLostFocus } from '../../shared/lost-focus.ts';
  import DesignWarnings from '../DesignWarnings.svelte';
  import { view } from '../view.svelte.ts';
  import DesignCheck from './DesignCheck.svelte';
  import type { DesignKind } from '../../../workbench/api/types.ts';
  import { assumedConstants, type Draft, emptyFactor, readDraft } from './draft.ts';
  import FactorRow from './FactorRow.svelte';
  import { parameterChoices } from './parameter-choices.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';

  let { draft = $bindable() }: { draft: Draft } = $props();

  const KINDS: Record<DesignKind, [string, string]> = {
    factorial: ['Full factorial', 'Every combination of the levels.'],
    hypercube: ['Latin hypercube', 'A set number of combinations, spread evenly over each factor.'],
    screening: ['Screening (Morris)', 'Ranks many factors by how much they matter, against the noise of the seed.'],
  };

  const choices = $derived(parameterChoices(editor.document));
  const reading = $derived(readDraft($state.snapshot(draft), choices));
  const question = $derived(reading.design && { document: editor.document, design: reading.design });
  const check = new Query(
    () => question,
    ({ document, design }) => api.experiments.check(document, design),
  );
  // Warnings take far longer to find, and stop nothing, so the form does not wait for them.
  const review = new Query(
    () => check.current?.question,
    ({ document, design }) => api.experiments.preview(document, design),
  );
  const warnings = $derived((reading.design && review.answer?.warnings) || []);
  const isReviewed = $derived(review.current?.question === question);
  const preview = $derived(reading.design && !check.error ? check.answer : undefined);
  const isValid = $derived(preview?.problems.length === 0 && preview.invalidTreatments === 0);
  const waiting = $derived(
    reading.design
      ? (check.error ?? 'Checking…')
      : 'Give each factor a parameter and its values, and the number of runs appears here.',
  );
  let refusal = $state<string>();
  let isCreating = $state(false);
  let nameField = $state<HTMLInputElement>();
  let addButton: HTMLButtonElement;

  function removeFactor(index: number): void {
    draft.factors.splice(index, 1);
    addButton.focus();
  }

  function proposeConstants(): void {
    const kept = draft.factors.filter(({ parameter }) => parameter !== '');
    const added = assumedConstants(editor.document).filter(
      (one) => !kept.some(({ parameter }) => parameter === one.parameter),
    );
    Object.assign(draft, { kind: 'screening', factors: [...kept, ...added] });
  }

  async function create(andStart: boolean): Promise<void> {
    if (!reading.design) return;
    isCreating = true;
    try {
      const name = await api.experiments.create(draft.name, editor.document, reading.design);
      view.forgetPlot(name);
      view.show(name);
      if (andStart) await attempt(() => api.experiments.start(name));
    } catch (error) {
      refusal = messageOf(error);
      nameField?.focus();
    } finally {
      isCreating = false;
    }
  }
</script>

<div class="form">
  <div class="stack">
    <section class="card about">
      <label for="experiment-name">Name</label>
      <TypedField
        id="experiment-name"
        maxlength={100}
        placeholder="Such as: warming"
        aria-describedby="experiment-refusal"
        bind:input={nameField}
        {@attach takeLostFocus}
        bind:text={() => draft.name, (name) => ([draft.name, refusal] = [name, undefined])}
      />
      <label for="experiment-question">Question</label>
      <TypedField id="experiment-question" maxlength={1000} placeholder="Optional" bind:text={draft.description} />
      {#if refusal}<p id="experiment-refusal" class="problem small" role="alert">{refusal}</p>{/if}
    </section>

    <section class="card stack">
      <div>
        <h2>Factors</h2>
        <p class="muted small">
          What varies between treatments. All else is copied from the study as it is now. With no factor, the study is
          simply replicated.
        </p>
      </div>
      {#each draft.factors as factor, index (factor)}
        <FactorRow
          number={index + 1}
          bind:factor={draft.factors[index]}
          {choices}
          reading={{
            ...reading.factors[index],
            fault:
              reading.factors[index]?.fault ?? preview?.problems.find((problem) => problem.factor === index)?.message,
          }}
          kind={draft.kind}
          onremove={() => removeFactor(index)}
        />
      {/each}
      <DesignWarnings {warnings} />
      <div class="row">
        <button class="row" bind:this={addButton} onclick={() => draft.factors.push(emptyFactor())}>
          <Icon name="plus" size={14} /> Add a factor
        </button>
        {#if !draft.fit}
          <button class="quiet" onclick={proposeConstants}>Screen every assumed constant at ±20%</button>
        {/if}
      </div>
    </section>
  </div>

  <div class="stack">
    <section class="card stack settings">
      <h2>Treatments and replicates</h2>
      {#if draft.fit}
        <p class="small">
          Each replicate takes one of the {draft.fit.sets.length} parameter sets that the fit “{draft.fit.name}” kept,
          so the answer includes the fit’s uncertainty.
        </p>
        <Notes problems={(draft.fit.caveats ?? []).map((message) => ({ severity: 'warning', message }))} />
      {:else}
        <div role="radiogroup" aria-label="Kind of design" class="kinds">
          {#each Object.entries(KINDS) as [value, [label, help]] (value)}
            <label>
              <input type="radio" name="design-kind" {value} bind:group={draft.kind} /><span>
                {label}{#if value === draft.kind}<span class="muted small">{help}</span>{/if}
              </span>
            </label>
          {/each}
        </div>
      {/if}
      {#if draft.kind === 'hypercube'}<DialogNumber
          label="Combinations"
          fault={reading.samples.fault}
          bind:text={draft.samples}
        />{/if}
      {#if draft.kind === 'screening'}
        <DialogNumber label="Trajectories" fault={reading.trajectories.fault} bind:text={draft.trajectories} />
      {:else}
        <DialogNumber label="Replicates" unit="each" fault={reading.replicates.fault} bind:text={draft.replicates} />
      {/if}
      <DialogNumber label="Seed" fault={reading.seed.fault} bind:text={draft.seed} />
      {#if draft.kind === 'factorial' && !draft.fit}
        <label class="kept">
          <input type="checkbox" bind:checked={draft.isPaired} />
          <span>
            Pair the treatments<span class="muted small">
              They share a seed, so they are the same until a factor acts.
            </span>
          </span>
        </label>
      {/if}
      <label class="kept">
        <input
          type="checkbox"
          bind:checked={() => draft.outputs === 'all', (all) => (draft.outputs = all ? 'all' : 'summary')}
        />
        <span>
          Keep the per-animal files<span class="muted small">
            They need much more disk space. The plots do not use them.
          </span>
        </span>
      </label>
    </section>

    <section class="card stack">
      <DesignCheck {preview} {waiting} warnings={isReviewed ? warnings.length : undefined} />
      <div class="row">
        <button class="primary" disabled={!isValid || isCreating} onclick={() => create(true)}>Create and start</button>
        <button disabled={!isValid || isCreating} onclick={() => create(false)}>Create only</button>
        <button class="quiet" onclick={() => (view.draft = undefined)}>Cancel</button>
      </div>
    </section>
  </div>
</div>

<style>
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 380px;
    align-items: start;
    gap: 12px;
    max-width: 1200px;
    padding-bottom: 20px;
  }
  .about {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 8px 12px;
  }
  .about p {
    grid-column: 2;
  }
  .settings,
  .kinds {
    display: grid;
    gap: 8px;
  }
  .kinds label,
  .kept {
    display: flex;
    align-items: baseline;
    gap: 6px;
  }
  label .small {
    display: block;
  }
</style>
