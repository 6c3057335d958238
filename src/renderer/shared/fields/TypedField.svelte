<!--
  Every one-line field of the app. Enter, leaving the field, and commands such as Save and Run enter what was typed.
  Escape and Undo cancel it. A number with two meanings is asked about, and until then its owner does not see it.
-->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { ambiguousReadings, type Readings, withoutThousandsSeparators } from './number-readings.ts';
  import { askWhichNumber, beginTyping, endTyping, undoKeyOf } from './typing.ts';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'oninput' | 'onchange' | 'onblur' | 'oncancel'> {
    /** Bind it to follow each key. */
    text: string;
    kind?: 'text' | 'number' | 'integer';
    /** For an owner that wants only the finished text. `text` is then never written to. */
    onenter?: (text: string) => void;
    /** Takes back what the keys did, where writing the old text again would not. */
    onrevert?: () => void;
    /** The typing has been entered or cancelled. */
    onend?: () => void;
    input?: HTMLInputElement;
  }
  let {
    text = $bindable(),
    kind = 'text',
    onenter,
    onrevert,
    onend,
    onkeydown,
    input = $bindable(),
    ...attributes
  }: Props = $props();

  /** What the field shows while it is typed in. */
  let typed = $state<string>();
  let textBefore = '';
  /** The owner's text after the last key. */
  let textAfter = '';

  const readingsOf = (value: string): Readings | undefined =>
    kind === 'text' ? undefined : ambiguousReadings(value, kind === 'integer');
  const plain = (value: string): string => (kind === 'text' ? value : withoutThousandsSeparators(value));

  function oninput(event: Event & { currentTarget: HTMLInputElement }): void {
    const field = event.currentTarget;
    // The browser has one history for the whole page, so its Undo can reach a field that was left long ago.
    if (event instanceof InputEvent && event.inputType.startsWith('history')) {
      field.value = typed ?? text;
      return;
    }
    if (typed === undefined) {
      textBefore = text;
      beginTyping({ input: field, finish });
    }
    typed = field.value;
    if (readingsOf(typed)) revert();
    else if (!onenter) text = plain(typed);
    textAfter = text;
  }

  function revert(): void {
    if (onrevert) onrevert();
    else if (!onenter) text = textBefore;
  }

  function end(): void {
    typed = undefined;
    endTyping(input);
    onend?.();
  }

  function finish(): true | Promise<boolean> {
    if (typed === undefined) return true;
    const [value, readings] = [typed, readingsOf(typed)];
    if (readings) return (question ??= enterAnswer(value, readings));
    end();
    onenter?.(plain(value));
    return true;
  }

  let question: Promise<boolean> | undefined;

  async function enterAnswer(value: string, readings: Readings): Promise<boolean> {
    endTyping(input);
    const answer = await askWhichNumber(value, readings);
    question = undefined;
    if (answer && onenter) onenter(readings[answer]);
    else if (answer) text = readings[answer];
    end();
    return answer !== undefined;
  }

  function handleKey(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const undoKey = undoKeyOf(event);
    if (typed !== undefined && (undoKey || (event.key === 'Escape' && !event.isComposing))) {
      // The key belongs to the typing alone: it neither closes a dialog nor moves through the study's history.
      event.preventDefault();
      event.stopPropagation();
      if (undoKey === 'redo') return;
      revert();
      end();
    }
    const isPlainEnter = event.key === 'Enter' && !event.ctrlKey && !event.metaKey && !event.isComposing;
    if (isPlainEnter && finish() !== true) event.preventDefault();
    else onkeydown?.(event);
  }

  // A value that was changed by something else, such as a paste into the table, replaces what was being typed.
  $effect(() => {
    if (!onenter && text !== textAfter && typed !== undefined) end();
  });

  onDestroy(() => endTyping(input));
</script>

<input
  autocomplete="off"
  spellcheck="false"
  inputmode={kind === 'text' ? undefined : 'decimal'}
  {...attributes}
  bind:this={input}
  value={typed ?? text}
  {oninput}
  onkeydown={handleKey}
  onblur={() => {
    // Going to another window does not leave the field.
    if (document.activeElement !== input) void finish();
  }}
/>
