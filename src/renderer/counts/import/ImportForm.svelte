<script lang="ts">
  import { plural } from '../../../analysis/format.ts';
  import { finishTyping } from '../../shared/fields/typing.ts';
  import { attempt, confirm } from '../../shared/messages.svelte.ts';
  import { counts } from '../../state/counts.svelte.ts';
  import { view } from '../view.svelte.ts';
  import type { ImportDraft } from './draft.svelte.ts';
  import { finishImport } from './finish.ts';
  import NameMatches from './NameMatches.svelte';
  import Questions from './Questions.svelte';
  import TablePreview from './TablePreview.svelte';

  const { draft }: { draft: ImportDraft } = $props();

  const summary = $derived.by(() => {
    const known = draft.reading.counts.filter(({ count }) => count !== null);
    const days = [...new Set(known.map(({ day }) => day))].sort((a, b) => a - b);
    const treatments = new Set(known.map(({ treatment }) => treatment)).size;
    const when = days.length === 1 ? `on day ${days[0]}` : `from day ${days[0]} to day ${days.at(-1)}`;
    return `${plural(known.length, 'count')} in ${plural(treatments, 'treatment')}, ${when}.`;
  });

  async function finish(): Promise<void> {
    if (!(await finishTyping()) || draft.nextStep) return;
    const earlier = counts.current?.record;
    const message = `A project has one table of counts. The counts from ${earlier?.source} will be replaced.`;
    if (earlier && !(await confirm({ title: 'Replace your counts?', message, action: 'Replace' }))) return;
    const imported = finishImport(draft, earlier);
    await counts.store(imported);
    const { treatments } = imported.record;
    const isUnexplained = treatments.length > 1 && treatments.every(({ set }) => Object.keys(set).length === 0);
    [view.draft, view.tab] = [undefined, isUnexplained ? 'treatments' : 'comparison'];
  }
</script>

<header class="row">
  <h1 title={draft.source}>Import {draft.source}</h1>
  <span role="status" class="small" class:next={draft.nextStep}>{draft.nextStep ?? summary}</span>
  <button onclick={() => (view.draft = undefined)}>Cancel</button>
  <button class="primary" aria-disabled={draft.nextStep !== undefined} onclick={() => attempt(finish)}>Import</button>
</header>
<TablePreview {draft} />
<div class="choices">
  <NameMatches {draft} />
  <Questions {draft} />
</div>

<style>
  header {
    flex-wrap: nowrap;
  }
  h1 {
    flex: 1 1 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .next {
    color: var(--accent);
    font-weight: 600;
  }
  .choices {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
    gap: 10px;
    min-height: 240px;
  }
  .choices > :global(section) {
    position: relative;
    padding: 10px 14px;
    overflow: auto;
  }
  .choices :global(select),
  .choices :global(input) {
    min-height: 26px;
    padding-block: 1px;
  }
  .choices :global(.open) {
    border: 2px solid var(--accent);
    background-color: var(--accent-soft);
  }
</style>
