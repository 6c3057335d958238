<!-- A day or a page of a view. It is kept within its limits, and the arrow keys step it. -->
<script lang="ts">
  import { parseNumber } from '../../../params/index.ts';
  import TypedField from './TypedField.svelte';
  import { finishTyping } from './typing.ts';

  interface Props {
    value: number;
    min: number;
    max: number;
    /** Where no label element names it. */
    label?: string;
    onchange: (value: number) => void;
  }
  const { value, min, max, label, onchange }: Props = $props();

  function set(wanted: number | undefined): void {
    if (wanted !== undefined) onchange(Math.max(min, Math.min(max, Math.round(wanted))));
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    if (finishTyping() === true) set(value + step);
  }
</script>

<TypedField
  kind="integer"
  aria-label={label}
  style="width: 68px"
  text={String(value)}
  onenter={(text) => set(parseNumber(text))}
  {onkeydown}
/>
