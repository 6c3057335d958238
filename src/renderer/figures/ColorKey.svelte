<!-- The bar that explains a colour scale, 42 pixels high, for use inside an SVG. -->
<script lang="ts">
  import type { ColorScale } from './color-scales.ts';

  interface Props {
    scale: ColorScale;
    label: string;
    /** The middle of its top edge. */
    x: number;
    y: number;
    width: number;
  }
  const { scale, label, x, y, width }: Props = $props();
  const STEPS = 32;
</script>

<g transform="translate({x - width / 2} {y})" font-size="11" text-anchor="middle" fill="var(--muted)">
  <text x={width / 2} y="11">{label}</text>
  <g shape-rendering="crispEdges">
    {#each { length: STEPS }, step}
      <rect
        x={(step * width) / STEPS}
        y="16"
        width={width / STEPS}
        height="8"
        fill={scale.color((step + 0.5) / STEPS)}
      />
    {/each}
  </g>
  {#each scale.ticks as { value, label } (value)}
    <path d="M{scale.place(value) * width} 24v3" stroke="var(--line-strong)" />
    <text x={scale.place(value) * width} y="38">{label}</text>
  {/each}
</g>
