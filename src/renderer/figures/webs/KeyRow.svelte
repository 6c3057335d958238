<!-- A legend in one centred line, for use inside an SVG on screen. An export has `withLegends` instead. -->
<script lang="ts">
  import { cumsum } from 'd3-array';
  import type { LegendEntry } from '../drawing.ts';
  import { entryWidth, indentOf } from '../legend.ts';
  import { TEXT_SIZE } from '../paint.ts';

  const { entries, width, y }: { entries: LegendEntry[]; width: number; y: number } = $props();

  const GAP = 14;
  const lefts = $derived(cumsum([0, ...entries.map((entry) => entryWidth(entry) + GAP)]));
  const spare = $derived(width - (lefts.at(-1)! - GAP));
</script>

<g data-screen-only transform="translate({Math.min(spare, spare / 2)} {y})" font-size={TEXT_SIZE}>
  {#each entries as entry, index (index)}
    <g transform="translate({lefts[index]} 0)">
      {#each entry.symbol?.paths ?? [] as path (path)}<path fill="none" {...path} />{/each}
      <text x={indentOf(entry)} y="4" fill="var(--muted)">{entry.label}</text>
    </g>
  {/each}
</g>
