<!-- One of the three questions about a fit: its checks in sentences, and then its figures. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { FitCheck } from '../../../analysis/fitting/checks.ts';
  import { checksOn, QUESTIONS } from '../../../analysis/fitting/verdicts.ts';
  import ProblemMark from '../../shared/ProblemMark.svelte';

  interface Props {
    question: FitCheck['question'];
    checks?: FitCheck[];
    children: Snippet;
  }
  const { question, checks = [], children }: Props = $props();

  const id = $props.id();
  const MARKS = { failure: [{ severity: 'error' }], warning: [{ severity: 'warning' }], note: [] } as const;
</script>

<section aria-labelledby={id}>
  <h2 {id}>{QUESTIONS[question]}</h2>
  {#each checksOn(question, checks) as { severity, finding, advice }, index (index)}
    <p class="check {severity}">
      <ProblemMark problems={MARKS[severity]} /><span>{finding} <span class="advice">{advice}</span></span>
    </p>
  {/each}
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  .check {
    display: flex;
    gap: 8px;
    padding: 6px 10px;
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: 13px;
    overflow-wrap: anywhere;
    user-select: text;
  }
  .check :global(svg) {
    margin-top: 3px;
  }
  .failure {
    background: var(--error-soft);
  }
  .warning {
    background: var(--warning-soft);
  }
  .advice {
    color: var(--muted);
  }
</style>
