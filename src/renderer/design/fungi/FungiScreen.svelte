<script lang="ts">
  import { addFungus, patchesOnIslands } from '../../../params/edits/index.ts';
  import { type Field, FUNGI_PATH, FUNGUS_FIELDS, LIMITS, withValue } from '../../../params/index.ts';
  import { cast } from '../form/cast.svelte.ts';
  import Columns from '../form/Columns.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import MemberHeader from '../form/MemberHeader.svelte';
  import MemberList from '../form/MemberList.svelte';
  import Screen from '../form/Screen.svelte';
  import { selection } from '../form/selection.svelte.ts';
  import EmptyState from '../../shared/EmptyState.svelte';
  import Tabs from '../../shared/Tabs.svelte';
  import ChemostatNote from '../world/ChemostatNote.svelte';
  import PatchEditor from '../world/PatchEditor.svelte';
  import GrowthCurves from './GrowthCurves.svelte';

  const nameField = FUNGUS_FIELDS.find(({ key }) => key === 'name') as Field;
  const groups = Map.groupBy(
    FUNGUS_FIELDS.filter((field) => field !== nameField),
    ({ group }) => group,
  );
  const TABS = [
    { id: 'growth', label: 'Growth' },
    { id: 'patches', label: 'Where it starts' },
  ] as const;

  const member = $derived(cast.fungi.at(Math.min(selection.fungi, cast.fungi.length - 1)));

  function add(): void {
    selection.fungi = cast.fungi.length;
    editor.edit('Add a fungus', addFungus, { path: [...FUNGI_PATH, selection.fungi] });
  }

  function coverMoistSoil(index: number): void {
    const path = [...FUNGI_PATH, index, 'patches'];
    editor.edit(
      'Start a fungus in all moist soil',
      (document) => withValue(document, path, patchesOnIslands(document)),
      { path },
    );
  }
</script>

<Screen title="Fungi" lead="The base of the food web. The fungi of a cell share its capacity.">
  {#snippet actions()}
    {#if member}<button disabled={cast.fungi.length >= LIMITS.fungi} onclick={add}>Add fungus</button>{/if}
  {/snippet}
  {#if member}
    <MemberList label="Fungi" chosen={member} />
    <div class="detail">
      <MemberHeader {member} field={nameField} />
      <div class="tabs">
        <Tabs label="Parts of a fungus" tabs={TABS} bind:selected={selection.fungusTab} />
        {#if selection.fungusTab === 'patches'}
          <button class="small" onclick={() => coverMoistSoil(member.index)}>Start in all moist soil</button>
        {/if}
      </div>
      {#if selection.fungusTab === 'growth'}
        <Columns>
          <ChemostatNote settings="Growth and humidity settings" />
          {#each groups as [title, fields] (title)}<FieldGroup {title} {fields} owner={member.path} />{/each}
          {#snippet beside()}<GrowthCurves {member} />{/snippet}
        </Columns>
      {:else}
        <PatchEditor fungus={member.index} />
      {/if}
    </div>
  {:else}
    <div class="detail">
      <EmptyState
        icon="fungi"
        title="No fungus yet"
        message="Grazers live on fungi, and hunters on grazers. A new fungus starts in all the moist soil, with the values of Weaver’s manual."
      >
        <button class="primary" onclick={add}>Add fungus</button>
      </EmptyState>
    </div>
  {/if}
</Screen>
