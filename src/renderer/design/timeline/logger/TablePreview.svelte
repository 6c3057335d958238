<!-- The first rows as they were split. A heading of numbers can be pressed to take its column. -->
<script lang="ts">
  import type { Column, DatedTable } from '../../../../tables/dated/index.ts';
  import { plural } from '../../../../analysis/format.ts';
  import type { Draft } from './draft.svelte.ts';

  const { draft, table }: { draft: Draft; table: DatedTable } = $props();

  function roleOf(column: Column): string | undefined {
    if (column === draft.column) return 'temperature';
    if (column === draft.moistureColumn) return 'moisture';
    if (column.isDate) return 'when';
  }

  const revealIfChosen = (column: Column) => (cell: HTMLElement) => {
    if (column === draft.column) cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
</script>

{#snippet heading(column: Column)}
  <span>{column.number}{roleOf(column) ? ` · ${roleOf(column)}` : ''}</span>
  <span class="words" title={column.heading}>{column.heading}</span>
{/snippet}

<div class="scroller small">
  <table aria-label="The first of {plural(table.dateOfRow.length, 'row')}">
    <thead>
      <tr>
        {#each table.columns as column (column)}
          <th class={roleOf(column)} {@attach revealIfChosen(column)}>
            {#if column.readings > 0}
              <button type="button" class="quiet" onclick={() => (draft.column = column)}>
                {@render heading(column)}
              </button>
            {:else}
              <div>{@render heading(column)}</div>
            {/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.preview as cells, row (row)}
        <tr>
          {#each table.columns as column, index (column)}<td class={roleOf(column)}>{cells[index]}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    flex: none;
    max-height: 168px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  table {
    min-width: 100%;
    white-space: nowrap;
  }
  th {
    position: sticky;
    top: 0;
    padding: 0;
    background: var(--sunken);
    vertical-align: top;
  }
  th > * {
    width: 100%;
    min-height: 0;
    padding: 4px 8px;
    border: 0;
    text-align: left;
  }
  button {
    color: var(--text);
    outline-offset: -2px;
  }
  span {
    display: block;
  }
  .words {
    max-width: 150px;
    overflow: hidden;
    font-weight: 400;
    text-overflow: ellipsis;
  }
  td {
    padding: 1px 8px;
  }
  .temperature,
  .moisture {
    background: var(--accent-soft);
  }
</style>
