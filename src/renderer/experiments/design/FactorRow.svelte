<script lang="ts">
  import { tick } from 'svelte';
  import type { FactorDesign } from '../../../workbench/api/types.ts';
  import { plural } from '../../../analysis/format.ts';
  import { type EventPreset, eventsOf } from '../../../params/edits/index.ts';
  import { EVENTS_PATH } from '../../../params/index.ts';
  import { toast } from '../../shared/messages.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { eventOffers, presetOf, withNewEvent } from './event-offers.ts';
  import Icon from '../../shared/Icon.svelte';
  import type { DesignKind } from '../../../workbench/api/types.ts';
  import type { FactorDraft, Reading } from './draft.ts';
  import type { ParameterChoice } from './parameter-choices.ts';
  import ParameterPicker from './ParameterPicker.svelte';
  import TypedField from '../../shared/fields/TypedField.svelte';

  interface Props {
    number: number;
    factor: FactorDraft;
    choices: ParameterChoice[];
    reading: Reading<FactorDesign>;
    kind: DesignKind;
    onremove: () => void;
  }
  let { number, factor = $bindable(), choices, reading, kind, onremove }: Props = $props();

  const MOST_ECHOED = 12;
  const id = $props.id();
  let row: HTMLElement;
  let isPicking = $state(false);
  const choice = $derived(choices.find(({ parameter }) => parameter === factor.parameter));
  const current = $derived([...new Set(choice?.owners.find(({ selector }) => selector === factor.selector)?.current)]);
  const values = $derived(reading.value?.values);
  const field = $derived({
    'aria-describedby': id,
    'aria-invalid': reading.fault ? true : undefined,
  } as const);
  let listField = $state<HTMLInputElement>();

  /** Gives the parameter that turns the new event off and on. */
  function addEvent(preset: EventPreset): string {
    editor.edit(`Add ${preset.toLowerCase()}`, (document) => withNewEvent(document, preset), { path: EVENTS_PATH });
    toast('The event was added to the study. You can change its days and its strength on the Timeline.');
    return `simulation.events[${eventsOf(editor.document).length - 1}].on`;
  }

  async function pick(picked: ParameterChoice, selector = '*'): Promise<void> {
    const preset = presetOf(picked);
    const parameter = preset ? addEvent(preset) : picked.parameter;
    if (parameter !== factor.parameter) Object.assign(factor, { parameter, selector, unticked: [] });
    else if (selector !== '*') factor.selector = selector;
    isPicking = false;
    await tick();
    row.querySelector('input')?.focus();
  }

  function tickLevel(value: string, isTicked: boolean): void {
    factor.unticked = isTicked ? factor.unticked.filter((one) => one !== value) : [...factor.unticked, value];
  }

  function answer(text: string): void {
    factor.list = text;
    listField?.focus();
  }
</script>

<div class="factor" role="group" aria-label="Factor {number}" bind:this={row}>
  <div class="line top">
    {#if !choice || isPicking}
      <ParameterPicker
        choices={[...choices, ...eventOffers(editor.document)]}
        onpick={pick}
        oncancel={choice && (() => pick(choice))}
      />
    {:else}
      <button
        type="button"
        class="grow chosen"
        aria-label="Parameter: {choice.label}"
        onclick={() => (isPicking = true)}
      >
        {choice.label}
        <Icon name="down" size={14} />
      </button>
    {/if}
    {#if choice && !isPicking && choice.owners.length > 1}
      <label class="line muted">
        of
        <select class="owner" bind:value={factor.selector}>
          {#each choice.owners as { selector, label }, index (index)}<option value={selector}>{label}</option>{/each}
        </select>
      </label>
    {/if}
    <button type="button" class="quiet remove" aria-label="Remove factor {number}" onclick={onremove}>
      <Icon name="close" size={16} />
    </button>
  </div>

  {#if choice && !isPicking}
    <p class="muted small">
      {choice.help}
      {#if current.length === 1}It is now {current[0]}.{:else if current.length > 1}Its present values differ; all are
        replaced.{/if}
    </p>
    <div class="line">
      {#if !choice.levels && kind !== 'screening'}
        <select aria-label="Give the values as" bind:value={factor.by}>
          <option value="list">List</option>
          <option value="range">Range</option>
        </select>
      {/if}
      {#if choice.levels}
        {#each choice.levels as { value, label } (value)}
          <label class="line">
            <input
              type="checkbox"
              bind:checked={() => !factor.unticked.includes(value), (ticked) => tickLevel(value, ticked)}
            />{label}
          </label>
        {/each}
      {:else if factor.by === 'list' && kind !== 'screening'}
        <TypedField
          class="grow"
          aria-label="Values"
          placeholder="Values, with spaces between them"
          {...field}
          bind:input={listField}
          bind:text={factor.list}
        />
        <span class="muted small">{choice.unit}</span>
      {:else}
        <label class="line muted">
          from <TypedField
            class="short"
            kind={choice.whole ? 'integer' : 'number'}
            {...field}
            bind:text={factor.from}
          />
        </label>
        <label class="line muted">
          to <TypedField class="short" kind={choice.whole ? 'integer' : 'number'} {...field} bind:text={factor.to} />
        </label>
        <span class="muted small">{choice.unit}</span>
        {#if kind === 'factorial'}<label class="line muted">
            levels <TypedField class="short" kind="integer" {...field} bind:text={factor.steps} />
          </label>{/if}
      {/if}
    </div>
    <p {id} class="small" class:problem={reading.fault}>
      {#if reading.fault}
        {reading.fault}
      {:else if values && !choice.levels}
        {plural(values.length, 'level')}: {values.slice(0, MOST_ECHOED).join(' · ')}{values.length > MOST_ECHOED
          ? ' …'
          : ''}
      {/if}
    </p>
    {#if reading.answers}
      <div class="line">
        {#each reading.answers as { label, text } (text)}
          <button type="button" class="small" onclick={() => answer(text)}>{label}</button>
        {/each}
      </div>
    {/if}
  {/if}
</div>

<style>
  .factor {
    display: grid;
    gap: 6px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  .line {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .line :global(:is(input, select)) {
    color: var(--text);
  }
  .line :global(.grow) {
    flex: 1;
    width: 0;
  }
  .top {
    align-items: start;
  }
  .chosen {
    display: flex;
    align-items: center;
    justify-content: space-between;
    overflow: hidden;
    padding-inline: 8px 6px;
    font-weight: 600;
  }
  .owner {
    width: 140px;
  }
  .line :global(.short) {
    width: 84px;
  }
  .remove {
    display: flex;
    align-items: center;
    padding-inline: 6px;
  }
  .factor :global(input[aria-invalid]) {
    border-color: var(--error);
  }
</style>
