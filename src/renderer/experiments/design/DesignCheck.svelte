<!-- The size of a design, and whatever stands in its way. -->
<script lang="ts">
  import type { DesignPreview } from '../../../workbench/api/types.ts';
  import { formatCount, plural } from '../../../analysis/format.ts';

  /** `warnings` is undefined until they have been looked for. */
  const { preview, waiting, warnings }: { preview?: DesignPreview; waiting: string; warnings?: number } = $props();
</script>

<div class="check" role="status">
  {#if preview}
    <p>
      <strong>{plural(preview.runs, 'run')}</strong>
      {#if preview.treatments > 0}
        <span class="muted">
          {plural(preview.treatments, 'treatment')} × {plural(preview.runs / preview.treatments, 'replicate')}
        </span>
      {/if}
    </p>
    {#each preview.problems.filter(({ factor }) => factor === undefined) as { message }, index (index)}
      <p class="problem small">{message}</p>
    {/each}
    {#if preview.invalidTreatments > 0}
      <p class="problem">
        {formatCount(preview.invalidTreatments)} of the {plural(preview.treatments, 'treatment')} cannot run:
      </p>
      <ul class="small">
        {#each preview.invalid as { values, message }, index (index)}<li><b>{values}.</b> {message}</li>{/each}
      </ul>
    {:else if preview.problems.length === 0}
      <p class="muted small">
        Every treatment can run{warnings ? `, but see the ${warnings > 1 ? 'warnings' : 'warning'} under Factors` : ''}.
        {warnings === undefined
          ? 'Looking for warnings…'
          : 'The time and disk needed are shown once the first run has finished.'}
      </p>
    {/if}
  {:else}
    <p class="muted">{waiting}</p>
  {/if}
</div>

<style>
  .check {
    display: grid;
    gap: 4px;
    overflow-wrap: anywhere;
  }
  strong {
    margin-right: 6px;
    font-size: 20px;
  }
  ul {
    display: grid;
    gap: 4px;
    margin: 0;
    padding-left: 16px;
  }
</style>
