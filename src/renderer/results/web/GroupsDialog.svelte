<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { type SpeciesGroup, stemOf } from '../../../analysis/webs/groups.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { messageOf } from '../../shared/messages.svelte.ts';
  import { saveGroups } from './grouping.svelte.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';

  const { species, groups, done }: { species: string[]; groups: SpeciesGroup[] } & Answerable<true> = $props();

  const listId = $props.id();
  /** It keeps the species of the project's other runs too. */
  const groupOf = new SvelteMap(
    untrack(() => groups).flatMap((group) => group.species.map((one) => [one, group.name])),
  );
  let problem = $state('');

  function groupByName(): void {
    for (const [stem, names] of Map.groupBy(species, stemOf))
      for (const name of names) groupOf.set(name, names.length > 1 ? stem : '');
  }

  function save(): void {
    const named = [...Map.groupBy(groupOf.keys(), (one) => groupOf.get(one)!.trim())].filter(([name]) => name);
    saveGroups(named.map(([name, species]) => ({ name, species }))).then(
      () => done(true),
      (error) => (problem = messageOf(error)),
    );
  }
</script>

<Dialog title="Name my groups" width={720} onclose={() => done()} onsubmit={save}>
  <p class="muted small">
    Species with the same group are drawn as one node. A species with no group has its own node.
  </p>
  <div class="species small">
    {#each species as name (name)}
      <label>
        <span title={name}>{name}</span>
        <TypedField
          list={listId}
          maxlength={200}
          bind:text={() => groupOf.get(name) ?? '', (group) => groupOf.set(name, group)}
        />
      </label>
    {/each}
  </div>
  <datalist id={listId}>
    {#each new Set(groupOf.values()) as name (name)}<option value={name}></option>{/each}
  </datalist>
  {#if problem}<p role="alert" style:color="var(--error)">{problem}</p>{/if}
  {#snippet actions()}
    <button type="button" class="quiet" onclick={groupByName}>Group by the start of the name</button>
    <button type="button" onclick={() => done()}>Cancel</button>
    <button type="submit" class="primary">Save</button>
  {/snippet}
</Dialog>

<style>
  .species {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
    gap: 4px 14px;
    max-height: 50vh;
    overflow-y: auto;
  }
  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 110px;
    align-items: center;
    gap: 6px;
  }
  span {
    overflow: hidden;
    text-align: right;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
