<!-- The frame of a design screen: a title with its actions, over a body that fills the rest of the window. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import { keys } from './keys.svelte.ts';

  let { title, lead, actions, children }: { title: string; lead?: string; actions?: Snippet; children: Snippet } =
    $props();
</script>

<div class="screen">
  <div class="head">
    <h1>{title}</h1>
    {#if lead}<p class="muted">{lead}</p>{/if}
    {@render actions?.()}
    <label
      class="keys muted small"
      title="Show each parameter’s key in the file run_params, and the fields that have no effect"
    >
      <input type="checkbox" bind:checked={keys.areShown} />Keys
    </label>
  </div>
  <div class="body">
    {#key editor.loads}{@render children()}{/key}
  </div>
</div>

<style>
  .screen {
    display: flex;
    flex-direction: column;
    gap: 10px;
    min-width: 900px;
    height: 100%;
    min-height: 520px;
  }
  .head {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 32px;
  }
  p {
    flex: 1;
    min-width: 0;
    padding: 3px 0 0 6px;
    overflow: hidden;
    font-size: 13px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .keys {
    display: flex;
    align-items: center;
  }
  h1 + .keys {
    margin-left: auto;
  }
  .body {
    display: flex;
    flex: 1;
    gap: 12px;
    min-height: 0;
  }
  .body > :global(*) {
    min-width: 0;
  }
  .body > :global(.detail) {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 8px;
  }
  .body :global(.tabs) {
    display: flex;
    align-items: end;
    gap: 12px;
  }
  .body :global(.tabs > :first-child) {
    flex: 1;
  }
  /* Positioned, so that text hidden for screen readers scrolls with its column and does not stretch the page. */
  .body :global(.scrolls) {
    position: relative;
    min-height: 0;
    overflow-y: auto;
    scrollbar-width: thin;
  }
</style>
