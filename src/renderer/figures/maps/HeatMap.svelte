<script lang="ts">
  import { max } from 'd3-array';
  import { pointer } from 'd3-selection';
  import { greyscaleSafe } from '../color-scales.ts';
  import ColorKey, { colorKeyHeight } from '../ColorKey.svelte';
  import { drawingOf } from '../drawing.ts';
  import { figureSlot, offerForExport } from '../figure-content.ts';
  import type { Heading, HeatGrid, Spot } from './heat-grid.ts';
  import { fitNames, GONE } from '../names.ts';
  import { nodeShape } from '../node-shape.ts';
  import { formatValue, TEXT_SIZE, textWidth } from '../paint.ts';

  interface Props {
    grid: HeatGrid;
    description: string;
    /** The row and the column to outline. */
    marked?: Spot;
    onpick?: (spot: Spot) => void;
  }
  const { grid, description, marked, onpick }: Props = $props();

  const slot = figureSlot();
  /** For an axis title, and the mark beside each name. */
  const BESIDE_NAMES = 29;
  const SHADES = 128;
  let [width, height] = $state([0, 0]);
  let svg: SVGSVGElement;
  let pointed = $state<Spot>();

  const isPatterned = $derived(slot.print?.patterned ?? false);
  const scale = $derived(isPatterned ? greyscaleSafe(grid.scale) : grid.scale);
  const keyLabel = $derived.by(() => {
    const unit = scale.name ? `${grid.unit} (${scale.name})` : grid.unit;
    return grid.dotted?.cells.length ? `${unit}; a dot is ${grid.dotted.meaning}` : unit;
  });
  const keyHeight = $derived(4 + colorKeyHeight(keyLabel, Math.max(width, 150)));

  const namesOf = (headings: readonly Heading[]): string[] =>
    fitNames(
      headings.map(({ label }) => label),
      slot.print ? Infinity : headings[0]?.color && width < 450 ? 18 : 28,
    ).map((name, index) => (headings[index].muted ? name + GONE : name));
  const [rowNames, columnNames] = $derived([namesOf(grid.rows), namesOf(grid.columns)]);
  // Names shrink with their cells in a crowded map, and their margins with them.
  const lengthOf = (names: string[]): number => (max(names, (name) => textWidth(name, TEXT_SIZE)) ?? 0) / TEXT_SIZE;
  const nameSize = $derived(
    Math.min(
      TEXT_SIZE,
      (height - BESIDE_NAMES - keyHeight) / (lengthOf(columnNames) + grid.rows.length),
      (width - BESIDE_NAMES - 2) / (lengthOf(rowNames) + grid.columns.length),
    ),
  );
  const roomFor = (names: string[]): number => BESIDE_NAMES + lengthOf(names) * Math.max(0.5, nameSize);
  const [rowRoom, top] = $derived([roomFor(rowNames), roomFor(columnNames)]);
  const cellHeight = $derived(Math.max(0.5, Math.min(44, (height - top - keyHeight) / grid.rows.length)));
  const cellWidth = $derived(
    Math.max(0.5, Math.min(64, 2.4 * cellHeight, (width - rowRoom - 2) / grid.columns.length)),
  );
  const [across, down] = $derived([cellWidth * grid.columns.length, cellHeight * grid.rows.length]);
  const left = $derived(rowRoom + Math.max(0, (width - rowRoom - across) / 2));
  const gap = $derived(Math.min(cellWidth, cellHeight) > 6 ? 1 : 0);
  const fontSize = $derived(Math.max(0.5, Math.min(nameSize, cellHeight, cellWidth)));
  const writesValues = $derived(grid.write && cellWidth >= 36 && cellHeight >= 18);

  const cells = $derived(
    grid.values.flatMap((values, row) =>
      values.flatMap((value, column) =>
        value === null || (value === 0 && grid.blankZeros) ? [] : { row, column, value, place: scale.place(value) },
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
  /** A plus or a minus in each cell that has a colour, since both ends of the scale are equally dark. */
  const signs = $derived.by(() => {
    if (!isPatterned || !scale.signed || writesValues) return [];
    const arm = Math.min(3.5, 0.3 * Math.min(cellWidth, cellHeight));
    const signOf = ({ row, column, value }: (typeof cells)[number]): string =>
      `M${(column + 0.5) * cellWidth - arm} ${(row + 0.5) * cellHeight}h${2 * arm}${value > 0 ? `m${-arm} ${-arm}v${2 * arm}` : ''}`;
    const byInk = Map.groupBy(
      cells.filter(({ place }) => Math.abs(place - 0.5) > 0.025),
      ({ place }) => scale.ink(place),
    );
    return [...byInk].map(([color, members]) => [color, members.map(signOf).join('')]);
  });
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
    font-weight={isMarked && !slot.print ? 700 : undefined}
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
    viewBox="0 0 {width} {Math.min(height, top + down + keyHeight)}"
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
      {#each shades as [shade, path] (shade)}<path d={path} fill={scale.color(shade / SHADES)} />{/each}
      {#each writesValues ? cells : [] as { row, column, value, place } (row * grid.columns.length + column)}
        <text
          x={(column + 0.5) * cellWidth}
          y={(row + 0.5) * cellHeight + 4}
          font-size={TEXT_SIZE}
          text-anchor="middle"
          fill={scale.ink(place)}
        >
          {grid.write?.(value)}
        </text>
      {/each}
      {#each signs as [color, path] (color)}<path d={path} fill="none" stroke={color} stroke-width="0.9" />{/each}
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
    <ColorKey {scale} label={reading ?? keyLabel} x={left + across / 2} y={top + down + 4} room={width} />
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
