<!-- A trait's limits, its range and the founders' range, one inside the other. The first two can be dragged. -->
<script lang="ts">
  import { founderRange } from '../../../engine/model/founders.ts';
  import { formatNumber } from '../../../analysis/format.ts';
  import { type TraitScale, traitScale } from './trait-scale.ts';

  interface Props {
    /** The lower limit, the range's minimum and maximum, and the upper limit. */
    ends: number[];
    labels: string[];
    restrict: number;
    onmove: (end: number, value: number) => void;
    onrelease: () => void;
  }
  let { ends: given, labels, restrict, onmove, onrelease }: Props = $props();

  // Taken apart, so that an edit to another trait redraws nothing here.
  const [lowest, from, to, highest] = $derived(given);
  const ends = $derived([lowest, from, to, highest]);

  let bar: HTMLElement;
  /** The scale holds still during a drag, or the handle would run from the pointer. */
  let drag = $state.raw<{ scale: TraitScale; end: number; from: number; x: number }>();
  const scale = $derived(drag?.scale ?? traitScale(ends));
  const founders = $derived(founderRange({ min: ends[1], max: ends[2] }, restrict));

  const percent = (value: number): number => 100 * scale.place(value);
  const span = (min: number, max: number): string => `left: ${percent(min)}%; right: ${100 - percent(max)}%`;

  function move(end: number, wanted: number): void {
    const value = Math.max(ends[end - 1] ?? -Infinity, Math.min(ends[end + 1] ?? Infinity, wanted));
    onmove(end, value);
  }

  function grab(event: PointerEvent & { currentTarget: HTMLElement }, end: number): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { scale, end, from: scale.place(ends[end]), x: event.clientX };
  }

  function follow({ clientX }: PointerEvent): void {
    if (drag && clientX !== drag.x) move(drag.end, scale.valueAt(drag.from + (clientX - drag.x) / bar.clientWidth));
  }

  function release(): void {
    drag = undefined;
    onrelease();
  }

  function nudge(event: KeyboardEvent, end: number): void {
    const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    move(end, scale.step(ends[end], direction));
  }
</script>

<div class="bar" bind:this={bar}>
  <div class="limits" style={span(ends[0], ends[3])}></div>
  <div class="range" style={span(ends[1], ends[2])}></div>
  {#if restrict >= 0 && restrict <= 1}
    <div class="founders" style={span(founders.min, founders.max)}></div>
    <p class="caption">
      founders {formatNumber(founders.min)} to {formatNumber(founders.max)}{scale.logarithmic ? ' · log scale' : ''}
    </p>
  {/if}
  {#each [0, 3, 1, 2] as end (end)}
    <!-- Out of the tab order, since the number beside it sets the same value. -->
    <div
      role="slider"
      tabindex="-1"
      class="end{end}"
      aria-label={labels[end]}
      aria-valuenow={ends[end]}
      aria-valuemin={ends[end - 1] ?? scale.valueAt(0)}
      aria-valuemax={ends[end + 1] ?? scale.valueAt(1)}
      style:left="{percent(ends[end])}%"
      onpointerdown={(event) => grab(event, end)}
      onpointermove={follow}
      onlostpointercapture={release}
      onkeydown={(event) => nudge(event, end)}
      onblur={onrelease}
    ></div>
  {/each}
</div>

<style>
  .bar {
    --color: var(--accent);
    position: relative;
    height: 40px;
    margin-top: 3px;
    user-select: none;
  }
  .bar > * {
    position: absolute;
  }
  .limits {
    top: 3px;
    height: 20px;
    background: var(--sunken);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .range {
    top: 6px;
    height: 14px;
    background: color-mix(in oklab, var(--color) 32%, var(--surface));
  }
  .founders {
    top: 10px;
    min-width: 2px;
    height: 6px;
    background: var(--color);
  }
  .caption {
    inset: auto 0 0;
    color: var(--muted);
    font-size: 11px;
    line-height: 14px;
    text-align: center;
    white-space: nowrap;
  }
  /* Each handle lies outside its end, so that ends which meet can still be told apart. */
  [role='slider'] {
    top: 5px;
    width: 8px;
    height: 16px;
    border: 1.5px solid var(--color);
    border-radius: 0 4px 4px 0;
    background: var(--surface);
    cursor: ew-resize;
    touch-action: none;
  }
  [role='slider']::before {
    content: '';
    position: absolute;
    inset: -3px -6px -3px -1px;
  }
  [role='slider']:hover {
    background: var(--color);
  }
  .bar .end0,
  .bar .end3 {
    --color: var(--line-strong);
    top: 0;
    width: 6px;
    height: 26px;
  }
  .end0,
  .end1 {
    transform: translateX(-100%) scaleX(-1);
  }
</style>
