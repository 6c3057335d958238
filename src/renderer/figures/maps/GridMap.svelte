<!-- The world from above, a colour for each cell. -->
<script lang="ts" module>
  export interface CellGrid {
    /** In cells. */
    width: number;
    length: number;
    /** Cells to the side of one value's square. */
    step: number;
    /** With x fastest. */
    values: Float32Array;
    /** Cells above 0 here are shaded under the values, to show the lie of the land. */
    backdrop: Float32Array;
    unit: string;
    /** The top of the colour scale, unless a value is greater. */
    peak: number;
  }
</script>

<script lang="ts">
  import { max, ticks } from 'd3-array';
  import { pointer } from 'd3-selection';
  import { greyscaleSafe, rootScale } from '../color-scales.ts';
  import ColorKey, { colorKeyHeight } from '../ColorKey.svelte';
  import { drawingOf } from '../drawing.ts';
  import { figureSlot, offerForExport } from '../figure-content.ts';
  import { formatValue } from '../paint.ts';

  const { grid, description }: { grid: CellGrid; description: string } = $props();

  const SHADES = 48;
  const MARGIN = { left: 38, right: 8, top: 6, axis: 32 };
  const slot = figureSlot();
  let [width, height] = $state([0, 0]);
  let svg: SVGSVGElement;
  let pointed = $state<{ x: number; y: number }>();

  const columns = $derived(Math.ceil(grid.width / grid.step));
  const colors = $derived(rootScale(Math.max(grid.peak, max(grid.values) ?? 0)));
  const scale = $derived(slot.print?.patterned ? greyscaleSafe(colors) : colors);
  const unit = $derived(`${grid.unit} (${scale.name})`);
  const below = $derived(MARGIN.axis + colorKeyHeight(unit, Math.max(width, 150)));
  const cell = $derived(
    Math.max(
      0,
      Math.min((width - MARGIN.left - MARGIN.right) / grid.width, (height - MARGIN.top - below) / grid.length),
    ),
  );
  const left = $derived((width + MARGIN.left - MARGIN.right - cell * grid.width) / 2);
  const bottom = $derived(MARGIN.top + cell * grid.length);
  const ticksTo = (cells: number): number[] =>
    ticks(0, cells - 1, Math.min(5, (cells * cell) / 36)).filter(Number.isInteger);
  const cornerOf = (index: number): [number, number] => [
    (index % columns) * grid.step,
    Math.floor(index / columns) * grid.step,
  ];

  function squareOf(index: number): string {
    const [x, y] = cornerOf(index);
    const [across, along] = [Math.min(grid.step, grid.width - x), Math.min(grid.step, grid.length - y)];
    return `M${x} ${y}h${across}v${along}h${-across}z`;
  }
  const land = $derived(grid.backdrop.reduce((path, value, index) => (value > 0 ? path + squareOf(index) : path), ''));

  /** One path for each shade, so that the map is a small drawing and not an element per cell. */
  const shades = $derived.by(() => {
    const paths: string[] = Array(SHADES).fill('');
    grid.values.forEach((value, index) => {
      if (value > 0) paths[Math.min(SHADES - 1, Math.floor(scale.place(value) * SHADES))] += squareOf(index);
    });
    return paths;
  });
  const reading = $derived.by(() => {
    if (!pointed) return undefined;
    const value = grid.values[Math.floor(pointed.y / grid.step) * columns + Math.floor(pointed.x / grid.step)];
    return `x ${pointed.x}, y ${pointed.y}: ${formatValue(value)}`;
  });

  function point(event: PointerEvent): void {
    const [across, down] = pointer(event, svg);
    const [x, y] = [Math.floor((across - left) / cell), Math.floor((down - MARGIN.top) / cell)];
    pointed = x >= 0 && x < grid.width && y >= 0 && y < grid.length ? { x, y } : undefined;
  }

  offerForExport({
    drawing: () => drawingOf(svg),
    table: () => [
      ['x', 'y', grid.unit],
      ...Array.from(grid.values, (value, index) => [...cornerOf(index), Number(value.toPrecision(7))]),
    ],
  });
</script>

<div class="map" bind:clientWidth={width} bind:clientHeight={height}>
  <svg
    bind:this={svg}
    viewBox="0 0 {width} {bottom + below}"
    role="img"
    aria-label={description}
    onpointermove={point}
    onpointerleave={() => (pointed = undefined)}
  >
    <g transform="translate({left} {MARGIN.top}) scale({cell})" shape-rendering="crispEdges">
      <rect width={grid.width} height={grid.length} fill="var(--sunken)" fill-opacity="0.55" />
      <path d={land} fill="var(--line)" fill-opacity={slot.print?.patterned ? 0.6 : 1} />
      {#each shades as path, shade (shade)}
        {#if path}<path d={path} fill={scale.color((shade + 0.5) / SHADES)} />{/if}
      {/each}
    </g>
    <g font-size="11" text-anchor="middle" fill="var(--muted)">
      {#each ticksTo(grid.width) as x (x)}
        <text x={left + (x + 0.5) * cell} y={bottom + 13}>{x}</text>
      {/each}
      {#each ticksTo(grid.length) as y (y)}
        <text x={left - 4} y={MARGIN.top + (y + 0.5) * cell + 4} text-anchor="end">{y}</text>
      {/each}
      <text x={left + (cell * grid.width) / 2} y={bottom + 26}>x, cells</text>
      <text transform="translate({left - 28} {(MARGIN.top + bottom) / 2}) rotate(-90)">y, cells</text>
    </g>
    <ColorKey
      {scale}
      label={reading ?? unit}
      x={left + (cell * grid.width) / 2}
      y={bottom + MARGIN.axis}
      room={width}
    />
  </svg>
</div>

<style>
  .map {
    position: relative;
    height: 100%;
    min-height: 220px;
  }
  svg {
    position: absolute;
    width: 100%;
  }
</style>
