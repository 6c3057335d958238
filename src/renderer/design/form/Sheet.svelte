<!-- A scrolling grid with fixed headers and a keyboard cursor. It draws only the cells in view, so its size costs nothing. -->
<script lang="ts" module>
  export interface Cell {
    row: number;
    column: number;
  }
  /** The row or column of a header. */
  export const HEADER = -1;
</script>

<script lang="ts">
  import { range } from 'd3-array';
  import { tick, type Snippet } from 'svelte';

  interface Props {
    label: string;
    rows: number;
    columns: number;
    /** In pixels. */
    cell: { width: number; height: number };
    header: { width: number; height: number };
    cursor: Cell;
    /** Headers included. */
    content: Snippet<[row: number, column: number]>;
    isSelected: (row: number, column: number) => boolean;
    /** The cursor is asked to move by a key or by the pointer; `extending` while Shift is held or the pointer drags. */
    onmove: (to: Cell, by: 'key' | 'pointer', extending: boolean) => void;
    /** A double click on a cell. */
    onopen?: () => void;
    onkey?: (event: KeyboardEvent) => void;
    onhover?: (cell: Cell | undefined) => void;
  }
  let { label, rows, columns, cell, header, cursor, content, isSelected, onmove, onopen, onkey, onhover }: Props =
    $props();

  const id = $props.id();
  let sheet: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  let scrolled = $state({ left: 0, top: 0 });
  let dragging = false;

  function inView(offset: number, room: number, size: number, count: number, kept: number): number[] {
    const shown = range(
      Math.max(0, Math.floor(offset / size) - 2),
      Math.min(count, Math.ceil((offset + room) / size) + 2),
    );
    return [
      HEADER,
      ...(shown.includes(kept) || kept < 0 || kept >= count ? shown : [...shown, kept].sort((a, b) => a - b)),
    ];
  }
  const shownRows = $derived(inView(scrolled.top, height - header.height, cell.height, rows, cursor.row));
  const shownColumns = $derived(inView(scrolled.left, width - header.width, cell.width, columns, cursor.column));
  const cellId = (row: number, column: number): string => `${id}_${row}_${column}`;

  export function focus(): void {
    sheet.focus({ preventScroll: true });
  }

  export async function showCursor(): Promise<void> {
    await tick();
    document.getElementById(cellId(cursor.row, cursor.column))?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function cellOf(event: Event): Cell | undefined {
    const { row, column } = (event.target as Element).closest<HTMLElement>('[data-column]')?.dataset ?? {};
    return row && column ? { row: Number(row), column: Number(column) } : undefined;
  }

  function press(event: PointerEvent): void {
    const pressed = cellOf(event);
    if (!pressed || event.button !== 0 || (event.target as Element).closest('input, select')) return;
    dragging = true;
    onmove(pressed, 'pointer', event.shiftKey);
  }

  function enter(event: PointerEvent): void {
    const entered = cellOf(event);
    onhover?.(entered);
    if (dragging && event.buttons === 1 && entered) onmove(entered, 'pointer', true);
  }

  function key(event: KeyboardEvent): void {
    if (event.target !== sheet) return;
    const page = Math.max(1, Math.floor((height - header.height) / cell.height));
    const far = event.ctrlKey || event.metaKey ? Infinity : 1;
    const moves: Record<string, [rows: number, columns: number]> = {
      ArrowUp: [-far, 0],
      ArrowDown: [far, 0],
      ArrowLeft: [0, -far],
      ArrowRight: [0, far],
      PageUp: [-page, 0],
      PageDown: [page, 0],
      Home: [0, -Infinity],
      End: [0, Infinity],
    };
    if (event.key in moves) {
      const [down, right] = moves[event.key];
      const within = (index: number, count: number): number => Math.max(0, Math.min(count - 1, index));
      onmove(
        { row: within(cursor.row + down, rows), column: within(cursor.column + right, columns) },
        'key',
        event.shiftKey,
      );
      void showCursor();
      event.preventDefault();
    } else onkey?.(event);
  }
</script>

<svelte:window onpointerup={() => (dragging = false)} />

<div
  class="sheet"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={rows + 1}
  aria-colcount={columns + 1}
  aria-multiselectable="true"
  aria-activedescendant={cursor.row < rows && cursor.column < columns ? cellId(cursor.row, cursor.column) : undefined}
  style:scroll-padding="{header.height}px 0 0 {header.width}px"
  bind:this={sheet}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={() => (scrolled = { left: sheet.scrollLeft, top: sheet.scrollTop })}
  onpointerdown={press}
  onpointerover={enter}
  onpointerleave={() => onhover?.(undefined)}
  ondblclick={(event) => (event.target as Element).closest('[role=gridcell]') && onopen?.()}
  onkeydown={key}
>
  <div
    role="rowgroup"
    style:width="{header.width + columns * cell.width}px"
    style:height="{header.height + rows * cell.height}px"
  >
    {#each shownRows as row (row)}
      <div
        role="row"
        aria-rowindex={row + 2}
        class:fixed={row === HEADER}
        style:top="{row === HEADER ? 0 : header.height + row * cell.height}px"
        style:height="{row === HEADER ? header.height : cell.height}px"
      >
        {#each shownColumns as column (column)}
          {@const inside = row !== HEADER && column !== HEADER}
          <div
            id={cellId(row, column)}
            role={row === HEADER ? 'columnheader' : column === HEADER ? 'rowheader' : 'gridcell'}
            aria-colindex={column + 2}
            aria-selected={inside ? isSelected(row, column) : undefined}
            data-row={row}
            data-column={column}
            class:fixed={column === HEADER}
            class:cursor={row === cursor.row && column === cursor.column}
            style:left="{column === HEADER ? 0 : header.width + column * cell.width}px"
            style:width="{column === HEADER ? header.width : cell.width}px"
          >
            {@render content(row, column)}
          </div>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .sheet {
    height: 100%;
    overflow: auto;
    outline: none;
    background: var(--surface);
    user-select: none;
    contain: strict;
  }
  [role='rowgroup'] {
    position: relative;
  }
  [role='row'] {
    position: absolute;
    width: 100%;
  }
  [data-column] {
    position: absolute;
    top: 0;
    height: 100%;
    overflow: hidden;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    background: var(--surface);
  }
  .fixed {
    position: sticky;
    z-index: 1;
  }
  [role='row'].fixed {
    position: sticky;
    z-index: 2;
  }
  .sheet:focus-within .cursor::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--text);
    pointer-events: none;
  }
</style>
