<!-- The name of the chosen species, fungus or food, with what can be done to it as a whole. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { duplicate, eventsRemovedWith, nameObjection, remove, rename } from '../../../params/edits/index.ts';
  import { type Field, LIMITS, type Problem, textAt } from '../../../params/index.ts';
  import { confirm, toast } from '../../shared/messages.svelte.ts';
  import { plural } from '../../../analysis/format.ts';
  import { cast, type Member } from './cast.svelte.ts';
  import Caption from './Caption.svelte';
  import { editor, pathKey, studyTyping } from '../../state/editor.svelte.ts';
  import Notes from '../../shared/Notes.svelte';
  import { selection } from './selection.svelte.ts';
  import Swatch from '../../shared/Swatch.svelte';
  import TypedField from '../../shared/fields/TypedField.svelte';

  let { member, field, children }: { member: Member; field: Field; children?: Snippet } = $props();

  const id = $props.id();
  const path = $derived([...member.path, 'name']);
  /** What is in the box while it is typed in: a name that is refused never reaches the study. */
  let draft = $state.raw<{ text: string; document: unknown }>();
  const typed = $derived(draft?.document === editor.document ? draft.text : undefined);
  const objection = $derived(
    typed === undefined ? undefined : nameObjection(editor.document, member.kingdom, member.index, typed),
  );
  const problems: Problem[] = $derived(
    objection ? [{ severity: 'error', path, message: objection }] : editor.problemsUnder(path),
  );
  const isFull = $derived(
    cast[member.kingdom].length >= (member.kingdom === 'animals' ? LIMITS.species : LIMITS.fungi),
  );

  function type(text: string): void {
    const { kingdom, index } = member;
    editor.edit(
      'Rename',
      (document) => (nameObjection(document, kingdom, index, text) ? document : rename(document, kingdom, index, text)),
      { path, gesture: pathKey(path) },
    );
    draft = { text, document: editor.document };
  }

  function revert(): void {
    draft = undefined;
    editor.cancelGesture();
  }

  function leave(): void {
    if (objection) toast(`${objection} ${member.title} keeps its name.`);
    draft = undefined;
    editor.endGesture();
  }

  function copy(): void {
    const { kingdom, index, title, path } = member;
    editor.edit(`Duplicate ${title}`, (document) => duplicate(document, kingdom, index), { path });
    selection.choose({ kingdom, index: index + 1 });
  }

  async function discard(): Promise<void> {
    const { kingdom, index, title, path } = member;
    const events = eventsRemovedWith(editor.document, kingdom, index).length;
    const question = {
      title: `Delete ${title} and ${plural(events, 'event')}?`,
      message: `The events on the Timeline that name ${title} are deleted with it.`,
      action: 'Delete',
      danger: true,
    };
    if (events > 0 && !(await confirm(question))) return;
    editor.edit(`Delete ${title}`, (document) => remove(document, kingdom, index), { path });
    toast(`Deleted ${title}. Undo brings it back.`);
  }
</script>

<div>
  <div class="header">
    <Caption label={field.label} key={field.key} help={field.help} helpId="{id}-help" names={id} />
    <span class="swatch"><Swatch {member} /></span>
    <TypedField
      {id}
      data-path={pathKey(path)}
      aria-describedby="{id}-notes {id}-help"
      aria-invalid={problems[0]?.severity === 'error' || undefined}
      bind:text={() => typed ?? textAt(member.node, ['name']), type}
      {...studyTyping}
      onrevert={revert}
      onend={leave}
    />
    <div class="more">{@render children?.()}</div>
    <button disabled={isFull} onclick={copy}>Duplicate</button>
    <button class="danger" onclick={discard}>Delete</button>
  </div>
  <Notes {problems} id="{id}-notes" />
</div>

<style>
  .header {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 40px;
  }
  .header > :global(.caption) {
    flex: none;
  }
  .header > :global(input) {
    flex: 0 1 220px;
    min-width: 100px;
    margin-left: -26px;
    padding-left: 27px;
    font-weight: 600;
  }
  .header > :global(input[aria-invalid]) {
    background: var(--error-soft);
  }
  .swatch {
    z-index: 1;
    display: flex;
    justify-content: end;
    width: 20px;
    pointer-events: none;
  }
  .more {
    flex: 1 0 auto;
    padding-left: 10px;
  }
</style>
