<!-- A card of fields, with what they come to beside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children, beside }: { children: Snippet; beside: Snippet } = $props();
</script>

<div class="columns">
  <div class="card scrolls">{@render children()}</div>
  <div class="stack scrolls">{@render beside()}</div>
</div>

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(360px, min(50%, 500px)) minmax(0, 1fr);
    gap: 12px;
    min-height: 0;
  }
  .card {
    padding: 12px 14px 8px;
  }
</style>
