<script lang="ts">
  import { max } from 'd3-array';
  import { pointer } from 'd3-selection';
  import ColorKey from '../ColorKey.svelte';
  import { drawingOf } from '../drawing.ts';
  import { figureSlot, offerForExport } from '../figure-content.ts';
  import type { Heading, HeatGrid, Spot } from './heat-grid.ts';
  import { fitNames, GONE } from '../names.ts';
  import { nodeShape } from '../node-shape.ts';
  import { formatValue, textWidth } from '../paint.ts';

  interface Props {
    grid: HeatGrid;
    description: string;
    /** The row and the column to outline. */
    marked?: Spot;
    onpick?: (spot: Spot) => void;
  }
  const { grid, description, marked, onpick }: Props = $props();

  const slot = figureSlot();
  const KEY_HEIGHT = 46;
  const TITLE = 16;
  const SHADES = 128;
  let [width, height] = $state([0, 0]);
  let svg: SVGSVGElement;
  let pointed = $state<Spot>();

  const namesOf = (headings: readonly Heading[]): string[] =>
    fitNames(
      headings.map(({ label }) => label),
      slot.print ? Infinity : headings[0]?.color && width < 450 ? 12 : 28,
    ).map((name, index) => (headings[index].muted ? name + GONE : name));
  const [rowNames, columnNames] = $derived([namesOf(grid.rows), namesOf(grid.columns)]);
  // Names shrink with their cells in a crowded map, and their margins with them.
  const nameSize = $derived(Math.min(11, (height - 100) / grid.rows.length, (width - 60) / grid.columns.length));
  const roomFor = (names: string[]): number =>
    TITLE + 14 + (max(names, (name) => textWidth(name, Math.max(1, nameSize))) ?? 0);
  const [rowRoom, top] = $derived([roomFor(rowNames), roomFor(columnNames)]);
  const cellHeight = $derived(Math.max(0.5, Math.min(44, (height - top - KEY_HEIGHT) / grid.rows.length)));
  const cellWidth = $derived(
    Math.max(0.5, Math.min(64, 2.4 * cellHeight, (width - rowRoom - 2) / grid.columns.length)),
  );
  const [across, down] = $derived([cellWidth * grid.columns.length, cellHeight * grid.rows.length]);
  const left = $derived(rowRoom + Math.max(0, (width - rowRoom - across) / 2));
  const gap = $derived(Math.min(cellWidth, cellHeight) > 6 ? 1 : 0);
  const fontSize = $derived(Math.max(0.5, Math.min(nameSize, cellHeight, cellWidth)));
  const writesValues = $derived(grid.write && cellWidth >= 40 && cellHeight >= 18);

  const cells = $derived(
    grid.values.flatMap((values, row) =>
      values.flatMap((value, column) =>
        value === null || (value === 0 && grid.blankZeros)
          ? []
          : { row, column, value, place: grid.scale.place(value) },
      ),
    ),
  );
  /** One path for each shade, so that 250 species do not make 60,000 elements. */
  const shades = $derived.by(() => {
    const [w, h] = [cellWidth - gap, cellHeight - gap].map((side) => side.toFixed(2));
    const square = ({ row, column }: { row: number; column: number }): string =>
      `M${(column * cellWidth + gap / 2).toFixed(2)} ${(row * cellHeight + gap / 2).toFixed(2)}h${w}v${h}h-${w}z`;
    const groups = Map.groupBy(cells, ({ place }) => Math.round(place * SHADES));
    return [...groups].map(([shade, members]) => [shade, members.map(square).join('')] as const);
  });
  const dots = $derived(
    grid.dotted?.cells
      .map(({ row, column }) => `M${(column + 0.5) * cellWidth} ${(row + 0.5) * cellHeight}h0.01`)
      .join(''),
  );
  const unit = $derived(grid.scale.name ? `${grid.unit} (${grid.scale.name})` : grid.unit);
  const reading = $derived.by(() => {
    const { row = null, column = null } = pointed ?? {};
    if (row === null || column === null || !grid.rows[row] || !grid.columns[column]) return undefined;
    const isDotted = grid.dotted?.cells.some((cell) => cell.row === row && cell.column === column);
    const value = isDotted ? grid.dotted!.meaning : formatValue(grid.values[row][column]);
    return `${grid.rowTitle} ${rowNames[row]}, ${grid.columnTitle.toLowerCase()} ${columnNames[column]}: ${value}`;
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

{#snippet heading(entry: Heading, name: string, side: 1 | -1, isMarked: boolean)}
  {#if entry.color}<rect {...nodeShape(entry.kind ?? 'grazer', side * 6, 0, fontSize * 0.27)} fill={entry.color} />{/if}
  <text
    x={side * (entry.color ? 12 : 5)}
    y={fontSize * 0.35}
    text-anchor={side < 0 ? 'end' : 'start'}
    font-weight={isMarked ? 700 : undefined}
    fill={entry.muted ? 'var(--muted)' : 'var(--text)'}
  >
    {name}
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
      {#each shades as [shade, path] (shade)}<path d={path} fill={grid.scale.color(shade / SHADES)} />{/each}
      {#each writesValues ? cells : [] as { row, column, value, place } (row * grid.columns.length + column)}
        <text
          x={(column + 0.5) * cellWidth}
          y={(row + 0.5) * cellHeight + 3.5}
          font-size="10"
          text-anchor="middle"
          fill={grid.scale.ink(place)}
        >
          {grid.write?.(value)}
        </text>
      {/each}
      {#if dots}<path d={dots} stroke="var(--line-strong)" stroke-width={fontSize / 4} stroke-linecap="round" />{/if}
      {#each grid.rows as entry, row (row)}
        <g transform="translate(0 {(row + 0.5) * cellHeight})">
          {@render heading(entry, rowNames[row], -1, marked?.row === row)}
        </g>
      {/each}
      {#each grid.columns as entry, column (column)}
        <g transform="translate({(column + 0.5) * cellWidth} 0) rotate(-90)">
          {@render heading(entry, columnNames[column], 1, marked?.column === column)}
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
      label={reading ?? (dots ? `${unit}; a dot is ${grid.dotted?.meaning}` : unit)}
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
