<!-- The parameters in their groups, narrowed by a search. -->
<script lang="ts">
  import type { ParameterChoice } from './parameter-choices.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';

  interface Props {
    choices: ParameterChoice[];
    onpick: (choice: ParameterChoice) => void;
    oncancel?: () => void;
  }
  const { choices, onpick, oncancel }: Props = $props();

  const id = $props.id();
  let search = $state('');
  let active = $state(0);

  const groups = $derived.by(() => {
    const words = search.toLowerCase().split(/\s+/);
    const fits = ({ label, group, parameter }: ParameterChoice): boolean =>
      words.every((word) => `${label} ${group} ${parameter}`.toLowerCase().includes(word));
    return [...Map.groupBy(choices.filter(fits), ({ group }) => group)];
  });
  const found = $derived(groups.flatMap(([, members]) => members));

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      active = Math.max(0, Math.min(found.length - 1, active + step));
      document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter' && found[active]) onpick(found[active]);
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
    placeholder="Find what should vary: warming, drought, lifespan…"
    bind:text={() => search, (text) => ([search, active] = [text, 0])}
    {onkeydown}
    {@attach (input: HTMLInputElement) => oncancel && input.focus()}
  />
  <div {id} role="listbox" aria-label="Parameters" tabindex="-1">
    {#each groups as [group, members] (group)}
      <div role="group" aria-label={group}>
        <p class="heading muted small" aria-hidden="true">{group}</p>
        {#each members as choice (choice.parameter)}
          {@const place = found.indexOf(choice)}
          <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
          <div id="{id}-{place}" role="option" aria-selected={place === active} onclick={() => onpick(choice)}>
            {choice.label} <span class="muted small">{choice.unit}</span>
          </div>
        {/each}
      </div>
    {/each}
  </div>
  {#if found.length === 0}<p class="muted small" role="status">
      No parameter fits. Events are added on the Timeline.
    </p>{/if}
</div>

<style>
  .picker {
    display: grid;
    flex: 1;
    gap: 4px;
  }
  [role='listbox'] {
    max-height: 230px;
    overflow-y: auto;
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
