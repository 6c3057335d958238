<!-- Some of a species' parameters, group by group. -->
<script lang="ts">
  import { followsMidpoint, MIDPOINT_TRAITS, midpointText } from '../../../params/edits/index.ts';
  import { type Field, type TraitKey, TRAITS } from '../../../params/index.ts';
  import type { Member } from '../form/cast.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import FieldRow from '../form/FieldRow.svelte';
  import Density from './Density.svelte';
  import { whenEmpty } from './groups.ts';

  let { member, fields, unfolded = false }: { member: Member; fields: Field[]; unfolded?: boolean } = $props();
</script>

{#each Map.groupBy(fields, ({ group }) => group) as [title, grouped] (title)}
  <FieldGroup {title} fields={grouped} owner={member.path} whole={unfolded} folds={({ rare }) => rare && !unfolded}>
    {#snippet row(field)}
      {@const trait = MIDPOINT_TRAITS.get(field.key) as TraitKey | undefined}
      <FieldRow {field} owner={member.path} placeholder={whenEmpty(field)}>
        {#if trait}
          {@const midpoint = midpointText(member.node, field.key)}
          <p class="muted small">
            {#if followsMidpoint(member.node, field.key)}
              Follows the middle of the range of “{TRAITS[trait].label}”. Type another value to override it.
            {:else}
              Overridden.
              <button
                disabled={!midpoint}
                onclick={() => editor.set(field.label, [...member.path, ...field.path], midpoint)}
              >
                Follow the middle of the range{midpoint && `, ${midpoint}`}
              </button>
            {/if}
          </p>
        {:else if field.key === 'founders'}
          <Density {field} owner={member.path} />
        {/if}
      </FieldRow>
    {/snippet}
  </FieldGroup>
{/each}

<style>
  p {
    margin: 4px 0 6px;
  }
  button {
    min-height: 24px;
    padding: 0 8px;
    color: var(--text);
  }
</style>
