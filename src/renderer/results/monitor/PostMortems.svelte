<!-- What became of each species that is lost or collapsing, and what to try. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Advice } from '../../../analysis/losses/post-mortem.ts';
  import { daysOfLoss } from '../../../analysis/losses/presence.ts';
  import { namesOf } from '../../../params/edits/index.ts';
  import { ANIMALS_PATH, EVENTS_PATH, getAt, type Path, startsWith } from '../../../params/index.ts';
  import { jumpTo } from '../../design/form/selection.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import type { RunResults } from '../run-results.ts';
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

  /** Undefined where the study on screen no longer has the species or the event. */
  function placeOf({ path, species }: Advice): Path | undefined {
    if (startsWith(path, EVENTS_PATH)) return getAt(editor.document, path) === undefined ? undefined : path;
    const index = namesOf(editor.document, 'animals').indexOf(species ?? '');
    return species === undefined ? path : index < 0 ? undefined : [...ANIMALS_PATH, index, ...path];
  }
</script>

{#if query.answer?.length}
  <details class="card" open={names.length === run.animals.length}>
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
              {@const place = placeOf(one)}
              <button class="quiet" disabled={!place} onclick={() => jumpTo(place!)}>{one.text}</button>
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
