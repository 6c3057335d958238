<!-- The frame of every dialog. A component made with it is opened through dialogs.svelte.ts. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Called on Escape. Without it, the dialog must be answered. */
    onclose?: () => void;
    /** Called on Enter in a field, or by a button with type="submit". Other buttons need type="button". */
    onsubmit?: () => void;
    width?: number;
    children: Snippet;
    /** The buttons at the foot, the main one last. */
    actions?: Snippet;
  }
  let { title, onclose, onsubmit, width = 460, children, actions }: Props = $props();
  const titleId = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => opener instanceof HTMLElement && opener.focus();
  }
</script>

<dialog
  {@attach show}
  aria-labelledby={titleId}
  style:width="{width}px"
  oncancel={(event) => {
    // A file input inside the dialog sends a cancel event of its own.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    onclose?.();
  }}
  onclose={(event) => event.currentTarget.isConnected && event.currentTarget.showModal()}
>
  <form
    novalidate
    onsubmit={(event) => {
      event.preventDefault();
      onsubmit?.();
    }}
  >
    <h2 id={titleId}>{title}</h2>
    <div class="body stack">{@render children()}</div>
    {#if actions}<div class="actions row">{@render actions()}</div>{/if}
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog::backdrop {
    background: #0b0f0d66;
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 64px);
  }
  h2 {
    padding: 18px 20px 6px;
    font-size: 16px;
    overflow-wrap: anywhere;
  }
  .body {
    padding: 6px 20px 18px;
    overflow: auto;
  }
  .actions {
    justify-content: flex-end;
    padding: 0 20px 18px;
  }
</style>
