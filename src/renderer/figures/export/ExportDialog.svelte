<!-- Saves a figure at the size and in the form that a journal asks for. -->
<script lang="ts" module>
  const COLUMNS = [
    { value: 85, label: 'One column, 85 mm' },
    { value: 175, label: 'Two columns, 175 mm' },
  ];
  const FORMATS = [
    { value: 'pdf', label: 'PDF, vector' },
    { value: 'svg', label: 'SVG, vector' },
    { value: 'png', label: 'PNG' },
  ];
  /** Two columns, and A4 and A3 turned on their sides. */
  const WIDER_PAGES = [175, 270, 390];
  const LIMITS = {
    widthMm: ['Width, mm', 40, 1000],
    heightMm: ['Height, mm', 25, 1000],
    points: ['Font size, pt', 5, 24],
    dpi: ['Resolution, dpi', 72, 2400],
  } as const;

  /** They last while the app is open, so that a paper's figures match. */
  const choices = $state({
    widthMm: 175,
    points: 8,
    dpi: 300,
    format: 'pdf',
    titled: true,
    italic: false,
    patterned: false,
  });
</script>

<script lang="ts">
  import Choice from '../../shared/Choice.svelte';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { saveFile } from '../../shared/files.ts';
  import { messageOf } from '../../shared/messages.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import type { Drawing } from '../drawing.ts';
  import { type DrawPage, fittedPage, pageAt } from './fit-page.ts';
  import { pageOf, pictureBox, type PictureBox } from './page.ts';
  import { pixelsOf, pngOf } from './png.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';
  import { parseNumber } from '../../../params/index.ts';

  interface Props extends Answerable {
    /** Of the file, without its ending. */
    name: string;
    heading: () => { title: string; subtitle?: string };
    /** Height over width. */
    shape: number;
    species: string[];
    draw: (box: PictureBox) => Promise<Drawing>;
    ongroup?: () => void;
  }
  const { name, heading, shape, species, draw, ongroup, done }: Props = $props();

  let heightText = $state('');
  let isGrouped = $state(false);
  let [failure, isSaving] = $state(['', false]);

  const ownHeight = $derived(heightText.trim() ? (parseNumber(heightText) ?? NaN) : undefined);
  const wanted = $derived({
    ...choices,
    isGrouped,
    ownHeight,
    heightMm: ownHeight ?? Math.max(60, Math.round(choices.widthMm * shape)),
  });
  const problem = $derived.by(() => {
    const [, limits] =
      Object.entries(LIMITS).find(([key, [, least, most]]) => {
        const value = wanted[key as keyof typeof LIMITS];
        return (key !== 'dpi' || wanted.format === 'png') && !(value >= least && value <= most);
      }) ?? [];
    if (limits) return `${limits[0]}: give a number from ${limits[1]} to ${limits[2]}.`;
    const { width, height } = pictureBox(wanted);
    return width < 200 || height < 140
      ? 'The text leaves no room for the figure. Choose a smaller font, or a larger figure.'
      : '';
  });
  const preview = new Query(
    () => (problem ? undefined : wanted),
    (asked) => {
      const drawAt: DrawPage = async (heightMm) => {
        const drawing = await draw(pictureBox({ ...asked, heightMm }));
        const lettering = { ...(asked.titled && heading()), species, italic: asked.italic };
        return { ...pageOf(drawing, asked.widthMm, lettering), warnings: drawing.warnings ?? [] };
      };
      return asked.ownHeight === undefined
        ? fittedPage(drawAt, asked.heightMm, asked.points)
        : pageAt(drawAt, asked.heightMm);
    },
  );
  const page = $derived(preview.answer);
  const isReady = $derived(preview.current?.question === wanted && !isSaving);

  const widerMm = $derived(WIDER_PAGES.find((width) => width > choices.widthMm));

  function group(): void {
    ongroup?.();
    isGrouped = true;
  }

  async function save(): Promise<void> {
    if (!page || !isReady) return;
    isSaving = true;
    try {
      const { format, dpi } = wanted;
      const contents =
        format === 'pdf' ? (await import('./pdf.ts')).pdfOf(page) : format === 'png' ? pngOf(page, dpi) : page.svg;
      saveFile(`${name}.${format}`, await contents);
      done();
    } catch (error) {
      [failure, isSaving] = [messageOf(error), false];
    }
  }
</script>

{#snippet number(key: keyof typeof LIMITS, set: (value: number) => void)}
  {@const [label] = LIMITS[key]}
  <label class="number">
    {label}
    <TypedField
      kind="number"
      bind:text={() => (Number.isNaN(wanted[key]) ? '' : String(wanted[key])), (text) => set(parseNumber(text) ?? NaN)}
    />
  </label>
{/snippet}

<Dialog title="Export the picture" width={980} onclose={done} onsubmit={save}>
  <div class="export">
    <div class="stack small">
      <Choice
        label="Size"
        options={COLUMNS.some(({ value }) => value === choices.widthMm)
          ? COLUMNS
          : [...COLUMNS, { value: choices.widthMm, label: 'Other' }]}
        bind:value={choices.widthMm}
      />
      {@render number('widthMm', (value) => (choices.widthMm = value))}
      <label class="number">
        {LIMITS.heightMm[0]}
        <TypedField kind="number" placeholder="automatic" bind:text={heightText} />
      </label>
      {@render number('points', (value) => (choices.points = value))}
      <label><input type="checkbox" bind:checked={choices.titled} /> Title</label>
      {#if species.length > 0}<label>
          <input type="checkbox" bind:checked={choices.italic} /> Italic species names
        </label>{/if}
      <label><input type="checkbox" bind:checked={choices.patterned} /> Greyscale-safe</label>
      <Choice label="Format" options={FORMATS} bind:value={choices.format} />
      {#if choices.format === 'png'}{@render number('dpi', (value) => (choices.dpi = value))}{/if}
    </div>
    <div class="preview" aria-busy={!isReady && !problem}>
      {#if page}<img
          alt="Preview"
          class:grey={choices.patterned}
          src="data:image/svg+xml,{encodeURIComponent(page.svg)}"
        />{/if}
    </div>
  </div>
  {#if problem || failure || preview.error}
    <p class="small" role="alert" style:color="var(--error)">{problem || failure || preview.error}</p>
  {:else if page}
    {#if page.faults.length > 0}
      <div class="warning row small" role="status">
        <span>At this size, {page.faults.join('; ')}.</span>
        {#if ownHeight !== undefined}
          <button type="button" onclick={() => (heightText = '')}>Use the automatic height</button>
        {/if}
        {#if ongroup && !isGrouped}<button type="button" onclick={group}>Group the species</button>{/if}
        {#if widerMm}
          <button type="button" onclick={() => (choices.widthMm = widerMm)}>Widen to {widerMm} mm</button>
        {/if}
      </div>
    {/if}
    {#each page.warnings as warning (warning)}<p class="warning small" role="status">{warning}</p>{/each}
    <p class="muted small">
      {page.widthMm} × {Math.round(page.heightMm)} mm in all{choices.format === 'png'
        ? `, ${pixelsOf(page, choices.dpi).join(' × ')} pixels`
        : ''}.
      {#if choices.patterned}The preview is grey, but the file keeps its colours.{/if}
    </p>
  {/if}
  {#snippet actions()}
    <button type="button" onclick={done}>Cancel</button>
    <button type="submit" class="primary" disabled={!isReady}>Save</button>
  {/snippet}
</Dialog>

<style>
  .export {
    display: grid;
    grid-template-columns: 215px minmax(0, 1fr);
    gap: 16px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .number {
    justify-content: space-between;
  }
  .number :global(input) {
    width: 84px;
  }
  .preview {
    height: min(470px, 100vh - 290px);
    padding: 10px;
    border-radius: 6px;
    background: var(--sunken);
  }
  .warning {
    padding: 5px 10px;
    border-radius: 6px;
    background: var(--warning-soft);
  }
  .warning span {
    flex: 1;
  }
  .grey {
    filter: grayscale(1);
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
</style>
