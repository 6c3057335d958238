<!-- What the colours of a food web's arrows mean, in a strip beneath it. -->
<script lang="ts" module>
  import type { WebGraph } from './web-graph.ts';

  export const colorKeyHeight = ({ colorKey }: WebGraph): number => (!colorKey ? 0 : 'scale' in colorKey ? 42 : 18);
</script>

<script lang="ts">
  import { cumsum } from 'd3-array';
  import ColorKey from '../ColorKey.svelte';
  import { textWidth } from '../paint.ts';

  const { colorKey, top, width }: { colorKey: NonNullable<WebGraph['colorKey']>; top: number; width: number } =
    $props();
</script>

{#if 'scale' in colorKey}
  <ColorKey {...colorKey} x={width / 2} y={top} width={Math.min(260, 0.7 * width)} />
{:else}
  {@const lefts = cumsum([0, ...colorKey.kinds.map(({ label }) => textWidth(label, 11) + 42)])}
  <g transform="translate({Math.max(0, (width - lefts.at(-1)!) / 2)} {top + 8})" font-size="11">
    {#each colorKey.kinds as { color, dashed, label }, index (label)}
      <path d="M{lefts[index]} 0h24" stroke={color} stroke-width="3" stroke-dasharray={dashed ? '6 3' : undefined} />
      <text x={lefts[index] + 29} y="4" fill="var(--muted)">{label}</text>
    {/each}
  </g>
{/if}
