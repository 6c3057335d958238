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
  import TimeMenu from './charts/TimeMenu.svelte';

  interface Props {
    title: string;
    /** Shown beside the title, and under it in exported pictures. */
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
    /** Placed before the menu. */
    controls?: Snippet;
    children: Snippet;
  }
  const { title, subtitle, source, table, exports = [], shape = 0.62, timeline, controls, children }: Props = $props();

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

  function content(): FigureContent {
    if (!slot.content) throw new Error('This figure has nothing to export yet.');
    return slot.content;
  }

  /** The picture itself is laid out again, behind the dialog, so that it keeps all that the user has done to it. */
  async function draw(wanted: PictureBox): Promise<Drawing> {
    box = wanted;
    // Sizes are observed after a frame's layout, and a panel within a picture may need another.
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    return content().drawing();
  }

  async function exportPicture(): Promise<void> {
    content();
    frame.style.minHeight = `${frame.clientHeight}px`;
    await showDialog(ExportDialog, { name, title, subtitle, shape, species: species(), draw });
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
    <div class="titles">
      <h2 id={titleId}>{title}</h2>
      {#if subtitle}<span class="muted small" title={subtitle}>{subtitle}</span>{/if}
    </div>
    {@render controls?.()}
    {#if timeline}<TimeMenu {timeline} />{/if}
    <Menu label="Export" class="quiet small" {items} />
  </div>
  <div class="frame" bind:this={frame}>
    <div
      class="picture"
      class:unseen={box}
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
  .frame {
    flex: 1;
    min-height: 0;
  }
  .picture {
    height: 100%;
  }
  .unseen {
    position: fixed;
    visibility: hidden;
  }
</style>
