<!-- The top of the user's own table, with the role of each column above it. -->
<script lang="ts">
  import { type Role, ROLES, ROW_ROLES, SHAPE_NAMES, SHAPES } from '../../../tables/counts/choices.ts';
  import { printable } from '../../../tables/problem.ts';
  import Choice from '../../shared/Choice.svelte';
  import type { ImportDraft } from './draft.svelte.ts';

  const { draft }: { draft: ImportDraft } = $props();

  const [TOP_ROWS, DATA_ROWS, COLUMNS_IN_VIEW] = [30, 8, 8];
  const ROLE_NAMES: Record<Role, string> = {
    treatment: 'Treatment',
    replicate: 'Replicate',
    time: 'Day or date',
    species: 'Species',
    stage: 'Stage',
    count: 'Count',
    area: 'Area',
    ignored: 'Not used',
  };
  const ROW_LABELS = { time: 'Days or dates in', treatment: 'Treatments in', replicate: 'Replicates in' };

  const { shape, headingRow, roles, labelRows } = $derived(draft.layout);
  const lines = $derived(
    draft.table.rows.slice(0, TOP_ROWS).map(({ line }) => ({ value: line, label: `row ${line}` })),
  );
  const offered = $derived(ROLES.filter((role) => role !== 'time' || shape !== 'dates-across'));
  const rows = $derived.by(() => {
    const top = draft.table.rows.slice(0, TOP_ROWS + DATA_ROWS);
    const above = shape === 'dates-across' ? top.filter(({ line }) => line < headingRow) : [];
    const headings = headingRow > 0 ? [{ line: headingRow, cells: draft.headings }] : [];
    return [...above, ...headings, ...top.filter(({ line }) => line > headingRow).slice(0, DATA_ROWS)];
  });
  /** For a table that is too wide to be seen at once. */
  const summary = $derived(
    ROLES.flatMap((role) => {
      const names = roles.flatMap((own, column) =>
        own === role ? draft.headings[column] || `column ${column + 1}` : [],
      );
      if (role === 'ignored' || names.length === 0) return [];
      return `${ROLE_NAMES[role]}: ${names.length > 3 ? `${names.length} columns` : names.join(', ')}.`;
    }).join(' '),
  );
</script>

<section class="card" aria-label="Your table">
  <div class="row">
    <Choice
      label="The table has"
      options={SHAPES.map((value) => ({ value, label: SHAPE_NAMES[value] }))}
      bind:value={() => shape, (wanted) => draft.guessAgain({ shape: wanted })}
    />
    <Choice
      label="Headings in"
      options={[{ value: 0, label: 'no row' }, ...lines]}
      bind:value={() => headingRow, (line) => draft.guessAgain({ headingRow: line })}
    />
    {#if shape === 'dates-across'}
      {#each ROW_ROLES as role (role)}
        <Choice
          label={ROW_LABELS[role]}
          options={[
            ...(role === 'time' ? [] : [{ value: 0, label: 'no row' }]),
            ...lines.filter(({ value }) => value <= headingRow),
          ]}
          bind:value={
            () => labelRows[role] ?? 0,
            (line) => (draft.layout = { ...draft.layout, labelRows: { ...labelRows, [role]: line || undefined } })
          }
        />
      {/each}
    {:else}
      <span class="muted small">
        {draft.isRepeat
          ? 'The roles are those of your earlier import.'
          : 'The role of each column is a guess. Please check it.'}
      </span>
    {/if}
  </div>
  {#if roles.length > COLUMNS_IN_VIEW && shape !== 'dates-across'}<p class="muted small">{summary}</p>{/if}
  <div class="scroller small">
    <table>
      <thead>
        <tr>
          <td></td>
          {#each roles as role, column (column)}
            <td class:used={role !== 'ignored'}>
              <select
                aria-label="Role of column {column + 1}, {draft.headings[column]}"
                bind:value={() => role, (wanted) => draft.setRole(column, wanted)}
              >
                {#each offered as value (value)}<option {value}>{ROLE_NAMES[value]}</option>{/each}
              </select>
            </td>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as { line, cells } (line)}
          <tr class:headings={line <= headingRow}>
            <th scope="row">{line}</th>
            {#each roles as role, column (column)}
              <td class:used={role !== 'ignored'} title={cells[column]}>{printable(cells[column] ?? '')}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 10px 14px;
  }
  .row {
    column-gap: 14px;
  }
  .row :global(.choice select) {
    max-width: none;
  }
  .scroller {
    height: 158px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  thead td {
    position: sticky;
    top: 0;
    padding: 3px;
    background: var(--surface);
  }
  select {
    min-height: 26px;
    padding-block: 1px;
  }
  th,
  td {
    max-width: 170px;
    padding: 1px 8px;
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  th {
    font-weight: 400;
  }
  td.used {
    background: var(--accent-soft);
    color: var(--text);
  }
  .used select,
  .headings td {
    font-weight: 600;
  }
</style>
