<!-- A titled card around a table, which can be saved or copied. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Table } from '../figures/figure-content.ts';
  import TableMenu from './TableMenu.svelte';

  const {
    title,
    source,
    table,
    controls,
    children,
  }: { title: string; source: string; table: () => Table; controls?: Snippet; children: Snippet } = $props();
</script>

<!-- It scrolls, so the keyboard must be able to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section class="card small" aria-label={title} tabindex="0">
  <div class="row">
    <h2>{title}</h2>
    {@render controls?.()}
    <TableMenu name="{source} - {title}" {table} />
  </div>
  {@render children()}
</section>

<style>
  section {
    min-height: 0;
    padding: 8px 12px;
    overflow: auto;
  }
  .row {
    margin-right: -8px;
  }
  h2 {
    flex: 1;
    font-size: 14px;
  }
  section :global(table) {
    width: 100%;
  }
  section :global(:is(th, td)) {
    padding: 3px 0 3px 12px;
    border-bottom: 1px solid var(--line);
    text-align: right;
    vertical-align: top;
  }
  section :global(tr > :first-child) {
    padding-left: 0;
    text-align: left;
  }
</style>
