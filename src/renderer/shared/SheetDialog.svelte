<!-- Asks which sheet of a workbook to read, and shows how the chosen one starts. -->
<script lang="ts">
  import { parseGrid } from '../../tables/grid.ts';
  import type { Sheet } from '../../tables/table-file.ts';
  import Dialog from './Dialog.svelte';
  import type { Answerable } from './dialogs.svelte.ts';

  const { fileName, sheets, done }: { fileName: string; sheets: Sheet[] } & Answerable<Sheet> = $props();

  const [ROWS, COLUMNS] = [6, 12];
  let chosen = $state(0);
  const firstLines = $derived(
    String(sheets[chosen].contents)
      .replace(/^\s*\n/, '')
      .split('\n', ROWS),
  );
  const rows = $derived(parseGrid(firstLines.join('\n')));
</script>

<Dialog title="Which sheet of {fileName}?" width={640} onclose={done} onsubmit={() => done(sheets[chosen])}>
  <select aria-label="Sheet" bind:value={chosen}>
    {#each sheets as { name }, index (index)}<option value={index}>{name}</option>{/each}
  </select>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (It scrolls, so the keyboard must be able to reach it.) -->
  <section class="small" aria-label="The first rows" tabindex="0">
    <table>
      <tbody>
        {#each rows as cells, row (row)}
          <tr>
            {#each cells.slice(0, COLUMNS) as cell, column (column)}<td>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </section>
  {#snippet actions()}
    <button type="button" onclick={() => done()}>Cancel</button>
    <button type="submit" class="primary">Read this sheet</button>
  {/snippet}
</Dialog>

<style>
  section {
    height: 144px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  td {
    max-width: 160px;
    padding: 1px 8px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
