<!-- What a screen shows when it has nothing yet: why, and as children the buttons for what to do next. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.ts';

  let { title, message, icon, children }: { title: string; message?: string; icon?: IconName; children?: Snippet } =
    $props();
</script>

<div class="empty">
  {#if icon}<span class="muted"><Icon name={icon} size={40} /></span>{/if}
  <h2>{title}</h2>
  {#if message}<p class="muted">{message}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 8px;
    max-width: 460px;
    margin: auto;
    padding: 48px 16px;
    text-align: center;
    text-wrap: balance;
    overflow-wrap: anywhere;
  }
  .row {
    justify-content: center;
    margin-top: 6px;
  }
</style>
