<!-- The study's one number of founders, for the species that have none of their own. -->
<script lang="ts">
  import { numberAt, withFounders } from '../../../params/edits/index.ts';
  import { textAt } from '../../../params/index.ts';
  import { formatCount } from '../../../analysis/format.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { cast } from '../form/cast.svelte.ts';
  import FieldRow from '../form/FieldRow.svelte';
  import { speciesField } from './groups.ts';

  const founders = speciesField('ecosystemSize');

  const problems = $derived(editor.problems.filter(({ path }) => path.at(-1) === founders.key));
  const texts = $derived(new Set(cast.animals.map(({ node }) => textAt(node, founders.path))));
  const own = $derived(
    cast.animals.flatMap(({ node }) => (textAt(node, ['founders']).trim() ? numberAt(node, ['founders']) || 0 : [])),
  );
  const sharing = $derived(cast.animals.length - own.length);
  const label = $derived(own.length > 0 ? `Founders that ${sharing} species share` : founders.label);
</script>

<div class="founders">
  {#if sharing === 0 && problems.length === 0}
    <p class="muted small">
      {formatCount(own.reduce((sum, count) => sum + count))} founders: each species has its own number.
    </p>
  {:else}
    <FieldRow field={{ ...founders, label }} owner={cast.animals[0].path} problems={problems.slice(0, 1)}>
      {#if texts.size > 1 && problems.length > 0}
        <button
          class="small"
          onclick={() => editor.edit(founders.label, (document) => withFounders(document, [...texts][0]))}
        >
          Use this value in every species
        </button>
      {/if}
    </FieldRow>
  {/if}
</div>

<style>
  .founders {
    width: 340px;
    margin-block: -4px;
  }
  p {
    margin-right: 8px;
    text-align: right;
  }
</style>
