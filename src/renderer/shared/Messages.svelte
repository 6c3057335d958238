<script lang="ts">
  import Icon from './Icon.svelte';
  import { messages } from './messages.svelte.ts';

  /** Shown anew for each toast, so that it lies above any dialog that has opened since. */
  function keepOnTop(toasts: HTMLElement): () => void {
    void messages.toasts;
    toasts.showPopover();
    return () => toasts.hidePopover();
  }
</script>

<div class="toasts" popover="manual" aria-live="polite" {@attach keepOnTop}>
  {#each messages.toasts as { id, text, kind } (id)}
    <div class="toast {kind}" role={kind === 'error' ? 'alert' : 'status'}>
      <p class="message">{text}</p>
      <button class="quiet" aria-label="Dismiss" onclick={() => messages.dismiss(id)}><Icon name="close" /></button>
    </div>
  {/each}
</div>

<style>
  .message {
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  .toasts {
    /* Notices lie over the empty middle of the top bar, and errors, which stay, just clear of the day slider. */
    inset: 2px 0 64px;
    height: auto;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 8px;
    width: min(560px, 90vw);
    pointer-events: none;
  }
  .toasts::before {
    content: '';
    flex: 1;
    order: 1;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 3px 6px 3px 14px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .toast.error {
    order: 1;
    border-color: var(--error);
    background: var(--error-soft);
    pointer-events: auto;
  }
  .toast button {
    padding-inline: 6px;
    pointer-events: auto;
  }
</style>
