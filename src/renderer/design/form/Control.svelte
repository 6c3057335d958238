<!-- The input of one parameter: a box, a tick or a list, tied to the editor's document. -->
<script lang="ts">
  import { type Field, parseBoolean, type Path, type Problem, textAt } from '../../../params/index.ts';
  import { numberAt } from '../../../params/edits/index.ts';
  import Choices from './Choices.svelte';
  import { editor, pathKey, studyTyping } from '../../state/editor.svelte.ts';
  import type { Conversion } from './real-size.svelte.ts';
  import { choicesOf } from './stages.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';

  interface Props {
    field: Field;
    path: Path;
    problems: readonly Problem[];
    id?: string;
    describedBy?: string;
    /** Where no label element names it. */
    label?: string;
    placeholder?: string;
    conversion?: Conversion;
    /** Takes the place of setting the chosen value. */
    onchoose?: (value: string) => void;
  }
  let { field, path, problems, id, describedBy, label, placeholder, conversion, onchoose }: Props = $props();

  const text = $derived(textAt(editor.document, path));
  const key = $derived(pathKey(path));
  const severity = $derived(problems[0]?.severity);
  const common = $derived({
    id,
    'data-path': key,
    'aria-label': label,
    'aria-describedby': describedBy,
    'aria-invalid': severity === 'error' || undefined,
  });
  /** What an empty optional field means. */
  const meant = $derived(text || (field.optional ? (field.default ?? '') : ''));

  const hint = $derived(placeholder ?? (field.optional && !field.inert ? field.default : undefined));
  const choices = $derived(choicesOf(field, numberAt(editor.document, path.with(-1, 'numberOfInstars'))));

  function type(typed: string): void {
    editor.type(field.label, path, typed === '' && field.optional ? undefined : (conversion?.stored(typed) ?? typed));
  }

  function choose(value: string): void {
    if (onchoose) return onchoose(value);
    // An addition that is switched off again leaves no trace, so the study stays one that 0.1.0 can read.
    editor.set(field.label, path, field.added && value === (field.default ?? '') ? undefined : value);
  }
</script>

{#if field.kind === 'boolean'}
  <input
    {...common}
    type="checkbox"
    bind:checked={() => parseBoolean(meant) ?? false, (ticked) => choose(String(ticked))}
  />
{:else if choices}
  <select {...common} class={['parameter', severity]} bind:value={() => meant, choose}>
    <Choices {choices} text={meant} blank="Choose…" />
  </select>
{:else}
  <TypedField
    {...common}
    {...studyTyping}
    class={['parameter', severity]}
    kind={conversion ? 'number' : field.kind === 'choice' ? 'text' : field.kind}
    placeholder={hint && (conversion?.shown(hint) ?? hint)}
    bind:text={() => conversion?.shown(text) ?? text, type}
  />
{/if}

<style>
  [type='checkbox'] {
    width: 18px;
    height: 18px;
    margin: 0;
  }
</style>
