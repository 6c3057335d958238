<!-- Shades the days that the logger did not measure, on the Timeline's plot. -->
<script lang="ts">
  import type { ScaleLinear } from 'd3-scale';
  import type { Stretch } from '../../../../tables/dated/index.ts';

  interface Props {
    stretches: Stretch[];
    x: ScaleLinear<number, number>;
    top: number;
    bottom: number;
    /** The legend gives way to the pointer's readout, which has the same line. */
    hasLegend: boolean;
  }
  const { stretches, x, top, bottom, hasLegend }: Props = $props();

  const LEGEND_WIDTH = 168;
  const [left, right] = $derived(x.range());
  const pixel = (day: number): number => Math.round(Math.max(left, Math.min(right, x(day))));
  // In a long run many stretches fall on the same pixels, and the set draws those once.
  const bands = $derived(
    new Set(
      stretches.map(({ first, last }) => {
        const start = pixel(first - 0.5);
        return `M${start} ${top}V${bottom}H${Math.max(start + 1, pixel(last + 0.5))}V${top}Z`;
      }),
    ),
  );
</script>

{#if stretches.length > 0}
  <g fill="var(--muted)">
    <path d={[...bands].join('')} fill-opacity="0.25" />
    {#if hasLegend}
      <rect x={right - LEGEND_WIDTH} y="3" width="10" height="10" fill-opacity="0.25" />
      <text x={right - LEGEND_WIDTH + 15} y="12" font-size="11">Not measured: interpolated</text>
    {/if}
  </g>
{/if}
