<!-- One plane of the map, with an outline on each placed patch by which to move and resize it. -->
<script lang="ts">
  import { range } from 'd3-array';
  import type { Ball } from '../../../params/study.ts';
  import { across, drawSlice, type MapLayer, type Plane } from './slice.ts';

  interface Props {
    label: string;
    plane: Plane;
    layers: MapLayer[];
    /** By patch; undefined for one that has no place. */
    balls: (Ball | undefined)[];
    selected: number;
    /** The row through which the other view cuts. */
    cut: number;
    width: number;
    height: number;
    onselect: (index: number) => void;
    onplace: (index: number, ball: Ball) => void;
    onrelease: () => void;
    ondelete: (index: number) => void;
  }
  let { label, plane, layers, balls, selected, cut, width, height, onselect, onplace, onrelease, ondelete }: Props =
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
  const isDrawable = ({ x, y, z, radius }: Ball): boolean => Math.hypot(x, y, z, radius) < 1e5;

  let drag = $state.raw<{ index: number; ball: Ball; x: number; y: number; resizes: boolean }>();

  function moved(ball: Ball, columns: number, rows: number): Ball {
    const step = (from: number, by: number, cells: number): number =>
      by === 0 ? from : Math.max(0, Math.min(cells - 1, Math.round(from + by)));
    return { ...ball, x: step(ball.x, columns, plane.columns), [plane.down]: step(ball[plane.down], rows, plane.rows) };
  }

  const resized = (ball: Ball, by: number): Ball =>
    by === 0 ? ball : { ...ball, radius: Math.max(1, Math.round(ball.radius + by)) };

  function grab(event: PointerEvent, index: number, ball: Ball): void {
    if (event.button !== 0) return;
    const target = event.target as Element;
    target.setPointerCapture(event.pointerId);
    drag = { index, ball, x: event.clientX, y: event.clientY, resizes: target.matches('.handle') };
    onselect(index);
  }

  function follow(event: PointerEvent): void {
    if (!drag) return;
    const columns = Math.round((event.clientX - drag.x) / cellWidth);
    const rows = Math.round((event.clientY - drag.y) / cellHeight);
    onplace(
      drag.index,
      drag.resizes ? resized(drag.ball, columns * handleSide(drag.ball)) : moved(drag.ball, columns, rows),
    );
  }

  function release(): void {
    drag = undefined;
    onrelease();
  }

  /** The handle stands on the side that faces the middle, to stay on the map. */
  const handleSide = (ball: Ball): number => (ball.x > plane.columns / 2 ? -1 : 1);

  function press(event: KeyboardEvent, index: number, ball: Ball): void {
    if (event.ctrlKey || event.metaKey) return;
    if (event.key in ARROWS) onplace(index, moved(ball, ...ARROWS[event.key]));
    else if (['+', '=', '-'].includes(event.key)) onplace(index, resized(ball, event.key === '-' ? -1 : 1));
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
    {#each balls as ball, index (index)}
      {@const inPlane = ball && Math.abs(ball[across(plane)] - plane.at) <= ball.radius}
      {#if ball && isDrawable(ball) && (inPlane || plane.down === 'y' || index === selected)}
        {@const reach = Math.max(4, (ball.radius + 0.5) * cellWidth)}
        <g
          role="button"
          tabindex="0"
          aria-label="Patch {index + 1}, at {ball.x}, {ball.y}, {ball.z} with radius {ball.radius}"
          aria-pressed={index === selected}
          class:elsewhere={!inPlane}
          transform="translate({(ball.x + 0.5) * cellWidth} {(ball[plane.down] + 0.5) * cellHeight})"
          onfocus={() => onselect(index)}
          onpointerdown={(event) => grab(event, index, ball)}
          onpointermove={follow}
          onlostpointercapture={release}
          onkeydown={(event) => press(event, index, ball)}
        >
          <ellipse rx={reach} ry={Math.max(4, (ball.radius + 0.5) * cellHeight)} />
          {#if reach > 12}
            <circle class="badge" r="9" />
            <text dy="0.35em">{index + 1}</text>
          {/if}
          {#if index === selected}<circle class="handle" cx={reach * handleSide(drag?.ball ?? ball)} r="5.5" />{/if}
        </g>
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
  ellipse {
    fill: transparent;
    stroke: var(--line-strong);
  }
  .elsewhere ellipse {
    stroke-dasharray: 4 3;
  }
  g:hover ellipse,
  g[aria-pressed='true'] ellipse {
    stroke: var(--text);
    stroke-width: 1.5;
  }
  g:focus-visible ellipse {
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
</style>
