<!-- How one fungus grows, and where it starts. -->
<script lang="ts">
  import { patchesOnIslands } from '../../../params/edits/index.ts';
  import { type Field, withValue } from '../../../params/index.ts';
  import type { Member } from '../form/cast.svelte.ts';
  import Columns from '../form/Columns.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import { selection } from '../form/selection.svelte.ts';
  import Tabs from '../../shared/Tabs.svelte';
  import ChemostatNote from '../world/ChemostatNote.svelte';
  import PatchEditor from '../world/PatchEditor.svelte';
  import GrowthCurves from './GrowthCurves.svelte';

  let { member, fields }: { member: Member; fields: Field[] } = $props();

  const TABS = [
    { id: 'growth', label: 'Growth' },
    { id: 'patches', label: 'Where it starts' },
  ] as const;

  function coverMoistSoil(): void {
    const path = [...member.path, 'patches'];
    editor.edit(
      'Start a fungus in all moist soil',
      (document) => withValue(document, path, patchesOnIslands(document)),
      { path },
    );
  }
</script>

<div class="tabs">
  <Tabs label="Parts of a fungus" tabs={TABS} bind:selected={selection.fungusTab} />
  {#if selection.fungusTab === 'patches'}
    <button class="small" onclick={coverMoistSoil}>Start in all moist soil</button>
  {/if}
</div>
{#if selection.fungusTab === 'growth'}
  <Columns>
    <ChemostatNote settings="Growth and humidity settings" />
    {#each Map.groupBy(fields, ({ group }) => group) as [title, grouped] (title)}
      <FieldGroup {title} fields={grouped} owner={member.path} />
    {/each}
    {#snippet beside()}<GrowthCurves {member} />{/snippet}
  </Columns>
{:else}
  <PatchEditor grazed={member} />
{/if}
