<!-- The sign of the gravest of some problems, or nothing. Shape tells them apart, and colour helps. -->
<script lang="ts">
  import type { Problem } from '../../params/index.ts';

  let { problems }: { problems: readonly Pick<Problem, 'severity'>[] } = $props();
  const isError = $derived(problems.some(({ severity }) => severity === 'error'));
</script>

{#if problems.length > 0}
  <svg viewBox="0 0 16 16" width="14" height="14" role="img" aria-label={isError ? 'Error' : 'Warning'}>
    {#if isError}
      <circle cx="8" cy="8" r="7" fill="var(--error)" />
      <path d="M5.5 5.5l5 5M10.5 5.5l-5 5" stroke="var(--surface)" />
    {:else}
      <path d="M8 2l6.5 12h-13z" fill="var(--warning)" stroke="var(--warning)" />
      <path d="M8 6v3.4M8 12v.1" stroke="var(--surface)" />
    {/if}
  </svg>
{/if}

<style>
  svg {
    flex: none;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
