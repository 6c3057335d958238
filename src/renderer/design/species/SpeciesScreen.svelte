<script lang="ts">
  import { addSpeciesToSuitWorld } from '../../../analysis/life/new-species.ts';
  import { isHunter, SPECIES_TYPES, type SpeciesType } from '../../../analysis/life/species-types.ts';
  import { ANIMALS_PATH, LIMITS } from '../../../params/index.ts';
  import { cast } from '../form/cast.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import MemberList from '../form/MemberList.svelte';
  import Screen from '../form/Screen.svelte';
  import { selection } from '../form/selection.svelte.ts';
  import EmptyState from '../../shared/EmptyState.svelte';
  import Menu, { type MenuItem } from '../../shared/Menu.svelte';
  import { attempt, toast } from '../../shared/messages.svelte.ts';
  import { importTable } from './exchange.ts';
  import SharedFounders from './SharedFounders.svelte';
  import SpeciesForm from './SpeciesForm.svelte';
  import SpeciesTable from './SpeciesTable.svelte';

  const VIEWS = [
    { view: 'form', label: 'One species' },
    { view: 'table', label: 'All as a table' },
  ] as const;

  const member = $derived(cast.animals.at(Math.min(selection.animals, cast.animals.length - 1)));

  function add(type: SpeciesType): void {
    selection.speciesTab = 'card';
    selection.animals = cast.animals.length;
    const foods = cast.foods.length;
    editor.edit('Add a species', (document) => addSpeciesToSuitWorld(document, type), {
      path: [...ANIMALS_PATH, selection.animals],
    });
    if (cast.foods.length > foods) toast('This species eats litter, so litter was added under Food.');
  }

  const templates = (hunting: boolean): MenuItem[] =>
    SPECIES_TYPES.filter((type) => isHunter(type) === hunting).map((type) => ({
      label: type.label,
      hint: `${hunting ? 'hunter' : 'grazer'}, ${type.figures.adultMass} mg`,
      action: () => add(type),
    }));
  const items = [...templates(false), 'separator' as const, ...templates(true)];
</script>

<Screen title="Species">
  {#snippet actions()}
    {#if member}
      <div class="views" role="group" aria-label="View">
        {#each VIEWS as { view, label } (view)}
          <button aria-pressed={selection.speciesView === view} onclick={() => (selection.speciesView = view)}>
            {label}
          </button>
        {/each}
      </div>
      <SharedFounders />
      <Menu label="Add species" {items} disabled={cast.animals.length >= LIMITS.species} />
    {/if}
  {/snippet}
  {#if !member}
    <div class="detail">
      <EmptyState
        icon="species"
        title="No animals yet"
        message="Start with a grazer, such as a springtail, and then add a hunter. Each comes as a type, whose size and life you can then set to those of your own animal."
      >
        <Menu label="Add species" class="primary" {items} />
        <button onclick={() => attempt(importTable)}>Import a table…</button>
      </EmptyState>
    </div>
  {:else if selection.speciesView === 'table'}
    <SpeciesTable />
  {:else}
    <MemberList label="Species" members={cast.animals} chosen={member} />
    <SpeciesForm {member} />
  {/if}
</Screen>

<style>
  .views {
    display: flex;
    margin: 0 auto 0 12px;
  }
  .views :first-child {
    border-radius: var(--radius) 0 0 var(--radius);
  }
  .views :last-child {
    margin-left: -1px;
    border-radius: 0 var(--radius) var(--radius) 0;
  }
  .views [aria-pressed='true'] {
    z-index: 1;
  }
</style>
