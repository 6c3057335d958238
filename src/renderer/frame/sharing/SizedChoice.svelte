<!-- A radio button or checkbox, given as its child, with what it means and how many bytes. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatBytes } from '../../../analysis/format.ts';

  const { title, detail, bytes, children }: { title: string; detail: string; bytes?: number; children: Snippet } =
    $props();
</script>

<label>
  {@render children()}
  <b>{title}</b>
  <span>{bytes === undefined ? '…' : formatBytes(bytes)}</span>
  <span class="muted small detail">{detail}</span>
</label>

<style>
  label {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 0 8px;
  }
  .detail {
    grid-column: 2;
  }
</style>
