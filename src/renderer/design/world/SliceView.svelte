<!-- One plane of the map, with an outline on each placed patch by which to move and resize it. -->
<script lang="ts">
  import { range } from 'd3-array';
  import { boundsOf, type Shape } from '../../../params/edits/index.ts';
  import { across, drawSlice, type MapLayer, type Plane } from './slice.ts';

  interface Props {
    label: string;
    plane: Plane;
    layers: MapLayer[];
    /** By patch; undefined for one that has no place. */
    shapes: (Shape | undefined)[];
    selected: number;
    /** The row through which the other view cuts. */
    cut: number;
    width: number;
    height: number;
    onselect: (index: number) => void;
    onplace: (index: number, shape: Shape) => void;
    onrelease: () => void;
    ondelete: (index: number) => void;
  }
  let { label, plane, layers, shapes, selected, cut, width, height, onselect, onplace, onrelease, ondelete }: Props =
    $props();

  const cellWidth = $derived(width / plane.columns);
  const cellHeight = $derived(height / plane.rows);
  const cellLines = $derived(
    [
      ...range(plane.columns).map((x) => `M${x * cellWidth} 0V${height}`),
      ...range(plane.rows).map((y) => `M0 ${y * cellHeight}H${width}`),
    ].join(''),
  );
  const ARROWS: Record<string, [number, number]> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };

  /** SVG cannot take the coordinates of a number typed with far too many digits. */
  const isDrawable = (shape: Shape): boolean => Math.hypot(...Object.values(shape)) < 1e5;

  const describe = (shape: Shape): string =>
    `at ${shape.x}, ${shape.y}, ${shape.z} ` +
    ('radius' in shape
      ? `with radius ${shape.radius}`
      : `measuring ${shape.width} by ${shape.length} by ${shape.depth}`);

  let drag = $state.raw<{ index: number; shape: Shape; x: number; y: number; resizes: boolean }>();

  function moved(shape: Shape, columns: number, rows: number): Shape {
    const step = (from: number, by: number, cells: number): number =>
      by === 0 ? from : Math.max(Math.min(0, from), Math.min(cells - 1, Math.round(from + by)));
    return {
      ...shape,
      x: step(shape.x, columns, plane.columns),
      [plane.down]: step(shape[plane.down], rows, plane.rows),
    };
  }

  /** A box keeps its first corner, and a ball its centre. */
  function resized(shape: Shape, columns: number, rows: number): Shape {
    const grown = (span: number, by: number): number => (by === 0 ? span : Math.max(1, Math.round(span + by)));
    if ('radius' in shape) return { ...shape, radius: grown(shape.radius, columns) };
    const side = plane.down === 'y' ? 'length' : 'depth';
    return { ...shape, width: grown(shape.width, columns), [side]: grown(shape[side], rows) };
  }

  function grab(event: PointerEvent, index: number, shape: Shape): void {
    if (event.button !== 0) return;
    const target = event.target as Element;
    target.setPointerCapture(event.pointerId);
    drag = { index, shape, x: event.clientX, y: event.clientY, resizes: target.matches('.handle') };
    onselect(index);
  }

  function follow(event: PointerEvent): void {
    if (!drag) return;
    const { index, shape, resizes } = drag;
    const columns = Math.round((event.clientX - drag.x) / cellWidth);
    const rows = Math.round((event.clientY - drag.y) / cellHeight);
    onplace(index, resizes ? resized(shape, columns * handleSide(shape), rows) : moved(shape, columns, rows));
  }

  function release(): void {
    drag = undefined;
    onrelease();
  }

  /** A ball's handle stands on the side that faces the middle, to stay on the map. */
  const handleSide = (shape: Shape): number => ('radius' in shape && shape.x > plane.columns / 2 ? -1 : 1);

  function press(event: KeyboardEvent, index: number, shape: Shape): void {
    if (event.ctrlKey || event.metaKey) return;
    const growth = { '+': 1, '=': 1, '-': -1 }[event.key];
    if (event.key in ARROWS) onplace(index, moved(shape, ...ARROWS[event.key]));
    else if (growth) onplace(index, resized(shape, growth, growth));
    else if (event.key === 'Delete' || event.key === 'Backspace') ondelete(index);
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onrelease();
  }
</script>

<div class="slice" style:width="{width}px" style:height="{height}px">
  <canvas aria-hidden="true" {@attach (canvas) => drawSlice(canvas, plane, layers)}></canvas>
  <svg {width} {height} role="group" aria-label={label}>
    {#if Math.min(cellWidth, cellHeight) >= 5}<path class="cells" d={cellLines} />{/if}
    <line class="cut" x2={width} y1={(cut + 0.5) * cellHeight} y2={(cut + 0.5) * cellHeight} />
    {#each shapes as shape, index (index)}
      {#if shape && isDrawable(shape)}
        {@const { x, [plane.down]: down, [across(plane)]: through } = boundsOf(shape)}
        {@const inPlane = Math.abs(through.middle - plane.at) <= through.reach}
        {@const [left, top] = [(x.middle + 0.5) * cellWidth, (down.middle + 0.5) * cellHeight]}
        {@const [rx, ry] = [(x.reach + 0.5) * cellWidth, (down.reach + 0.5) * cellHeight].map((r) => Math.max(4, r))}
        {#if inPlane || plane.down === 'y' || index === selected}
          <g
            role="button"
            tabindex="0"
            aria-label="Patch {index + 1}, {describe(shape)}"
            aria-pressed={index === selected}
            class:elsewhere={!inPlane}
            transform="translate({left} {top})"
            onfocus={() => onselect(index)}
            onpointerdown={(event) => grab(event, index, shape)}
            onpointermove={follow}
            onlostpointercapture={release}
            onkeydown={(event) => press(event, index, shape)}
          >
            {#if 'radius' in shape}
              <ellipse class="outline" {rx} {ry} />
            {:else}
              <rect
                class="outline"
                class:passive={!inPlane && index !== selected}
                x={-rx}
                y={-ry}
                width={2 * rx}
                height={2 * ry}
              />
            {/if}
            {#if rx > 12}
              <circle class="badge" r="9" />
              <text dy="0.35em">{index + 1}</text>
            {/if}
            {#if index === selected && 'radius' in shape}
              <circle class="handle" cx={rx * handleSide(drag?.shape ?? shape)} r="5.5" />
            {:else if index === selected}
              <circle
                class="handle corner"
                cx={Math.min(rx, width - left - 6)}
                cy={Math.min(ry, height - top - 6)}
                r="5.5"
              />
            {/if}
          </g>
        {/if}
      {/if}
    {/each}
  </svg>
</div>

<style>
  .slice {
    position: relative;
    overflow: hidden;
    border-radius: 3px;
    outline: 1px solid var(--line);
    background: var(--sunken);
    user-select: none;
  }
  canvas,
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    image-rendering: pixelated;
  }
  .cells {
    stroke: var(--surface);
    stroke-opacity: 0.25;
    shape-rendering: crispEdges;
  }
  .cut {
    stroke: var(--line-strong);
    stroke-dasharray: 2 4;
  }
  g {
    cursor: grab;
    outline: none;
    touch-action: none;
  }
  .outline {
    fill: transparent;
    stroke: var(--line-strong);
  }
  .elsewhere .outline {
    stroke-dasharray: 4 3;
  }
  g:hover .outline,
  g[aria-pressed='true'] .outline {
    stroke: var(--text);
    stroke-width: 1.5;
  }
  g:focus-visible .outline {
    stroke: var(--accent);
    stroke-width: 3;
  }
  .badge {
    fill: var(--surface);
  }
  text {
    fill: var(--text);
    font-size: 11px;
    font-weight: 600;
    text-anchor: middle;
  }
  .handle {
    fill: var(--surface);
    stroke: var(--text);
    stroke-width: 1.5;
    cursor: ew-resize;
  }
  .corner {
    cursor: nwse-resize;
  }
  /* A layer at another depth must not catch what is meant for the one in view. */
  .passive {
    fill: none;
  }
</style>
