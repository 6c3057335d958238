<!-- Lists the parameters that are varied most often. A search and "Show all" reach the rest. -->
<script lang="ts">
  import type { ParameterChoice } from './parameter-choices.ts';
  import { type PickerOption, pickerOptions } from './picker-options.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';

  interface Props {
    choices: ParameterChoice[];
    /** `selector` is that of the owner that the search named, or else of the first. */
    onpick: (choice: ParameterChoice, selector?: string) => void;
    oncancel?: () => void;
  }
  const { choices, onpick, oncancel }: Props = $props();

  const id = $props.id();
  let search = $state('');
  let showsAll = $state(false);
  let active = $state(0);

  const groups = $derived(pickerOptions(choices, search, showsAll));
  const found = $derived(groups.flatMap(([, members]) => members));
  const places = $derived(new Map(found.map((option, place) => [option, place])));
  const pick = ({ choice, owner }: PickerOption): void => onpick(choice, (owner ?? choice.owners.at(0))?.selector);

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      active = Math.max(0, Math.min(found.length - 1, active + step));
      document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter' && found[active]) pick(found[active]);
    else if (event.key === 'Escape') oncancel?.();
    else return;
    event.preventDefault();
  }
</script>

<div class="picker">
  <TypedField
    role="combobox"
    aria-label="Parameter"
    aria-expanded="true"
    aria-controls={id}
    aria-activedescendant={found[active] && `${id}-${active}`}
    placeholder="Search by parameter, event or species"
    bind:text={() => search, (text) => ([search, active] = [text, 0])}
    {onkeydown}
    {@attach (input: HTMLInputElement) => oncancel && input.focus()}
  />
  <div {id} role="listbox" aria-label="Parameters" tabindex="-1" class:common={!showsAll && search.trim() === ''}>
    {#each groups as [group, members] (group)}
      <div role="group" aria-label={group}>
        <p class="heading muted small" aria-hidden="true">{group}</p>
        {#each members as option (places.get(option))}
          {@const place = places.get(option)}
          <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
          <div id="{id}-{place}" role="option" aria-selected={place === active} onclick={() => pick(option)}>
            {option.choice.label}{option.owner && ` (${option.owner.label})`}
            <span class="muted small">{option.choice.unit}</span>
          </div>
        {/each}
      </div>
    {/each}
  </div>
  {#if search.trim() === ''}
    <label class="row muted small"><input type="checkbox" bind:checked={showsAll} /> Show all</label>
  {:else if found.length === 0}
    <p class="muted small" role="status">No parameter fits this search.</p>
  {/if}
</div>

<style>
  .picker {
    display: grid;
    flex: 1;
    gap: 4px;
  }
  [role='listbox'] {
    max-height: 260px;
    overflow-y: auto;
  }
  .common {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    align-content: start;
    font-size: 13px;
  }
  .heading {
    font-weight: 600;
    padding: 6px 8px 2px;
  }
  [role='option'] {
    padding: 3px 8px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  [role='option']:hover,
  :global(input:focus) + div [aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
