<!-- The events as bars and pins, to be dragged. The list of events does the same from the keyboard. -->
<script lang="ts">
  import type { ScaleLinear } from 'd3-scale';
  import type { Schedule } from '../../../params/index.ts';
  import { type EventMark, isSpell, pinDays } from '../../figures/charts/event-marks.ts';
  import { describeSchedule } from '../../../write-up/schedule.ts';
  import { figureSlot } from '../../figures/figure-content.ts';
  import { shorten } from '../../figures/names.ts';
  import { textWidth } from '../../figures/paint.ts';
  import { type Grip, shifted } from './events/changes.ts';
  import { LANE_HEIGHT, LEAST_WIDTH, type Placed, placeEvents } from './lanes.ts';

  interface Props {
    marks: (EventMark | undefined)[];
    schedules: (Schedule | undefined)[];
    x: ScaleLinear<number, number>;
    top: number;
    lastDay: number;
    selected: number;
    onpick: (index: number) => void;
    onmove: (index: number, days: Schedule) => void;
    ondrop: () => void;
  }
  let { marks, schedules, x, top, lastDay, selected, onpick, onmove, ondrop }: Props = $props();

  /** A press that moves less than this many pixels is a click. */
  const SLACK = 3;
  const HANDLE = 5;
  /** Past this many events in view, repeats are not drawn one by one. */
  const CROWD = 100;
  const MIDDLE = LANE_HEIGHT / 2;

  let drag = $state.raw<{ index: number; grip: Grip; from: number; schedule: Schedule; lanes: Map<number, number> }>();
  let hasMoved = false;

  const slot = figureSlot();
  const labelOf = (mark: EventMark): string => (slot.print ? mark.label : shorten(mark.label, 36));
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- only a cache
  const widths = new Map<string, number>();
  function labelWidth(mark: EventMark): number {
    const label = labelOf(mark);
    if (!widths.has(label)) widths.set(label, textWidth(label, 11));
    return widths.get(label)!;
  }

  const [left, right] = $derived(x.range());
  const [from, to] = $derived(x.domain());
  const dayWidth = $derived(x(1) - x(0));
  const placed = $derived(placeEvents(marks, { pixelOf: x, left, right, lastDay, labelWidth, holdsLabel: isSpell }));
  const chosen = $derived(placed.find(({ index }) => index === selected));
  /** Nothing changes lane under the pointer. */
  const laneTop = ({ index, lane }: Placed): number => top + (drag?.lanes.get(index) ?? lane) * LANE_HEIGHT;

  function pinsOf({ mark, left, right }: Placed): number[] {
    if (mark.day > lastDay || mark.day === mark.untilDay) return [(left + right) / 2];
    return isSpell(mark) || placed.length > CROWD ? [] : pinDays(mark, from, to, dayWidth / 2).map(x);
  }

  function press(event: PointerEvent & { currentTarget: Element }): void {
    const { index, grip } = (event.target as SVGElement).dataset;
    const schedule = schedules[Number(index)];
    if (!schedule || event.button !== 0) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    ondrop();
    onpick(Number(index));
    const lanes = new Map(placed.map((one) => [one.index, one.lane]));
    drag = { index: Number(index), grip: grip as Grip, from: event.clientX, schedule, lanes };
    hasMoved = false;
  }

  function move({ clientX }: PointerEvent): void {
    if (!drag || !(hasMoved ||= Math.abs(clientX - drag.from) >= SLACK)) return;
    const { index, grip, schedule } = drag;
    // What lies past the last day is drawn at the edge, and so is dragged from there.
    const overhang = Math.max(0, (grip === 'end' ? schedule.untilDay : schedule.day) - lastDay);
    const by = Math.round((clientX - drag.from) / dayWidth) - overhang;
    onmove(index, shifted(schedule, grip, by, { firstDay: 1, lastDay }));
  }

  function release(): void {
    drag = undefined;
    ondrop();
  }
</script>

{#snippet grip(one: Placed, kind: Grip, start: number, width: number)}
  <rect
    class={kind}
    data-screen-only
    data-index={one.index}
    data-grip={kind}
    x={start}
    y={laneTop(one)}
    {width}
    height={LANE_HEIGHT}
    fill="transparent"
  >
    <title>{one.mark.label}: {describeSchedule(one.mark)}</title>
  </rect>
{/snippet}

<g role="presentation" font-size="11" onpointerdown={press} onpointermove={move} onlostpointercapture={release}>
  {#each placed as one (one.index)}
    {@const { mark, left, right, label } = one}
    {@const y = laneTop(one) + MIDDLE}
    {@const pins = pinsOf(one)}
    {@const isLate = mark.day > lastDay}
    {#if isSpell(mark) && !isLate}
      <rect
        x={left}
        y={y - 8}
        width={right - left}
        height="16"
        rx="3"
        fill={mark.color}
        fill-opacity="0.2"
        stroke={mark.color}
      />
    {:else}
      {#if mark.untilDay > mark.day && !isLate}
        <path
          d="M{left} {y}H{right}"
          stroke={mark.color}
          stroke-width={pins.length > 0 ? 1 : 5}
          stroke-dasharray={pins.length > 0 ? undefined : '2 2'}
        />
      {/if}
      <path
        d={pins.map((pin) => `M${pin} ${y - 7}l4 7l-4 7l-4-7z`).join('')}
        fill={isLate ? 'none' : mark.color}
        stroke={isLate ? mark.color : 'none'}
      />
    {/if}
    {#if label}
      <text
        x={{ inside: left + 6, after: right + 5, before: left - 5 }[label]}
        y={y + 4}
        text-anchor={label === 'before' ? 'end' : 'start'}
        fill="var(--text)"
      >
        {labelOf(mark)}
      </text>
    {/if}
    {@render grip(one, 'whole', left, right - left)}
    {#if mark.untilDay > mark.day && right - left > 2 * LEAST_WIDTH && placed.length <= CROWD}
      {@render grip(one, 'start', left - 2, HANDLE + 2)}
      {@render grip(one, 'end', right - HANDLE, HANDLE + 2)}
    {/if}
  {/each}
  {#if chosen}
    {@const { left, right } = chosen}
    <rect
      data-screen-only
      x={left - 2}
      y={laneTop(chosen) + 0.5}
      width={right - left + 4}
      height={LANE_HEIGHT - 1}
      rx="4"
      fill="none"
      stroke="var(--text)"
      stroke-width="1.5"
    />
    {#if placed.length > CROWD}{@render grip(chosen, 'whole', left, right - left)}{/if}
  {/if}
</g>

<style>
  g {
    touch-action: none;
  }
  .whole {
    cursor: grab;
  }
  .start,
  .end {
    cursor: ew-resize;
  }
</style>
