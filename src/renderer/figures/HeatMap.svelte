<script lang="ts">
  import { max } from 'd3-array';
  import { pointer } from 'd3-selection';
  import ColorKey from './ColorKey.svelte';
  import { drawingOf } from './drawing.ts';
  import { offerForExport } from './figure-content.ts';
  import type { Heading, HeatGrid, Spot } from './heat-grid.ts';
  import { formatValue, shorten, textWidth } from './paint.ts';

  interface Props {
    grid: HeatGrid;
    description: string;
    /** The row and the column to outline. */
    marked?: Spot;
    onpick?: (spot: Spot) => void;
  }
  const { grid, description, marked, onpick }: Props = $props();

  const KEY_HEIGHT = 46;
  const TITLE = 16;
  let [width, height] = $state([0, 0]);
  let svg: SVGSVGElement;
  let pointed = $state<Spot>();

  const nameOf = (heading: Heading): string => shorten(heading.label, 20);
  const roomFor = (headings: readonly Heading[]): number =>
    TITLE + (max(headings, (heading) => textWidth(nameOf(heading), 11) + (heading.color ? 14 : 6)) ?? 0);
  const [rowRoom, top] = $derived([roomFor(grid.rows), roomFor(grid.columns)]);
  const cellHeight = $derived(Math.max(0.5, Math.min(44, (height - top - KEY_HEIGHT) / grid.rows.length)));
  const cellWidth = $derived(
    Math.max(0.5, Math.min(56, 2.2 * cellHeight, (width - rowRoom - 2) / grid.columns.length)),
  );
  const [across, down] = $derived([cellWidth * grid.columns.length, cellHeight * grid.rows.length]);
  const left = $derived(rowRoom + Math.max(0, (width - rowRoom - across) / 2));
  const gap = $derived(Math.min(cellWidth, cellHeight) > 6 ? 1 : 0);
  const fontSize = $derived(Math.min(11, cellHeight, cellWidth));
  const writesValues = $derived(grid.write && cellWidth >= 28 && cellHeight >= 13);

  const cells = $derived(
    grid.values.flatMap((values, row) =>
      values.flatMap((value, column) =>
        value === null || (value === 0 && grid.blankZeros)
          ? []
          : { row, column, value, place: grid.scale.place(value) },
      ),
    ),
  );
  const dots = $derived(
    grid.dotted?.cells
      .map(({ row, column }) => `M${(column + 0.5) * cellWidth} ${(row + 0.5) * cellHeight}h0.01`)
      .join(''),
  );
  const reading = $derived.by(() => {
    const { row = null, column = null } = pointed ?? {};
    if (row === null || column === null || !grid.rows[row] || !grid.columns[column]) return undefined;
    const isDotted = grid.dotted?.cells.some((cell) => cell.row === row && cell.column === column);
    const value = isDotted ? grid.dotted!.meaning : formatValue(grid.values[row][column]);
    return `${grid.rowTitle} ${nameOf(grid.rows[row])}, ${grid.columnTitle.toLowerCase()} ${nameOf(grid.columns[column])}: ${value}`;
  });

  function spotAt(event: MouseEvent): Spot {
    const [x, y] = pointer(event, svg);
    const within = (place: number, count: number): number | null =>
      place >= 0 && place < count ? Math.floor(place) : null;
    return {
      row: within((y - top) / cellHeight, grid.rows.length),
      column: within((x - left) / cellWidth, grid.columns.length),
    };
  }

  offerForExport({
    drawing: () => drawingOf(svg),
    table: () => [
      [grid.rowTitle.toLowerCase(), ...grid.columns.map(({ label }) => label)],
      ...grid.rows.map(({ label }, row) => [label, ...grid.values[row]]),
    ],
  });
</script>

{#snippet heading(entry: Heading, side: 1 | -1, isMarked: boolean)}
  {#if entry.color}<circle cx={side * 6} r={fontSize * 0.27} fill={entry.color} />{/if}
  <text
    x={side * (entry.color ? 12 : 5)}
    y={fontSize * 0.35}
    text-anchor={side < 0 ? 'end' : 'start'}
    font-weight={isMarked ? 700 : undefined}
    font-style={entry.muted ? 'italic' : undefined}
    fill={entry.muted ? 'var(--muted)' : 'var(--text)'}
  >
    {nameOf(entry)}
  </text>
{/snippet}

<div class="heat" bind:clientWidth={width} bind:clientHeight={height}>
  <!-- The same choice can be made from the keyboard in the controls beside a heat map. -->
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
  <svg
    bind:this={svg}
    viewBox="0 0 {width} {Math.min(height, top + down + KEY_HEIGHT)}"
    class:pickable={onpick}
    role="img"
    aria-label={description}
    onpointermove={(event) => (pointed = spotAt(event))}
    onpointerleave={() => (pointed = undefined)}
    onclick={(event) => onpick?.(spotAt(event))}
  >
    <g font-size="11" text-anchor="middle" fill="var(--muted)">
      <text x={left + across / 2} y="10">{grid.columnTitle}</text>
      <text transform="translate({left - rowRoom + 10} {top + down / 2}) rotate(-90)">{grid.rowTitle}</text>
    </g>
    <g transform="translate({left} {top})" font-size={fontSize}>
      <rect width={across} height={down} fill="var(--sunken)" fill-opacity="0.55" />
      {#each cells as { row, column, value, place } (row * grid.columns.length + column)}
        <rect
          x={column * cellWidth + gap / 2}
          y={row * cellHeight + gap / 2}
          width={cellWidth - gap}
          height={cellHeight - gap}
          rx={gap * 1.5}
          fill={grid.scale.color(place)}
        />
        {#if writesValues}
          <text
            x={(column + 0.5) * cellWidth}
            y={(row + 0.5) * cellHeight + 3.5}
            font-size="10"
            text-anchor="middle"
            fill={grid.scale.ink(place)}
          >
            {grid.write?.(value)}
          </text>
        {/if}
      {/each}
      {#if dots}<path d={dots} stroke="var(--line-strong)" stroke-width={fontSize / 4} stroke-linecap="round" />{/if}
      {#each grid.rows as entry, row (row)}
        <g transform="translate(0 {(row + 0.5) * cellHeight})">{@render heading(entry, -1, marked?.row === row)}</g>
      {/each}
      {#each grid.columns as entry, column (column)}
        <g transform="translate({(column + 0.5) * cellWidth} 0) rotate(-90)">
          {@render heading(entry, 1, marked?.column === column)}
        </g>
      {/each}
      <g data-screen-only fill="none" stroke="var(--text)" stroke-width="1.25">
        {#if typeof marked?.row === 'number'}
          <rect y={marked.row * cellHeight} width={across} height={cellHeight} rx="2" />
        {/if}
        {#if typeof marked?.column === 'number'}
          <rect x={marked.column * cellWidth} width={cellWidth} height={down} rx="2" />
        {/if}
      </g>
    </g>
    <ColorKey
      scale={grid.scale}
      label={reading ?? (dots ? `${grid.unit}; a dot is ${grid.dotted?.meaning}` : grid.unit)}
      x={Math.min(left + across / 2, width / 2 + 10)}
      y={top + down + 4}
      width={Math.min(220, width * 0.66)}
    />
  </svg>
</div>

<style>
  .heat {
    position: relative;
    height: 100%;
    min-height: 180px;
  }
  svg {
    position: absolute;
    width: 100%;
    user-select: none;
  }
  .pickable {
    cursor: pointer;
  }
</style>
