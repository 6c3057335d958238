<script lang="ts">
  import { Chart } from 'chart.js';
  import { MediaQuery, SvelteSet } from 'svelte/reactivity';
  import type { Plotted } from './chart-annotations.ts';
  import { chartConfig, chartDrawing } from './chart-config.ts';
  import { chartTable, type ChartSpec } from './chart-spec.ts';
  import { lineStyleLegend, seriesLegend } from './chart-legend.ts';
  import { figureSlot, offerForExport } from '../figure-content.ts';
  import { shorten } from '../names.ts';
  import { patternWarnings } from './patterns.ts';
  import { timeShownOn } from './time-display.svelte.ts';
  import { withTimeColumns } from './time-table.ts';

  interface Props {
    spec: ChartSpec;
    /** What the chart shows, for those who cannot see it. */
    description: string;
    /** Of the plot, in pixels. Without it the chart fills its box. */
    height?: number;
    /** Shown by default where there are several labels. Use 'export' where the screen has a key of its own. */
    legend?: boolean | 'export';
    /** A click near a point, with its indices in `spec.series` and in that series. */
    onpick?: (series: number, point: number) => void;
  }
  const { spec, description, height, legend, onpick }: Props = $props();

  const slot = figureSlot();
  const dark = new MediaQuery('prefers-color-scheme: dark');
  const hidden = new SvelteSet<string>();
  let spotlight = $state<string>();
  let canvas: HTMLCanvasElement;
  let chart: Chart<'line' | 'bar', Plotted[]> | undefined;

  const entries = $derived([...Map.groupBy(spec.series, ({ label }) => label).values()].map(([first]) => first));
  const hasLegend = $derived(legend !== 'export' && (legend ?? entries.length > 1));
  const isShown = ({ label }: { label: string }): boolean => !hasLegend || !hidden.has(label);
  const time = $derived(timeShownOn(spec.x));
  const shown = $derived({ ...spec, time, series: spec.series.filter(isShown), events: spec.events?.filter(isShown) });

  $effect(() => {
    const config = chartConfig(shown, dark.current ? 'dark' : 'light', spotlight);
    if (chart) Object.assign(chart, { data: config.data, options: config.options }).update('none');
    else chart = new Chart(canvas, config);
  });
  $effect(() => () => chart?.destroy());

  offerForExport({
    drawing() {
      const { clientWidth: width, clientHeight: height } = canvas.parentElement!;
      const printed = { ...shown, print: { patterned: slot.print?.patterned ?? false, width, height } };
      const { legends = [], ...drawing } = chartDrawing(printed, width, height);
      return {
        ...drawing,
        legends: [hasLegend || legend === 'export' ? seriesLegend(printed) : [], lineStyleLegend(printed), ...legends],
        warnings: patternWarnings(printed),
      };
    },
    table: () => withTimeColumns(chartTable(shown), time),
  });

  function pick(event: MouseEvent): void {
    const [hit] = chart?.getElementsAtEventForMode(event, 'nearest', { intersect: false }, false) ?? [];
    if (!hit || Math.hypot(hit.element.x - event.offsetX, hit.element.y - event.offsetY) > 16) return;
    const { index } = chart!.data.datasets[hit.datasetIndex].data[hit.index];
    onpick?.(spec.series.indexOf(shown.series[hit.datasetIndex]), index);
  }

  function toggle(label: string): void {
    if (!hidden.delete(label)) hidden.add(label);
    spotlight = undefined;
  }
</script>

<div class="chart" class:fills={height === undefined}>
  <div class="plot" style:height={height && `${height}px`} role="img" aria-label={description}>
    <canvas bind:this={canvas} class:pickable={onpick} onclick={pick}></canvas>
  </div>
  {#if hasLegend && !slot.print}
    <div class="legend" role="group" aria-label="Series shown">
      {#each entries as { label, color, dashed } (label)}
        <button
          aria-pressed={!hidden.has(label)}
          title="Show or hide {label}"
          onclick={() => toggle(label)}
          onpointerenter={() => (spotlight = hidden.has(label) ? undefined : label)}
          onpointerleave={() => (spotlight = undefined)}
        >
          <span class="swatch" class:dashed style:color></span>{shorten(label, 36)}
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .chart {
    display: flex;
    flex-direction: column;
    gap: 4px;
    min-width: 0;
  }
  .fills {
    height: 100%;
    min-height: 0;
  }
  .plot {
    position: relative;
  }
  .fills .plot {
    flex: 1;
    min-height: 100px;
  }
  canvas {
    position: absolute;
  }
  .pickable {
    cursor: pointer;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    max-height: 84px;
    overflow-y: auto;
  }
  .legend button {
    display: flex;
    align-items: center;
    gap: 4px;
    min-height: 24px;
    padding: 0 5px;
    border: none;
    background: none;
    font-size: 12px;
  }
  .legend button:hover {
    background: var(--sunken);
  }
  .swatch {
    width: 10px;
    height: 10px;
    border: 1.5px solid;
    border-radius: 3px;
    background: currentColor;
  }
  .dashed {
    width: 14px;
    height: 0;
    border: none;
    border-top: 2px dashed;
    border-radius: 0;
    background: none;
  }
  [aria-pressed='false'] {
    color: var(--muted);
    text-decoration: line-through;
  }
  [aria-pressed='false'] .swatch {
    background: none;
  }
</style>
