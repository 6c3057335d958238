<!-- Parameters under a heading, with the rarely used ones folded away and those without effect left out. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Field, Path } from '../../../params/index.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import FieldRow from './FieldRow.svelte';
  import { fieldsInUse } from './fields-in-use.svelte.ts';
  import ProblemMark from '../../shared/ProblemMark.svelte';

  interface Props {
    title?: string;
    fields: readonly Field[];
    owner?: Path;
    /** Says which fields are folded. */
    folds?: (field: Field) => boolean;
    foldTitle?: string;
    /** Shows the fields that have no effect too. */
    whole?: boolean;
    /** Draws a field in place of the plain row. */
    row?: Snippet<[Field]>;
    /** Placed before the fields. */
    children?: Snippet;
  }
  let {
    title,
    fields,
    owner = [],
    folds = (field) => field.rare,
    foldTitle = 'Rarely used',
    whole = false,
    row = plain,
    children,
  }: Props = $props();

  const isInUse = fieldsInUse();
  const shown = $derived(fields.filter(({ path }) => whole || isInUse([...owner, ...path])));
  const folded = $derived(shown.filter(folds));
</script>

{#snippet plain(field: Field)}<FieldRow {field} {owner} />{/snippet}

{#if shown.length > 0 || fields.length === 0}
  <section>
    {#if title}<h2>{title}</h2>{/if}
    {@render children?.()}
    {#each shown.filter((field) => !folds(field)) as field (field.path.join())}{@render row(field)}{/each}
    {#if folded.length > 0}
      <details>
        <summary>
          {foldTitle} ({folded.length})
          <ProblemMark problems={editor.problemsUnder(...folded.map(({ path }) => [...owner, ...path]))} />
        </summary>
        {#each folded as field (field.path.join())}{@render row(field)}{/each}
      </details>
    {/if}
  </section>
{/if}

<style>
  :global(section) + section {
    margin-top: 8px;
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
  h2 {
    font-size: 14px;
  }
  summary {
    width: fit-content;
    padding: 4px 0;
    color: var(--muted);
    font-size: 12px;
    cursor: pointer;
  }
  summary :global(svg) {
    vertical-align: -3px;
  }
</style>
