<!-- Every species in a row and every parameter in a column, worked like a spreadsheet. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { startsWith, textAt } from '../../../params/index.ts';
  import { parseGrid } from '../../../tables/grid.ts';
  import { cast } from '../form/cast.svelte.ts';
  import { editor, pathKey } from '../../state/editor.svelte.ts';
  import ProblemMark from '../../shared/ProblemMark.svelte';
  import { selection } from '../form/selection.svelte.ts';
  import Sheet, { type Cell, HEADER } from '../form/Sheet.svelte';
  import Swatch from '../../shared/Swatch.svelte';
  import Menu from '../../shared/Menu.svelte';
  import { attempt, toast } from '../../shared/messages.svelte.ts';
  import { tableExport } from '../../shared/table-export.svelte.ts';
  import CellBar from './CellBar.svelte';
  import { exportTable, importTable, mergeTable } from './exchange.ts';
  import { matches, TABLE_FIELDS, whenEmpty } from './groups.ts';
  import SearchBox from './SearchBox.svelte';
  import { type Block, blockText, hasHeadings, pasteTarget, withPasted } from './table.ts';

  const groups = [...new Set(TABLE_FIELDS.map(({ group }) => group))].filter((name) => name !== 'Identity');
  let role = $state('');
  let group = $state('');
  /** A spreadsheet reads numbers in the way of the computer's language. */
  let mark = $state((0.5).toLocaleString().includes(',') ? ',' : '.');
  let corners = $state.raw<[anchor: Cell, cursor: Cell]>([
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ]);
  let sheet = $state<Sheet>();
  let bar = $state<CellBar>();

  const members = $derived(cast.animals.filter((member) => !role || member.role === role));
  const fields = $derived(
    TABLE_FIELDS.filter((field) => (!group || field.group === group) && matches(field, selection.search)),
  );
  const shown: Block = $derived({ species: members.map(({ index }) => index), fields });
  const inside = ({ row, column }: Cell): Cell => ({
    row: Math.max(0, Math.min(members.length - 1, row)),
    column: Math.max(0, Math.min(fields.length - 1, column)),
  });
  const [anchor, cursor] = $derived(corners.map(inside));
  const spans = (axis: keyof Cell, index: number): boolean => (index - anchor[axis]) * (index - cursor[axis]) <= 0;
  const selected: Block = $derived({
    species: shown.species.filter((_, row) => spans('row', row)),
    fields: fields.filter((_, column) => spans('column', column)),
  });
  const problems = $derived(Map.groupBy(editor.problems, ({ path }) => pathKey(path)));

  /** A header selects its whole row or column. */
  function move({ row, column }: Cell, extending = false): void {
    const from = extending ? anchor : { row, column };
    const far = { row: row === HEADER ? Infinity : from.row, column: column === HEADER ? Infinity : from.column };
    corners = [inside(far), inside({ row, column })];
  }

  // Undo and redo put the cursor on what they changed.
  $effect(() => {
    const path = selection.revealed;
    untrack(() => {
      const row = members.findIndex((member) => startsWith(path, member.path));
      const column = fields.findIndex(
        (field) => row >= 0 && pathKey([...members[row].path, ...field.path]) === pathKey(path),
      );
      if (column < 0 || (spans('row', row) && spans('column', column))) return;
      move({ row, column });
      void sheet?.showCursor();
    });
  });

  function onkey(event: KeyboardEvent): void {
    const command = event.ctrlKey || event.metaKey;
    if (command && event.key === 'a') move({ row: HEADER, column: HEADER });
    else if (command && event.key === ' ') move({ row: HEADER, column: cursor.column });
    else if (event.key === 'Enter' || event.key === 'F2') bar?.focus();
    // The key goes on to the box that now has the focus.
    else return !command && /^(.|Backspace|Delete)$/.test(event.key) ? bar?.focus() : undefined;
    event.preventDefault();
  }

  function leaveBar(down: number): void {
    if (down) move(inside({ ...cursor, row: cursor.row + down }));
    sheet?.focus();
    void sheet?.showCursor();
  }

  const tableHasFocus = (): boolean => document.activeElement?.role === 'grid';

  function oncopy(event: ClipboardEvent): void {
    if (!tableHasFocus()) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', blockText(editor.document, selected, mark));
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain');
    const blockIntoBar = document.activeElement?.matches('.table [data-path]') && /[\t\n]/.test(text ?? '');
    if (!text?.trim() || !(tableHasFocus() || blockIntoBar)) return;
    event.preventDefault();
    void attempt(() => {
      const grid = parseGrid(text);
      if (hasHeadings(grid)) return mergeTable(text, 'the clipboard');
      const target = pasteTarget(grid, selected, shown);
      editor.edit('Paste', (document) => withPasted(document, grid, target), {
        path: [...cast.animals[target.species[0]].path, ...target.fields[0].path],
      });
      const corner = (end: 0 | -1): Cell => ({
        row: shown.species.indexOf(target.species.at(end)!),
        column: fields.indexOf(target.fields.at(end)!),
      });
      corners = [corner(-1), corner(0)];
    });
  }

  async function copyShown(): Promise<void> {
    await navigator.clipboard.writeText(blockText(editor.document, shown, mark, true));
    toast('Copied, with names and headings. Paste it back here to apply your changes.');
  }
</script>

<svelte:document {oncopy} {onpaste} />

<div class="detail">
  <div class="row">
    <select aria-label="Species shown" bind:value={role}>
      <option value="">All species</option>
      <option value="hunter">Hunters</option>
      <option value="grazer">Grazers</option>
    </select>
    <select aria-label="Parameters shown" bind:value={group}>
      <option value="">All parameters</option>
      {#each groups as name (name)}<option>{name}</option>{/each}
    </select>
    <SearchBox />
    <span class="gap"></span>
    <button onclick={() => attempt(copyShown)}>Copy table</button>
    <button onclick={() => attempt(importTable)}>Import a table…</button>
    <Menu label="Export" items={[{ label: 'Table as CSV', action: exportTable }, 'separator', tableExport.menuItem]} />
  </div>
  <div class="card table">
    {#if members.length > 0 && fields.length > 0}
      <CellBar
        bind:this={bar}
        block={selected}
        species={members[cursor.row].index}
        field={fields[cursor.column]}
        onleave={leaveBar}
      />
      <div class="cells">
        <Sheet
          bind:this={sheet}
          label="Parameters of all species"
          rows={members.length}
          columns={fields.length}
          cell={{ width: 136, height: 26 }}
          header={{ width: 140, height: 72 }}
          {cursor}
          isSelected={(row, column) => spans('row', row) && spans('column', column)}
          onmove={(to, _, extending) => move(to, extending)}
          onopen={() => bar?.focus()}
          {onkey}
        >
          {#snippet content(row, column)}
            {@const [member, field] = [members[row], fields[column]]}
            {#if member && field}
              {@const given = textAt(member.node, field.path)}
              {@const text = given || whenEmpty(field)}
              {@const found = problems.get(pathKey([...member.path, ...field.path])) ?? []}
              <span
                class={['cell value', found[0]?.severity]}
                class:lit={spans('row', row) && spans('column', column)}
                title={found[0]?.message}
              >
                <ProblemMark problems={found} /><span class:unset={!given}>
                  {field.choices?.find(({ value }) => value === text)?.label ?? text}
                </span>
              </span>
            {:else if member}
              <span class="cell name" class:lit={spans('row', row)} title={member.title}>
                <Swatch {member} /><span>{member.title}</span>
              </span>
            {:else if field}
              <span class="heading" class:lit={spans('column', column)} title="{field.label} ({field.path.join('.')})">
                <b>{field.label}</b><code>{field.key}</code><span class="muted">
                  {field.inert ? 'no effect' : field.unit || '\u00a0'}
                </span>
              </span>
            {:else}
              <span class="heading corner"><b>Species</b></span>
            {/if}
          {/snippet}
        </Sheet>
      </div>
    {:else}
      <p class="none muted">No {members.length > 0 ? 'parameter' : 'species'} matches. Widen the choices above.</p>
    {/if}
  </div>
  <div class="row muted small">
    <span class="gap">
      Drag over cells, or click a heading, and type to set them all. Copy and paste work with Excel.
    </span>
    <label>
      Copy numbers as
      <select bind:value={mark}><option value=".">0.25</option><option value=",">0,25</option></select>
    </label>
  </div>
</div>

<style>
  .gap {
    flex: 1;
  }
  label select {
    min-height: 24px;
    padding-block: 0;
  }
  .table {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    padding: 0;
    overflow: hidden;
  }
  .cells {
    flex: 1;
    min-height: 0;
  }
  .none {
    margin: auto;
  }
  .cell {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 100%;
    padding: 0 8px;
    font-size: 13px;
    cursor: cell;
  }
  .cell > span,
  .heading > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .value > span {
    flex: 1;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .unset {
    color: var(--muted);
    font-style: italic;
  }
  .heading {
    display: flex;
    flex-direction: column;
    justify-content: end;
    height: 100%;
    padding: 3px 8px;
    font-size: 11px;
    line-height: 14px;
    text-align: right;
    cursor: s-resize;
  }
  .heading b {
    font-size: 12px;
    font-weight: 600;
    line-height: 15px;
    white-space: normal;
  }
  .heading code {
    font-size: 10px;
    line-height: 16px;
  }
  .corner {
    text-align: left;
  }
  .heading,
  .name {
    background: var(--page);
  }
  .lit {
    background: var(--accent-soft);
  }
  .error {
    background: var(--error-soft);
  }
  .warning {
    background: var(--warning-soft);
  }
</style>
