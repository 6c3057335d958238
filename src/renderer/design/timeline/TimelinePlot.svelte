<!-- The run's temperature and wetness over one axis of time, with the events beneath. -->
<script lang="ts">
  import { range } from 'd3-array';
  import { scaleLinear } from 'd3-scale';
  import type { Snippet } from 'svelte';
  import { filledDaysOfRun } from '../../../params/filled-days.ts';
  import { actsOn, type Climate, type Weather } from '../../../params/index.ts';
  import { describeSchedule } from '../../../write-up/schedule.ts';
  import { drawingOf } from '../../figures/drawing.ts';
  import type { EventMark } from '../../figures/charts/event-marks.ts';
  import { offerForExport } from '../../figures/figure-content.ts';
  import { formatValue } from '../../figures/paint.ts';
  import { type Clock, describeDay, TIME_TITLES, timeTicks } from '../../figures/charts/time-axis.ts';
  import { timeColumns } from '../../figures/charts/time-table.ts';
  import { weatherOn } from '../../figures/charts/weather-traces.ts';
  import { LANE_HEIGHT, MOST_LANES } from './lanes.ts';
  import type { Limit } from './limits.ts';
  import FilledDays from './logger/FilledDays.svelte';
  import WeatherPanel from './WeatherPanel.svelte';
  import type { Zoom } from './zoom.svelte.ts';
  import type { ScaleLinear } from 'd3-scale';

  interface Props {
    weather: Weather;
    climate?: Climate;
    marks: (EventMark | undefined)[];
    /** Its days are shaded. */
    chosen?: EventMark;
    clock: Clock;
    zoom: Zoom;
    limits: Limit[];
    speciesCount: number;
    lanes: Snippet<[x: ScaleLinear<number, number>, top: number]>;
  }
  let { weather, climate, marks, chosen, clock, zoom, limits, speciesCount, lanes }: Props = $props();

  const [LEFT, RIGHT, TOP, GAP, AXIS] = [52, 14, 20, 16, 24];
  let svg: SVGSVGElement;
  let width = $state(600);
  let height = $state(300);
  let pointer = $state<number>();

  const x = $derived(scaleLinear([zoom.from, zoom.to], [LEFT, width - RIGHT]));
  const lanesTop = $derived(height - (marks.length > 0 ? MOST_LANES * LANE_HEIGHT : 0));
  const bottom = $derived(lanesTop - AXIS);
  const wetnessHeight = $derived(Math.round(0.28 * (bottom - TOP - GAP)));
  const dayAt = (pixel: number): number => Math.max(zoom.from, Math.min(zoom.to, Math.round(x.invert(pixel))));
  const pointedDay = $derived(pointer === undefined ? undefined : dayAt(pointer));
  const held = (day: number): number => x(Math.max(zoom.from, Math.min(zoom.to, day)));
  const sound = $derived(marks.filter((mark) => mark !== undefined));
  const filled = $derived(filledDaysOfRun(climate, zoom.from, zoom.to));
  const isFilled = (day: number): boolean => filledDaysOfRun(climate, day, day).length > 0;

  function readout(day: number): string {
    const acting = sound.filter((mark) => actsOn(mark, day));
    return [
      describeDay(day, clock),
      `${formatValue(weatherOn(weather, 'celsius', day))} °C`,
      `wetness ${formatValue(weatherOn(weather, 'wetness', day))}`,
      ...(isFilled(day) ? ['interpolated'] : []),
      ...(acting.length > 1 ? [`${acting.length} events`] : acting.map(({ label }) => label)),
    ].join(' · ');
  }

  const pixelOf = ({ clientX }: MouseEvent): number => clientX - svg.getBoundingClientRect().left;

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) zoom.from += event.deltaX / (x(1) - x(0));
    else zoom.scale(1.002 ** event.deltaY, dayAt(pixelOf(event)));
  }

  offerForExport({
    drawing() {
      const written = new Set([...svg.querySelectorAll('text')].map(({ textContent }) => textContent.trim()));
      const unnamed = sound.filter(
        ({ label, day, untilDay }) => !written.has(label) && untilDay >= zoom.from && day <= zoom.to,
      );
      return {
        ...drawingOf(svg),
        legends: [unnamed.map((mark) => ({ label: `${mark.label}: ${describeSchedule(mark)}` }))],
      };
    },
    table() {
      const { heads, cellsOn } = timeColumns({ clock, marks: sound, weathers: [weather] }, zoom.to);
      return [['Day', ...heads], ...range(zoom.from, zoom.to + 1).map((day) => [day, ...cellsOn(day)])];
    },
  });
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  <svg
    bind:this={svg}
    viewBox="0 0 {width} {height}"
    role="img"
    aria-label="Temperature, wetness and events from day {zoom.from} to day {zoom.to}"
    onpointermove={(event) => (pointer = pixelOf(event))}
    onpointerleave={() => (pointer = undefined)}
    {onwheel}
  >
    {#if chosen && chosen.untilDay >= zoom.from && chosen.day <= zoom.to}
      {@const [left, right] = [held(chosen.day - 0.5), held(chosen.untilDay + 0.5)]}
      <rect
        data-screen-only
        x={left}
        y={TOP}
        width={Math.max(1, right - left)}
        height={bottom - TOP}
        fill={chosen.color}
        fill-opacity="0.12"
      />
    {/if}
    <g font-size="11" fill="var(--muted)" text-anchor="middle">
      {#each timeTicks(clock, zoom.from, zoom.to, width) as { value, label } (value)}
        <path d="M{x(value)} {TOP}V{bottom + 4}" stroke="var(--line)" stroke-opacity="0.6" />
        <text x={Math.min(x(value), width - 3.2 * label.length)} y={bottom + 16}>{label}</text>
      {/each}
      {#if clock.unit !== 'dates'}<text x="2" y={bottom + 16} text-anchor="start" font-size="12">
          {TIME_TITLES[clock.unit]}
        </text>{/if}
      <path d="M{LEFT} {bottom}H{width - RIGHT}" stroke="var(--line-strong)" />
    </g>
    <FilledDays stretches={filled} {x} top={TOP} {bottom} hasLegend={pointedDay === undefined} />
    <WeatherPanel
      kind="celsius"
      {weather}
      {x}
      top={TOP}
      height={bottom - TOP - GAP - wetnessHeight}
      {limits}
      {speciesCount}
    />
    <WeatherPanel kind="wetness" {weather} {x} top={bottom - wetnessHeight} height={wetnessHeight} />
    {#if pointedDay !== undefined}
      <g data-screen-only>
        <path d="M{x(pointedDay)} {TOP}V{bottom}" stroke="var(--line-strong)" />
        <text x={LEFT} y="12" font-size="12" fill="var(--text)">{readout(pointedDay)}</text>
      </g>
    {/if}
    {@render lanes(x, lanesTop)}
  </svg>
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-height: 220px;
  }
  svg {
    position: absolute;
    inset: 0;
    user-select: none;
  }
</style>
