<!-- Several pictures in a grid, which export as one figure. -->
<script lang="ts">
  import { max, range } from 'd3-array';
  import type { Snippet } from 'svelte';
  import { markup } from '../../analysis/markup.ts';
  import type { Drawing } from './drawing.ts';
  import { figureSlot, type FigureSlot, offerForExport } from './figure-content.ts';
  import { resolveColor } from './paint.ts';
  import Panel from './Panel.svelte';

  const { titles, columns = 1, panel }: { titles: string[]; columns?: number; panel: Snippet<[number]> } = $props();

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

  function drawing(): Drawing {
    const drawings = titles.map((_, index) => slotOf(index).content!.drawing());
    let top = 0;
    const rows = range(0, titles.length, columns).map((first) => {
      const row = drawings.slice(first, first + columns);
      const y = top;
      top += TITLE_HEIGHT + (max(row, ({ height }) => height) ?? 0);
      return row.map(
        ({ content }, column) =>
          markup`<g transform="translate(${(column * width) / columns} ${y + TITLE_HEIGHT})"><text y="-4" font-size="11" font-weight="600" fill="${resolveColor('var(--text)', 'light')}">${titles[first + column]}</text>${content}</g>`,
      );
    });
    return { width, height: top, content: markup`${rows.flat()}` };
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
      <h3 style:height="{TITLE_HEIGHT}px">{title}</h3>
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
