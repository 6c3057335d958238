<!-- The temperature at which a life is followed. A temperature that cannot be used is explained, and changes nothing. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { celsiusFault } from '../../../analysis/life/typed.ts';
  import { parseNumber } from '../../../tables/values.ts';
  import Notes from '../Notes.svelte';
  import TypedField from './TypedField.svelte';

  interface Props {
    label: string;
    celsius: number;
    onchange: (celsius: number) => void;
    before: Snippet;
    after?: Snippet;
  }
  const { label, celsius, onchange, before, after }: Props = $props();

  const id = $props.id();
  let fault = $state<string>();

  function enter(text: string): void {
    const typed = parseNumber(text) ?? NaN;
    fault = celsiusFault(typed);
    if (!fault) onchange(typed);
  }
</script>

<div>
  {@render before()}
  <TypedField aria-label={label} aria-describedby={id} kind="number" text={String(celsius)} onenter={enter} />
  <span>°C</span>
  {@render after?.()}
</div>
<Notes {id} problems={fault ? [{ severity: 'error', message: `${fault} It stays at ${celsius} °C.` }] : []} />

<style>
  div {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-bottom: 4px;
  }
  div :global(input) {
    width: 56px;
    min-height: 26px;
    text-align: right;
  }
</style>
