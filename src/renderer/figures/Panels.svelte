<!-- Several pictures in a grid, which export as one figure. -->
<script lang="ts">
  import { max, range } from 'd3-array';
  import type { Snippet } from 'svelte';
  import { markup } from '../../analysis/markup.ts';
  import type { Drawing } from './drawing.ts';
  import { figureSlot, type FigureSlot, offerForExport } from './figure-content.ts';
  import { withLegends } from './legend.ts';
  import { ink, LINE_HEIGHT, TEXT_SIZE, wrapText } from './paint.ts';
  import Panel from './Panel.svelte';

  interface Props {
    titles: string[];
    columns?: number;
    /** On paper there are fewer columns where a panel would be narrower than this many pixels. */
    leastWidth?: number;
    /** The panels' legends are merged, and printed once under all of them. */
    sharedLegend?: boolean;
    panel: Snippet<[number]>;
  }
  const { titles, columns: wanted = 1, leastWidth = 150, sharedLegend = false, panel }: Props = $props();

  const TITLE_HEIGHT = 16;
  const outer = figureSlot();
  const slots: FigureSlot[] = [];
  const slotOf = (index: number): FigureSlot =>
    (slots[index] ??= {
      get print() {
        return outer.print;
      },
    });
  let width = $state(0);

  const columns = $derived.by(() => {
    const most = outer.print ? Math.max(1, Math.min(wanted, Math.floor(width / leastWidth))) : wanted;
    return Math.ceil(titles.length / Math.ceil(titles.length / most));
  });

  /** The nth groups of all panels become one group, which has each label once. */
  const merged = (drawings: Drawing[]): Drawing['legends'] =>
    range(max(drawings, ({ legends }) => legends?.length) ?? 0).map((group) => [
      ...new Map(
        drawings.flatMap(({ legends }) => legends?.[group] ?? []).map((entry) => [entry.label, entry]),
      ).values(),
    ]);

  function drawing(): Drawing {
    const own = titles.map((_, index) => slotOf(index).content!.drawing());
    const drawings = sharedLegend ? own : own.map(withLegends);
    const headings = titles.map((title) => wrapText(title, width / columns - 6, TEXT_SIZE, 600));
    let top = 0;
    const rows = range(0, titles.length, columns).map((first) => {
      const row = drawings.slice(first, first + columns);
      const headingHeight = 6 + LINE_HEIGHT * max(headings.slice(first, first + columns), ({ length }) => length)!;
      const y = top;
      top += headingHeight + max(row, ({ height }) => height)!;
      return row.map(({ content }, column) => {
        const heading = headings[first + column].map(
          (line, index) =>
            markup`<text y="${2 + (index + 1) * LINE_HEIGHT}" font-size="${TEXT_SIZE}" font-weight="600" fill="${ink('var(--text)')}">${line}</text>`,
        );
        return markup`<g transform="translate(${(column * width) / columns} ${y})">${heading}<g transform="translate(0 ${headingHeight})">${content}</g></g>`;
      });
    });
    const warnings = [...new Set(own.flatMap((one) => one.warnings ?? []))];
    return { width, height: top, content: markup`${rows.flat()}`, legends: merged(drawings), warnings };
  }

  offerForExport({
    drawing,
    table: () =>
      titles.flatMap((title, index) => {
        const [head, ...rows] = slotOf(index).content!.table();
        return [...(index === 0 ? [['Panel', ...head]] : []), ...rows.map((row) => [title, ...row])];
      }),
  });
</script>

<div class="panels" style:--columns={columns} bind:clientWidth={width}>
  {#each titles as title, index (index)}
    <div class="panel" role="group" aria-label={title}>
      <h3 style:height="{TITLE_HEIGHT}px" {title}>{title}</h3>
      <div class="picture"><Panel place={slotOf(index)}>{@render panel(index)}</Panel></div>
    </div>
  {/each}
</div>

<style>
  .panels {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    grid-auto-rows: minmax(min-content, 1fr);
    height: 100%;
  }
  .panel {
    display: flex;
    flex-direction: column;
  }
  h3 {
    overflow: hidden;
    font-size: 11px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .picture {
    flex: 1;
  }
</style>
