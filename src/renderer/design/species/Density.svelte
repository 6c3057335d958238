<!-- A count of the study as a density, in a world that has a real size. Typing either one sets the other. -->
<script lang="ts">
  import { type Field, type Path, textAt } from '../../../params/index.ts';
  import { toCount, toPerSquareMetre } from '../../../params/real-size.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';
  import { editor, studyTyping } from '../../state/editor.svelte.ts';
  import { converting, realSize } from '../form/real-size.svelte.ts';

  let { field, owner }: { field: Field; owner: Path } = $props();

  const path = $derived([...owner, ...field.path]);
  const real = $derived(realSize());
  const shown = converting((count) => Number(toPerSquareMetre(count, real!).toFixed(1)));
  const stored = converting((density) => Math.round(toCount(density, real!)));
</script>

{#if real && real.squareMetres > 0}
  <label>
    <span class="muted small">or</span>
    <TypedField
      {...studyTyping}
      class="parameter"
      kind="number"
      aria-label="{field.label} per m²"
      bind:text={
        () => shown(textAt(editor.document, path)),
        (typed) => editor.type(field.label, path, typed === '' && field.optional ? undefined : stored(typed))
      }
    />
    <span class="muted unit">per m²</span>
  </label>
{/if}

<style>
  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 84px 70px;
    align-items: center;
    column-gap: 6px;
    margin-top: 4px;
  }
  .small {
    text-align: right;
  }
  .unit {
    font-size: 11.5px;
  }
</style>
