<!-- Sets up a fit: what is uncertain, and which counts are held out to test it. -->
<script lang="ts">
  import { countTrials } from '../../../analysis/fitting/design.ts';
  import { formatCount, plural } from '../../../analysis/format.ts';
  import DialogNumber from '../../shared/DialogNumber.svelte';
  import Choice from '../../shared/Choice.svelte';
  import TypedField from '../../shared/fields/TypedField.svelte';
  import { finishTyping } from '../../shared/fields/typing.ts';
  import { attempt, messageOf } from '../../shared/messages.svelte.ts';
  import Notes from '../../shared/Notes.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { counts, treatmentLabel } from '../../state/counts.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { describeAlike } from '../treatments/factor-columns.ts';
  import { type FitDraft, readFitDraft } from './draft.ts';
  import ParameterRanges from './ParameterRanges.svelte';
  import { fitView } from './view.svelte.ts';

  interface Props {
    draft: FitDraft;
    /** The names of the project's fits. */
    taken: string[];
    readOnly: boolean;
  }
  let { draft = $bindable(), taken, readOnly }: Props = $props();

  const { record, counts: rows } = $derived(counts.current!);
  const { treatments } = $derived(record);
  const { design, faults, settings } = $derived(readFitDraft(draft, treatments));
  const question = $derived(design && { document: editor.document, design, rows });
  const check = new Query(
    () => question,
    (asked) => api.fits.preview(asked.document, asked.design, asked.rows),
  );
  const preview = $derived(question && !check.error && check.current?.question === question ? check.answer : undefined);
  const faultOf = (path: string): string | undefined =>
    faults.get(path) ??
    preview?.problems.find(({ parameter }) => design?.parameters[parameter ?? -1]?.parameter === path)?.message;

  const days = $derived([...new Set(counts.points.map(({ day }) => day))].sort((a, b) => a - b));
  const holdsOut = $derived(draft.untilDay !== null || treatments.some(({ name }) => draft.heldOut.includes(name)));
  const warnings = $derived([
    ...describeAlike(treatments),
    ...(holdsOut ? [] : ['No counts are held out, so nothing will show whether the fit can predict.']),
  ]);
  let refusal = $state<string>();
  const errors = $derived([
    ...(preview?.problems.filter(({ parameter }) => parameter === undefined).map(({ message }) => message) ?? []),
    ...[question && check.error, refusal].flatMap((message) => message ?? []),
  ]);
  const usualName = $derived.by(() => {
    let number = taken.length + 1;
    while (taken.includes(`fit ${number}`)) number++;
    return `fit ${number}`;
  });
  let isCreating = $state(false);

  async function create(andStart: boolean): Promise<void> {
    if (!(await finishTyping()) || !design) return;
    isCreating = true;
    try {
      const name = await api.fits.create(draft.name.trim() || usualName, editor.document, design, rows);
      fitView.show(name);
      if (andStart) await attempt(() => api.fits.start(name));
    } catch (error) {
      refusal = messageOf(error);
    } finally {
      isCreating = false;
    }
  }
</script>

<div class="form">
  <ParameterRanges bind:parameters={draft.parameters} {faultOf} />
  <div class="stack">
    <section class="card stack" aria-labelledby="fit-held-out">
      <div>
        <h2 id="fit-held-out">Which counts will test the fit?</h2>
        <p class="muted small">The fit does not see the counts that you hold out. It must predict them.</p>
      </div>
      {#if treatments.length > 1}
        <div class="treatments" role="group" aria-label="Treatments to hold out">
          {#each treatments as { name } (name)}
            <label><input type="checkbox" value={name} bind:group={draft.heldOut} /> {treatmentLabel(name)}</label>
          {/each}
        </div>
      {/if}
      {#if days.length > 1}
        <Choice
          label="Days to hold out"
          options={[
            { value: null, label: 'none' },
            ...days.slice(0, -1).map((day) => ({ value: day, label: `all after day ${day}` })),
          ]}
          bind:value={draft.untilDay}
        />
      {/if}
      <Notes problems={warnings.map((message) => ({ severity: 'warning', message }))} />
    </section>

    <section class="card stack" aria-label="Start the fit">
      <label class="name">
        Name
        <TypedField
          maxlength={100}
          placeholder={usualName}
          bind:text={() => draft.name, (name) => ([draft.name, refusal] = [name, undefined])}
        />
      </label>
      <details>
        <summary class="small muted">Rare settings</summary>
        <div class="settings">
          <DialogNumber label="Parameter sets to keep" fault={settings.keep.fault} bind:text={draft.keep} />
          <DialogNumber label="Generations" fault={settings.generations.fault} bind:text={draft.generations} />
          <DialogNumber label="Population limit" fault={settings.maxPopulation.fault} bind:text={draft.maxPopulation} />
          <DialogNumber label="Seed" fault={settings.seed.fault} bind:text={draft.seed} />
        </div>
      </details>
      <p role="status">
        {#if design && preview?.runs}
          {@const { trials, predictions } = preview.runs}
          <b>{plural(trials + predictions, 'run')}</b>: {formatCount(trials)} to try {formatCount(countTrials(design))} sets
          of values, and {formatCount(predictions)} for the predictions.
          <span class="muted">The time that they need is shown after the first few.</span>
        {:else if faults.size === 0}
          <span class="muted">Tick at least one parameter.</span>
        {:else if Object.values(settings).some(({ fault }) => fault)}
          <span class="problem">One of the rare settings is wrong.</span>
        {:else if design && !preview && !check.error}
          <span class="muted">Checking…</span>
        {/if}
      </p>
      <Notes problems={errors.map((message) => ({ severity: 'error', message }))} />
      <div class="row">
        <button class="primary" disabled={!preview?.runs || isCreating || readOnly} onclick={() => create(true)}>
          Start the fit
        </button>
        <button disabled={!preview?.runs || isCreating || readOnly} onclick={() => create(false)}>Create only</button>
        {#if taken.length > 0}<button class="quiet" onclick={() => (fitView.draft = undefined)}>Cancel</button>{/if}
      </div>
    </section>
  </div>
</div>

<style>
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 360px;
    align-items: start;
    gap: 12px;
    max-width: 1200px;
    padding-bottom: 20px;
  }
  .treatments,
  .settings {
    display: grid;
    gap: 4px;
  }
  .treatments {
    max-height: 200px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .settings {
    margin-top: 8px;
  }
  .name {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 12px;
  }
</style>
