<script lang="ts">
  import type { FactorDesign } from '../../../workbench/api/types.ts';
  import { plural } from '../../shared/format.ts';
  import Icon from '../../shared/Icon.svelte';
  import type { FactorDraft, Reading } from './draft.ts';
  import type { ParameterChoice } from './parameter-choices.ts';

  interface Props {
    number: number;
    factor: FactorDraft;
    choices: ParameterChoice[];
    reading: Reading<FactorDesign>;
    isHypercube: boolean;
    onremove: () => void;
  }
  let { number, factor = $bindable(), choices, reading, isHypercube, onremove }: Props = $props();

  const MOST_ECHOED = 12;
  const id = $props.id();
  const groups = $derived([...Map.groupBy(choices, ({ group }) => group)]);
  const choice = $derived(choices.find(({ parameter }) => parameter === factor.parameter));
  const current = $derived([...new Set(choice?.owners.find(({ selector }) => selector === factor.selector)?.current)]);
  const values = $derived(reading.value?.values);
  const field = $derived({
    autocomplete: 'off',
    'aria-describedby': id,
    'aria-invalid': reading.fault ? true : undefined,
  } as const);
  let listField = $state<HTMLInputElement>();

  function answer(text: string): void {
    factor.list = text;
    listField?.focus();
  }
</script>

<div class="factor" role="group" aria-label="Factor {number}">
  <div class="line">
    <select class="grow" aria-label="Parameter" bind:value={factor.parameter} onchange={() => (factor.selector = '*')}>
      <option value="" disabled>Choose a parameter…</option>
      {#each groups as [group, members] (group)}
        <optgroup label={group}>
          {#each members as { parameter, label } (parameter)}<option value={parameter}>{label}</option>{/each}
        </optgroup>
      {/each}
    </select>
    {#if choice && choice.owners.length > 1}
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

  {#if choice}
    <p class="muted small">
      {choice.help}
      {#if current.length === 1}It is now {current[0]}.{:else if current.length > 1}Its present values differ; all are
        replaced.{/if}
      <code>{choice.parameter.replace(/^.*\]\.|^world\.soil\./, '')}</code>
    </p>
    <div class="line">
      <select aria-label="Give the values as" bind:value={factor.by}>
        <option value="list">List</option>
        <option value="range">Range</option>
      </select>
      {#if factor.by === 'list'}
        <input
          class="grow"
          aria-label="Values"
          placeholder="Values, with spaces between them"
          {...field}
          bind:this={listField}
          bind:value={factor.list}
        />
        <span class="muted small">{choice.unit}</span>
      {:else}
        <label class="line muted">from <input class="short" {...field} bind:value={factor.from} /></label>
        <label class="line muted">to <input class="short" {...field} bind:value={factor.to} /></label>
        <span class="muted small">{choice.unit}</span>
        {#if !isHypercube}<label class="line muted">
            levels <input class="short" {...field} bind:value={factor.steps} />
          </label>{/if}
      {/if}
    </div>
    <p {id} class="small" class:problem={reading.fault}>
      {#if reading.fault}
        {reading.fault}
      {:else if values}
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
  .line :is(input, select) {
    color: var(--text);
  }
  .grow {
    flex: 1;
    width: 0;
  }
  .owner {
    width: 140px;
  }
  .short {
    width: 84px;
  }
  .remove {
    display: flex;
    align-items: center;
    padding-inline: 6px;
  }
  .factor input[aria-invalid] {
    border-color: var(--error);
  }
</style>
