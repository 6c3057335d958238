<!-- Problems, written out at the place they concern. -->
<script lang="ts">
  import type { Problem } from '../../params/index.ts';
  import ProblemMark from './ProblemMark.svelte';

  let { problems, id }: { problems: readonly Pick<Problem, 'severity' | 'message'>[]; id?: string } = $props();
</script>

<div class="notes" {id} aria-live="polite">
  {#each problems as problem, index (index)}
    <p class={problem.severity}><ProblemMark problems={[problem]} />{problem.message}</p>
  {/each}
</div>

<style>
  .notes {
    grid-column: 1 / -1;
  }
  p {
    display: flex;
    gap: 6px;
    margin: 3px 0;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  p :global(svg) {
    margin-top: 2px;
  }
  .error {
    color: var(--error);
  }
  .warning {
    color: var(--warning);
  }
</style>
