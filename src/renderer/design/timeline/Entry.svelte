<!-- A labelled value that, unlike a FieldRow, need not be in the editor's document. -->
<script lang="ts">
  import { type Choice, describeAllowed, type Field, type Path, type Problem } from '../../../params/index.ts';
  import { pathKey, studyTyping } from '../../state/editor.svelte.ts';
  import Caption from '../form/Caption.svelte';
  import Choices from '../form/Choices.svelte';
  import TypedField from '../../shared/fields/TypedField.svelte';

  interface Props {
    field: Pick<Field, 'key' | 'label' | 'help' | 'unit' | 'kind' | 'schema'>;
    text: string;
    problems: readonly Problem[];
    /** The id of the element that spells the problems out. */
    notesId: string;
    /** Where it is in the editor's document, if it is. */
    path?: Path;
    choices?: Choice[];
    /** In place of the unit. */
    aside?: string;
    placeholder?: string;
    onchange: (text: string) => void;
  }
  let { field, text, problems, notesId, path, choices, aside, placeholder, onchange }: Props = $props();

  const id = $props.id();
  const isNumber = $derived(field.kind === 'number' || field.kind === 'integer');
  const help = $derived(isNumber ? `${field.help}\nAllowed: ${describeAllowed(field.schema)}.` : field.help);
  const common = $derived({
    id,
    class: ['parameter', problems[0]?.severity],
    'data-path': path && pathKey(path),
    'aria-describedby': `${problems.length > 0 ? notesId : ''} ${id}-help`,
    'aria-invalid': problems[0]?.severity === 'error' || undefined,
  });
</script>

<div class="entry" class:wide={!isNumber}>
  <Caption label={field.label} key={field.key} {help} helpId="{id}-help" aside={aside ?? field.unit} names={id} />
  {#if choices}
    <select {...common} bind:value={() => text, onchange}><Choices {choices} {text} blank="Choose…" /></select>
  {:else}
    <TypedField
      {...common}
      {...path && studyTyping}
      kind={field.kind === 'number' || field.kind === 'integer' ? field.kind : 'text'}
      {placeholder}
      bind:text={() => text, onchange}
    />
  {/if}
</div>

<style>
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 62px;
    align-items: center;
    gap: 2px;
    padding: 4px 0;
  }
  .wide {
    grid-template-columns: auto minmax(0, 1fr);
  }
</style>
