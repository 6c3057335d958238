<script lang="ts">
  import type { DesignWarning } from '../../workbench/api/types.ts';
  import { plural } from '../../analysis/format.ts';
  import Notes from '../shared/Notes.svelte';

  /** `folds` shows the first alone until the rest are asked for. */
  const { warnings, folds = false }: { warnings: readonly DesignWarning[]; folds?: boolean } = $props();

  const problems = $derived(
    warnings.map(({ values, message }) => ({
      severity: 'warning' as const,
      message: values ? `${values}: ${message}` : message,
    })),
  );
  const shown = $derived(folds ? 1 : problems.length);
</script>

{#if problems.length > 0}
  <div>
    <Notes problems={problems.slice(0, shown)} />
    {#if problems.length > shown}
      <details>
        <summary class="muted small">{plural(problems.length - shown, 'more warning')}</summary>
        <Notes problems={problems.slice(shown)} />
      </details>
    {/if}
  </div>
{/if}

<style>
  summary {
    width: fit-content;
    cursor: pointer;
  }
</style>
