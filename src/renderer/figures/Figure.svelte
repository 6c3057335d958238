<!-- A titled card around one picture (Chart, FoodWeb, HeatMap or GridMap), with the export menu. -->
<script lang="ts">
  import { setContext, type Snippet } from 'svelte';
  import { writeCsv } from '../../params/tables/index.ts';
  import { saveFile } from '../shared/files.ts';
  import Menu, { type MenuItem } from '../shared/Menu.svelte';
  import { onPaper, svgDocument, type Drawing } from './drawing.ts';
  import { FIGURE_SLOT, type ExtraExport, type FigureContent, type FigureSlot, type Table } from './figure-content.ts';
  import { pngOf } from './png.ts';
  import type { Timeline } from './timeline.ts';
  import TimeMenu from './TimeMenu.svelte';

  interface Props {
    title: string;
    /** Shown beside the title, and under it in exported pictures. */
    subtitle?: string;
    /** What exported files' names start with, such as the run's name. */
    source?: string;
    /** The CSV's rows, where they should not be the picture's own. */
    table?: () => Table | Promise<Table>;
    exports?: ExtraExport[];
    /** Gives it the menu that sets how all plots over time are shown. One figure of a view is enough. */
    timeline?: Timeline;
    /** Placed before the menu. */
    controls?: Snippet;
    children: Snippet;
  }
  const { title, subtitle, source, table, exports = [], timeline, controls, children }: Props = $props();

  const slot = setContext<FigureSlot>(FIGURE_SLOT, {});
  const titleId = $props.id();

  function content(): FigureContent {
    if (!slot.content) throw new Error('This figure has nothing to export yet.');
    return slot.content;
  }
  const paper = (): Drawing => onPaper(content().drawing(), title, subtitle);

  const items: MenuItem[] = $derived(
    [
      { label: 'SVG drawing', ending: '.svg', contents: () => svgDocument(paper()).source },
      { label: 'PNG image, 300 dpi', ending: '.png', contents: () => pngOf(paper()) },
      {
        label: 'Data as CSV',
        ending: '.csv',
        contents: async () => writeCsv((await table?.()) ?? content().table()),
      },
      ...exports,
    ].map(({ label, ending, contents }) => ({
      label,
      action: async () => saveFile(`${source ? `${source} - ` : ''}${title}${ending}`, await contents()),
    })),
  );
</script>

<figure class="card" aria-labelledby={titleId}>
  <div class="head">
    <div class="titles">
      <h2 id={titleId}>{title}</h2>
      {#if subtitle}<span class="muted small" title={subtitle}>{subtitle}</span>{/if}
    </div>
    {@render controls?.()}
    {#if timeline}<TimeMenu {timeline} />{/if}
    <Menu label="Export" class="quiet small" {items} />
  </div>
  <div class="picture">{@render children()}</div>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    gap: 4px;
    min-width: 0;
    min-height: 0;
    margin: 0;
    padding: 8px 12px 10px;
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: 2px 8px;
    margin-right: -8px;
    font-size: 12px;
  }
  .titles {
    display: flex;
    flex: 1 1 56px;
    align-items: baseline;
    gap: 8px;
    min-width: 0;
  }
  .titles > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  h2 {
    flex: 0 1 auto;
    font-size: 14px;
  }
  .titles span {
    flex: 1 1 0;
  }
  .picture {
    flex: 1;
    min-height: 0;
  }
</style>
