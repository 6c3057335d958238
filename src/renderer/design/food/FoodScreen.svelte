<script lang="ts">
  import { addFood, addFungus, listOf } from '../../../params/edits/index.ts';
  import { type Field, FOOD_FIELDS, FUNGUS_FIELDS, LIMITS } from '../../../params/index.ts';
  import { cast } from '../form/cast.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import MemberHeader from '../form/MemberHeader.svelte';
  import MemberList from '../form/MemberList.svelte';
  import Screen from '../form/Screen.svelte';
  import { selection } from '../form/selection.svelte.ts';
  import EmptyState from '../../shared/EmptyState.svelte';
  import FoodForm from './FoodForm.svelte';
  import FungusForm from './FungusForm.svelte';

  const KINDS = [
    { kingdom: 'fungi', noun: 'fungus', add: addFungus },
    { kingdom: 'foods', noun: 'food', add: addFood },
  ] as const;

  const member = $derived.by(() => {
    const members = cast[selection.grazed];
    return members.at(Math.min(selection[selection.grazed], members.length - 1)) ?? cast.grazed.at(0);
  });
  const fields = $derived(member?.kingdom === 'foods' ? FOOD_FIELDS : FUNGUS_FIELDS);
  const nameField = $derived(fields.find(({ key }) => key === 'name') as Field);
  const others = $derived(fields.filter((field) => field !== nameField));

  function addOne({ kingdom, noun, add }: (typeof KINDS)[number]): void {
    const index = cast[kingdom].length;
    selection.choose({ kingdom, index });
    editor.edit(`Add a ${noun}`, add, { path: [...listOf(kingdom), index] });
  }
</script>

{#snippet addButtons()}
  {#each KINDS as kind (kind.kingdom)}
    <button disabled={cast[kind.kingdom].length >= LIMITS.fungi} onclick={() => addOne(kind)}>Add {kind.noun}</button>
  {/each}
{/snippet}

<Screen title="Food" lead="What grazers eat: fungi, which grow, and foods such as litter or yeast, which do not.">
  {#snippet actions()}{#if member}{@render addButtons()}{/if}{/snippet}
  {#if member}
    <MemberList label="Fungi and foods" members={cast.grazed} chosen={member} />
    <div class="detail">
      <MemberHeader {member} field={nameField} />
      {#if member.kingdom === 'foods'}
        <FoodForm {member} fields={others} />
      {:else}
        <FungusForm {member} fields={others} />
      {/if}
    </div>
  {:else}
    <div class="detail">
      <EmptyState
        icon="food"
        title="Nothing to eat yet"
        message="Add a fungus, which grows by itself, or a food such as litter or yeast, which you supply. Each starts in all the moist soil."
      >
        {@render addButtons()}
      </EmptyState>
    </div>
  {/if}
</Screen>
