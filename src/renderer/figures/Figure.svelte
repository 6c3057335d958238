<!-- A titled card around one picture (Chart, FoodWeb, HeatMap or GridMap), with the export menu. -->
<script lang="ts">
  import { setContext, type Snippet } from 'svelte';
  import { useDialogs } from '../shared/dialogs.svelte.ts';
  import { saveFile } from '../shared/files.ts';
  import Menu, { type MenuItem } from '../shared/Menu.svelte';
  import { tableExport } from '../shared/table-export.svelte.ts';
  import type { Drawing } from './drawing.ts';
  import ExportDialog from './export/ExportDialog.svelte';
  import type { PictureBox } from './export/page.ts';
  import {
    declaredSpecies,
    FIGURE_SLOT,
    type ExtraExport,
    type FigureContent,
    type FigureSlot,
    type Table,
  } from './figure-content.ts';
  import type { Timeline } from './charts/timeline.ts';
  import { withLegends } from './legend.ts';
  import { FONT_FAMILY, textWidth } from './paint.ts';
  import TimeMenu from './charts/TimeMenu.svelte';

  interface Props {
    title: string;
    /** Shown beside the title where it fits, and otherwise under it. */
    subtitle?: string;
    /** What exported files' names start with, such as the run's name. */
    source?: string;
    /** The CSV's rows, where they should not be the picture's own. */
    table?: () => Table | Promise<Table>;
    exports?: ExtraExport[];
    /** The height of an exported picture over its width, unless the user sets one. */
    shape?: number;
    /** Gives it the menu that sets how all plots over time are shown. One figure of a view is enough. */
    timeline?: Timeline;
    /** For a web: draws groups in place of species. The export dialog offers it where the species do not fit. */
    ongroup?: () => void;
    /** Placed before the menu. */
    controls?: Snippet;
    children: Snippet;
  }
  const {
    title,
    subtitle,
    source,
    table,
    exports = [],
    shape = 0.62,
    timeline,
    ongroup,
    controls,
    children,
  }: Props = $props();

  let box = $state.raw<PictureBox>();
  let frame: HTMLElement;
  const slot = setContext<FigureSlot>(FIGURE_SLOT, {
    get print() {
      return box;
    },
  });
  const [showDialog, species] = [useDialogs(), declaredSpecies()];
  const name = $derived(`${source ? `${source} - ` : ''}${title}`);
  const titleId = $props.id();
  let titlesWidth = $state(Infinity);
  /** A subtitle often holds the key, so it is never cut. The screen's font is a little wider than the measured one. */
  const hasOwnLine = $derived(1.1 * (textWidth(title, 14, 600) + textWidth(subtitle ?? '', 12)) + 8 > titlesWidth);

  function content(): FigureContent {
    if (!slot.content) throw new Error('This figure has nothing to export yet.');
    return slot.content;
  }

  /** The picture itself is laid out again, behind the dialog, so that it keeps all that the user has done to it. */
  async function draw(wanted: PictureBox): Promise<Drawing> {
    box = wanted;
    // Sizes are observed after a frame's layout, and a panel within a picture may need another.
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    return withLegends(content().drawing());
  }

  async function exportPicture(): Promise<void> {
    content();
    frame.style.minHeight = `${frame.clientHeight}px`;
    await showDialog(ExportDialog, {
      name,
      heading: () => ({ title, subtitle }),
      shape,
      species: species(),
      draw,
      ongroup,
    });
    box = undefined;
    frame?.style.removeProperty('min-height');
  }

  const items: (MenuItem | 'separator')[] = $derived([
    { label: 'Picture: SVG, PDF or PNG…', action: exportPicture },
    { label: 'Data as CSV', action: async () => tableExport.save(name, (await table?.()) ?? content().table()) },
    ...exports.map(({ label, ending, contents }) => ({
      label,
      action: async () => saveFile(name + ending, await contents()),
    })),
    'separator',
    tableExport.menuItem,
  ]);
</script>

<figure class="card" aria-labelledby={titleId}>
  <div class="head">
    <div class="titles" bind:clientWidth={titlesWidth}>
      <h2 id={titleId}>{title}</h2>
      {#if subtitle && !hasOwnLine}<span class="muted small">{subtitle}</span>{/if}
    </div>
    {@render controls?.()}
    {#if timeline}<TimeMenu {timeline} />{/if}
    <Menu label="Export" class="quiet small" {items} />
  </div>
  {#if subtitle && hasOwnLine}<p class="subtitle muted small">{subtitle}</p>{/if}
  <div class="frame" bind:this={frame}>
    <div
      class="picture"
      class:unseen={box}
      style:--figure-font={FONT_FAMILY}
      style:width={box && `${box.width}px`}
      style:height={box && `${box.height}px`}
    >
      {@render children()}
    </div>
  </div>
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
  .subtitle {
    margin-top: -6px;
    line-height: 1.25;
  }
  .frame {
    flex: 1;
    min-height: 0;
  }
  .picture {
    height: 100%;
  }
  .picture :global(svg) {
    font-family: var(--figure-font);
  }
  /* Controls and notes inside a picture leave it the whole height of the export. */
  .unseen :global(:is(p, div)[data-screen-only]) {
    display: none;
  }
  .unseen {
    position: fixed;
    visibility: hidden;
  }
</style>
