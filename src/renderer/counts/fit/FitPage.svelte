<!-- One fit: its progress, and its answers to three questions. It is made again for another fit. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { QUESTIONS, verdictOn } from '../../../analysis/fitting/verdicts.ts';
  import { declareSpecies } from '../../figures/figure-content.ts';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import FitActions from './FitActions.svelte';
  import FitProgress from './FitProgress.svelte';
  import FitQuestion from './FitQuestion.svelte';
  import ParameterResults from './ParameterResults.svelte';
  import PredictionFigure from './PredictionFigure.svelte';
  import { fitView } from './view.svelte.ts';

  interface Props {
    name: string;
    readOnly: boolean;
    picker: Snippet;
    /** Absent where the project has no imported counts. */
    onnew?: () => void;
  }
  const { name, readOnly, picker, onnew }: Props = $props();

  /** Another program sends no news, so its progress is asked for. */
  const ELSEWHERE_MS = 3000;

  const progressQuery = new Query(
    () => fitView.news,
    () => api.fits.progress(name),
  );
  const progress = $derived(progressQuery.answer);
  const revision = $derived(progress?.revision);
  const fitQuery = new Query(
    () => revision,
    async () => ({ outline: await api.fits.outline(name), result: await api.fits.result(name) }),
  );
  const error = $derived(progressQuery.error ?? fitQuery.error);
  const { outline, result } = $derived(
    (error ? undefined : fitQuery.answer) ?? { outline: undefined, result: undefined },
  );
  declareSpecies(() => [...new Set(outline?.points.flatMap(({ species }) => species.split(' + ')))]);

  $effect(() => {
    if (!progress?.isRunElsewhere) return;
    const timer = setTimeout(() => fitView.news++, ELSEWHERE_MS);
    return () => clearTimeout(timer);
  });
</script>

<div class="page">
  <section class="card stack" aria-label="Progress">
    <div class="row head">
      {@render picker()}
      <FitActions {name} {outline} {result} {readOnly} {onnew} />
    </div>
    {#if outline && progress}<FitProgress {name} {outline} {progress} {readOnly} />{/if}
    {#if result?.isFinal}
      <ul class="verdicts small" aria-label="In short">
        {#each ['reach', 'predict'] as const as question (question)}
          {@const { words, severity } = verdictOn(question, result.checks)}
          <li class={severity}>{QUESTIONS[question]} <b>{words}</b></li>
        {/each}
      </ul>
    {/if}
  </section>

  {#if error}
    <EmptyState title="This fit cannot be opened" message={error} />
  {:else if outline}
    <FitQuestion question="reach" checks={result?.checks}>
      {#if result && !result.isFinal}
        <p class="muted small">
          These bands come from the closest trials so far, so they look better than the fit is. At the end, each kept
          set is run again with a new seed.
        </p>
      {/if}
      <PredictionFigure {name} {outline} {result} heldOut={false} />
    </FitQuestion>
    {#if result?.isFinal}
      <FitQuestion question="predict" checks={result.checks}>
        {#if outline.points.some(({ heldOut }) => heldOut)}<PredictionFigure {name} {outline} {result} heldOut />{/if}
      </FitQuestion>
    {/if}
    {#if result}
      <FitQuestion question="parameters" checks={result.checks}><ParameterResults {name} {result} /></FitQuestion>
    {/if}
  {/if}
</div>

<style>
  .page {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 14px;
    max-width: 1200px;
    padding-bottom: 20px;
  }
  section {
    gap: 6px;
    padding-block: 10px;
  }
  .head > :global(:first-child) {
    margin-right: auto;
  }
  .verdicts {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 20px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .failure b {
    color: var(--error);
  }
  .warning b {
    color: var(--warning);
  }
</style>
