<!-- Above the table, as in a spreadsheet: what the cursor's parameter is, and one box that sets every selected cell. -->
<script lang="ts">
  import { ANIMALS_PATH, type Field, type Path, textAt } from '../../../params/index.ts';
  import Choices from '../form/Choices.svelte';
  import { editor, pathKey, studyTyping } from '../../state/editor.svelte.ts';
  import Notes from '../../shared/Notes.svelte';
  import { plural } from '../../../analysis/format.ts';
  import { whenEmpty } from './groups.ts';
  import { type Block, withBlock } from './table.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';
  import { finishTyping } from '../../shared/fields/typing.ts';

  interface Props {
    block: Block;
    species: number;
    field: Field;
    /** Hands the keyboard back to the table, so many rows down. */
    onleave: (down: number) => void;
  }
  let { block, species, field, onleave }: Props = $props();

  const GESTURE = 'cells';
  const id = $props.id();
  let list = $state<HTMLSelectElement>();
  let input = $state<HTMLInputElement>();

  const path: Path = $derived([...ANIMALS_PATH, species, ...field.path]);
  const count = $derived(block.species.length * block.fields.length);
  const texts = $derived(
    new Set(
      block.species.flatMap((index) =>
        block.fields.map(({ path }) => textAt(editor.document.world.life.animals[index], path)),
      ),
    ),
  );
  const text = $derived(texts.size === 1 ? [...texts][0] : '');
  const chosen = $derived(text || (texts.size === 1 && whenEmpty(field)) || '');
  const problems = $derived(editor.problemsUnder(path));

  function set(value: string): void {
    const target = field.choices
      ? { ...block, fields: [field] }
      : { ...block, fields: block.fields.filter(({ choices }) => !choices) };
    editor.edit(
      count === 1 ? field.label : `Set ${count} cells`,
      (document) => withBlock(document, target, () => value),
      { path, gesture: GESTURE },
    );
  }

  /** With its text selected, so that typing replaces it. */
  export function focus(): void {
    (list ?? input)?.focus();
    input?.select();
  }

  function onkeydown(event: KeyboardEvent): void {
    const steps: Record<string, number> = { Enter: 1, Escape: 0, ...(!field.choices && { ArrowDown: 1, ArrowUp: -1 }) };
    if (!(event.key in steps) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (event.key === 'Escape') editor.cancelGesture();
    if (finishTyping() === true) onleave(count === 1 ? steps[event.key] : 0);
  }

  const common = $derived({
    id,
    'data-path': pathKey(path),
    'aria-describedby': `${id}-about`,
    onkeydown,
  });
</script>

<div class="bar">
  <label for={id}>Set {count === 1 ? 'this cell' : plural(count, 'cell')} to</label>
  {#if field.choices}
    <select {...common} onblur={() => editor.endGesture()} bind:this={list} bind:value={() => chosen, set}>
      <Choices choices={field.choices} text={chosen} blank="various" />
    </select>
  {:else}
    <TypedField
      {...common}
      {...studyTyping}
      kind={field.kind === 'integer' ? 'integer' : 'number'}
      bind:input
      bind:text={() => text, set}
      placeholder={texts.size > 1 ? 'various' : whenEmpty(field)}
    />
  {/if}
  <div class="about small" id="{id}-about">
    {#if problems.length > 0}
      <Notes {problems} />
    {:else}
      <b>{field.label}</b>
      <code>{field.path.join('.')}</code><br />
      <span class="muted">{field.help}</span>
    {/if}
  </div>
</div>

<style>
  .bar {
    display: grid;
    grid-template-columns: auto 160px 1fr;
    align-items: center;
    gap: 10px;
    min-height: 52px;
    padding: 4px 12px;
    border-bottom: 1px solid var(--line);
  }
  .about {
    line-height: 15px;
  }
  label {
    min-width: 104px;
    font-size: 13px;
  }
  .bar > :global(input),
  select {
    min-width: 0;
  }
  b {
    margin-right: 4px;
    font-weight: 600;
  }
</style>
