<!-- The bar that explains a colour scale, for use inside an SVG. -->
<script lang="ts" module>
  import { LINE_HEIGHT, wrapText } from './paint.ts';

  const BAR_HEIGHT = 28;

  export const colorKeyHeight = (label: string, room: number): number =>
    BAR_HEIGHT + LINE_HEIGHT * wrapText(label, room).length;
</script>

<script lang="ts">
  import { max } from 'd3-array';
  import type { ColorScale } from './color-scales.ts';
  import { TEXT_SIZE, textWidth } from './paint.ts';

  interface Props {
    scale: ColorScale;
    label: string;
    /** The middle of its top edge. It moves aside where it would be cut. */
    x: number;
    y: number;
    /** The width of the picture. */
    room: number;
  }
  const { scale, label, x, y, room }: Props = $props();
  const STEPS = 32;

  const width = $derived(Math.min(220, 0.7 * room));
  const middleFor = (span: number): number => Math.max(span / 2, Math.min(room - span / 2, x));
  const lines = $derived(wrapText(label, room));
  const textMiddle = $derived(middleFor(max(lines, (line) => textWidth(line, TEXT_SIZE)) ?? 0));
</script>

<g font-size={TEXT_SIZE} text-anchor="middle" fill="var(--muted)">
  <g transform="translate({middleFor(width + 36) - width / 2} {y + 2})">
    <g shape-rendering="crispEdges">
      {#each { length: STEPS }, step}
        <rect x={(step * width) / STEPS} width={width / STEPS} height="8" fill={scale.color((step + 0.5) / STEPS)} />
      {/each}
    </g>
    {#each scale.ticks as { value, label } (value)}
      <path d="M{scale.place(value) * width} 8v3" stroke="var(--line-strong)" />
      <text x={scale.place(value) * width} y="21">{label}</text>
    {/each}
  </g>
  {#each lines as line, index (index)}
    <text x={textMiddle} y={y + BAR_HEIGHT + 9 + index * LINE_HEIGHT}>{line}</text>
  {/each}
</g>
