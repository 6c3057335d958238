<!-- A button that opens a list of actions. -->
<script lang="ts" module>
  export interface MenuItem {
    label: string;
    /** If it throws or rejects, the reason is shown. */
    action: () => unknown;
    /** Small text at the right, such as a shortcut. */
    hint?: string;
    disabled?: boolean;
    danger?: boolean;
    /** For a setting. */
    checked?: boolean;
    /** For a setting that changes what the other items do. */
    keepsOpen?: boolean;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import { attempt } from './messages.svelte.ts';

  interface Props {
    /** The button's text, or its accessible name where `children` replace the text. */
    label: string;
    items: (MenuItem | 'separator')[];
    /** The button's class, such as "quiet" or "primary". */
    class?: string;
    disabled?: boolean;
    children?: Snippet;
  }
  let { label, items, class: buttonClass, disabled, children }: Props = $props();

  const GAP = 4;
  const id = $props.id();
  let button: HTMLButtonElement;
  let menu: HTMLElement;
  let open = $state(false);

  const enabledItems = (): HTMLElement[] => [...menu.querySelectorAll<HTMLElement>('button:enabled')];

  function ontoggle(event: ToggleEvent): void {
    open = event.newState === 'open';
    if (!open) return;
    const anchor = button.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = menu;
    const left = anchor.left + width < innerWidth - GAP ? anchor.left : anchor.right - width;
    const top = anchor.bottom + GAP + height < innerHeight ? anchor.bottom + GAP : anchor.top - GAP - height;
    menu.style.inset = `${Math.max(GAP, top)}px auto auto ${Math.max(GAP, left)}px`;
    enabledItems()[0]?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Tab') return menu.hidePopover();
    const all = enabledItems();
    const at = all.indexOf(document.activeElement as HTMLElement);
    const next = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    all.at(next)?.focus();
  }

  function choose(item: MenuItem): void {
    if (!item.keepsOpen) {
      menu.hidePopover();
      button.focus();
    }
    attempt(item.action);
  }
</script>

<button
  bind:this={button}
  type="button"
  class={buttonClass}
  {disabled}
  popovertarget={id}
  aria-haspopup="menu"
  aria-expanded={open}
  aria-label={children && label}
>
  {#if children}{@render children()}{:else}{label} <Icon name="down" size={14} />{/if}
</button>
<div
  bind:this={menu}
  {id}
  popover="auto"
  role="menu"
  aria-label={label}
  tabindex="-1"
  class:open
  {ontoggle}
  {onkeydown}
>
  {#each items as item, index (index)}
    {#if item === 'separator'}
      <hr />
    {:else}
      <button
        type="button"
        role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
        aria-checked={item.checked}
        tabindex="-1"
        class="quiet"
        class:danger={item.danger}
        disabled={item.disabled}
        onclick={() => choose(item)}
      >
        <span class="label">{item.label}</span>
        {#if item.checked}<Icon name="check" size={14} />{/if}
        {#if item.hint}<span class="muted small">{item.hint}</span>{/if}
      </button>
    {/if}
  {/each}
</div>

<style>
  [popover] {
    min-width: 180px;
    max-width: 420px;
    max-height: calc(100vh - 16px);
    margin: 0;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    color: var(--text);
    font-size: 14px;
    font-weight: normal;
    box-shadow: var(--shadow);
    /* Unseen until it has been measured and put in its place. */
    opacity: 0;
  }
  [popover].open {
    opacity: 1;
  }
  [role^='menuitem'] {
    display: flex;
    justify-content: space-between;
    align-items: center;
    gap: 24px;
    width: 100%;
    outline-offset: -2px;
  }
  .label {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  hr {
    margin: 4px;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
