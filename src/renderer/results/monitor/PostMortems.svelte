<!-- What became of each species that is lost or collapsing, and what to try. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Advice, FieldAdvice } from '../../../analysis/losses/advice.ts';
  import { daysOfLoss } from '../../../analysis/losses/presence.ts';
  import { namesOf } from '../../../params/edits/index.ts';
  import { ANIMALS_PATH, checkDocument, type Path, type RunParams } from '../../../params/index.ts';
  import { jumpTo } from '../../design/form/selection.svelte.ts';
  import { attempt, confirm } from '../../shared/messages.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import type { RunResults } from '../run-results.ts';
  import { askWhatIfChanged } from '../runs/branching.ts';
  import { readPostMortems, WHAT_WAS_COUNTED } from './post-mortems.ts';

  const { run }: { run: RunResults } = $props();

  /** While it runs, it is read again at each loss and every so many days. */
  const DAYS_BETWEEN = 100;
  const news = $derived(
    runs.find(run.id)?.live
      ? `${run.animals.flatMap(daysOfLoss).length} ${Math.floor(run.lastDay / DAYS_BETWEEN)}`
      : run.lastDay,
  );
  const query = new Query(
    () => news,
    () => readPostMortems(untrack(() => run)),
  );
  const names = $derived(query.answer?.map(({ name }) => name) ?? []);

  const areAllLost = $derived(names.length === run.animals.length);
  /** It stays as the user left it when the losses are read again. */
  let isOpen = $derived(areAllLost);

  const info = $derived(runs.find(run.id));
  const isReadOnly = $derived(project.current?.readOnly);

  function placeOf({ path, species }: FieldAdvice): Path | undefined {
    const index = namesOf(editor.document, 'animals').indexOf(species ?? '');
    return species === undefined ? path : index < 0 ? undefined : [...ANIMALS_PATH, index, ...path];
  }

  /** The advice is about this run, so the study on screen must have this run's events and species. */
  async function showField(advice: FieldAdvice): Promise<void> {
    const asRun = await api.runs.parameters(run.id);
    const eventsIn = (document: RunParams): string => JSON.stringify(checkDocument(document).study?.events ?? []);
    if (!placeOf(advice) || eventsIn(asRun) !== eventsIn(editor.document)) {
      const isAgreed = await confirm({
        title: 'Use the parameters of this run?',
        message: `The study on screen does not have the same events and species as “${run.name}”. To try the change, the forms need that run’s parameters. Undo brings yours back.`,
        action: 'Use these parameters',
      });
      if (!isAgreed) return;
      editor.replace(asRun, `Use the parameters of ${run.name}`);
    }
    await jumpTo(placeOf(advice)!);
  }

  async function follow(advice: Advice): Promise<void> {
    if ('path' in advice) await showField(advice);
    else await askWhatIfChanged(info ?? (await api.runs.info(run.id)), advice.event, advice.values);
  }
</script>

{#if query.answer?.length}
  <details class="card" bind:open={isOpen}>
    <summary>
      <b>
        What happened to {names.length > 3 ? `${names.length} species` : new Intl.ListFormat('en-GB').format(names)}?
      </b>
    </summary>
    <div class="losses">
      {#each query.answer as { name, sentences, advice } (name)}
        <section aria-label="What happened to {name}">
          <p><b>{name}.</b> {sentences.join(' ')}</p>
          <p class="small">
            {#each advice as one (one.text)}
              {@const obstacle =
                'event' in one && (isReadOnly ? 'the project is read-only' : info?.live && 'pause the run first')}
              <button class="quiet" disabled={!!obstacle} onclick={() => attempt(() => follow(one))}>
                {one.text}{obstacle ? ` (${obstacle})` : ''}
              </button>
            {/each}
          </p>
        </section>
      {/each}
      <p class="muted small">{WHAT_WAS_COUNTED}</p>
    </div>
  </details>
{/if}

<style>
  details {
    flex: none;
    padding: 5px 14px;
  }
  summary {
    cursor: pointer;
  }
  .losses {
    display: grid;
    gap: 6px;
    max-height: 260px;
    padding: 4px 0;
    overflow-y: auto;
  }
  button {
    min-height: 24px;
    margin-right: 14px;
    padding: 0;
    color: var(--accent);
    text-decoration: underline;
  }
</style>
