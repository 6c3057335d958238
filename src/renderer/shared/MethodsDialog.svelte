<script lang="ts">
  import { markup } from '../../analysis/markup.ts';
  import Dialog from './Dialog.svelte';
  import type { Answerable } from './dialogs.svelte.ts';
  import { saveFile } from './files.ts';
  import { attempt } from './messages.svelte.ts';
  import { type Block, blocksAsHtml, blocksAsText } from '../../write-up/blocks.ts';
  import { htmlPage } from '../../write-up/page.ts';

  const { name, blocks, done }: { name: string; blocks: Block[] } & Answerable = $props();

  const draft = $derived(blocks.find((block) => typeof block === 'string')!);
  let copied = $state('');

  async function copy(text: string, what: string): Promise<void> {
    await navigator.clipboard.writeText(text);
    copied = `${what} is copied.`;
  }

  function save(): void {
    saveFile(`${name} - methods.html`, htmlPage(`Methods: ${name}`, markup`${blocksAsHtml(blocks)}`));
    done();
  }
</script>

<Dialog title="Write my methods" width={760} onclose={done} onsubmit={save}>
  <blockquote>{draft}</blockquote>
  <p class="muted small">
    This draft describes what was run. Read it, and edit it for your paper. The file adds an appendix with life cards,
    rules, seeds, every parameter and the references. Word opens it, with its tables.
  </p>
  <p class="small" role="status">{copied}</p>
  {#snippet actions()}
    <button type="button" onclick={done}>Close</button>
    <button type="button" onclick={() => attempt(() => copy(draft, 'The paragraph'))}>Copy the paragraph</button>
    <button type="button" onclick={() => attempt(() => copy(blocksAsText(blocks), 'The whole text'))}>
      Copy all as text
    </button>
    <button type="submit" class="primary">Save as HTML</button>
  {/snippet}
</Dialog>

<style>
  blockquote {
    margin: 0;
    padding: 10px 14px;
    border-radius: 6px;
    background: var(--sunken);
    user-select: text;
  }
</style>
