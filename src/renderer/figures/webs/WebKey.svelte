<script lang="ts">
  import { sum } from 'd3-array';
  import { GONE } from '../names.ts';
  import { formatTick, textWidth } from '../paint.ts';
  import type { WebGraph } from './web-graph.ts';
  import { KEY_HEIGHT } from './web-layout.ts';
  import type { Scene } from './web-scene.ts';

  const { graph, scene }: { graph: WebGraph; scene: Scene } = $props();

  interface Entry {
    shape: 'node' | 'extinct' | 'link' | 'unused';
    /** A radius, or a line's width. */
    extent: number;
    text: string;
  }

  const symbolWidthOf = ({ shape, extent }: Entry): number =>
    shape === 'node' || shape === 'extinct' ? 2 * extent : 18;
  const roomFor = (entry: Entry): number => symbolWidthOf(entry) + textWidth(entry.text, 11) + 19;

  const entries = $derived.by(() => {
    const { sizeKey, weightKey } = scene;
    const list: Entry[] = [];
    for (const { value, extent } of sizeKey)
      list.push({ shape: 'node', extent, text: `${formatTick(value)} ${graph.sizeUnit ?? ''}` });
    for (const { value, extent } of weightKey) {
      const unit = value === weightKey.at(-1)!.value ? ` ${graph.weightUnit ?? ''}` : '';
      list.push({ shape: 'link', extent, text: formatTick(value) + unit });
    }
    if (graph.nodes.some(({ extinct }) => extinct)) list.push({ shape: 'extinct', extent: 5, text: `extinct${GONE}` });
    if (graph.links.some(({ unused, minor }) => unused && !minor))
      list.push({ shape: 'unused', extent: 1, text: 'allowed, unused' });

    // A narrow figure keeps only the widest of the sample links.
    const isTight = sum(list, roomFor) > scene.sheet.width + 14;
    const kept = list.filter(({ shape }, index) => !isTight || shape !== 'link' || list[index + 1]?.shape !== 'link');

    let right = 0;
    return kept.map((entry) => {
      const [left, symbolWidth] = [right, symbolWidthOf(entry)];
      right += roomFor(entry);
      return { ...entry, left, symbolWidth, right: right - 14 };
    });
  });
  const width = $derived(entries.at(-1)?.right ?? 0);
  const largest = $derived(Math.max(0, ...scene.sizeKey.map(({ extent }) => extent)));
</script>

<g
  transform="translate({Math.min(scene.sheet.width - width, (scene.sheet.width - width) / 2)} {scene.sheet.height -
    Math.max(KEY_HEIGHT / 2 - 3, largest + 1)})"
  font-size="11"
>
  {#each entries as { shape, extent, text, left, symbolWidth } (left)}
    {#if shape === 'node' || shape === 'extinct'}
      <circle
        cx={left + extent}
        r={extent}
        fill={shape === 'node' ? 'var(--sunken)' : 'none'}
        stroke="var(--line-strong)"
        stroke-dasharray={shape === 'extinct' ? '2.5 2' : undefined}
      />
    {:else}
      <path
        d="M{left} 0h{symbolWidth}"
        stroke="var(--line-strong)"
        stroke-width={extent}
        stroke-dasharray={shape === 'unused' ? '2 3' : undefined}
      />
    {/if}
    <text x={left + symbolWidth + 5} y="4" fill="var(--muted)">{text}</text>
  {/each}
</g>
