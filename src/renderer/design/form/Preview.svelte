<!-- A chart of what some parameters come to. Without a spec, it says that they are in error. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ChartSpec } from '../../figures/charts/chart-spec.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';

  interface Props {
    title: string;
    subtitle?: string;
    source: string;
    spec: ChartSpec | undefined;
    note?: string;
    /** Why there is no spec, if not for an error. */
    absence?: string;
    legend?: boolean;
    /** Placed above the chart. */
    children?: Snippet;
  }
  let { title, subtitle, source, spec, note, absence, legend = false, children }: Props = $props();
</script>

<div class="preview">
  <Figure {title} {subtitle} {source}>
    <div class="inside">
      {#if children}<div data-screen-only>{@render children()}</div>{/if}
      {#if spec}
        <div class="chart"><Chart {spec} description={[title, subtitle].filter(Boolean).join(', ')} {legend} /></div>
        {#if note}<p data-screen-only class="muted small">{note}</p>{/if}
      {:else}
        <p class="waiting muted">{absence ?? 'This is drawn once the values that it needs have no errors.'}</p>
      {/if}
    </div>
  </Figure>
</div>

<style>
  .preview {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 200px;
  }
  .inside {
    display: flex;
    flex-direction: column;
    gap: 4px;
    height: 100%;
  }
  .chart {
    flex: 1;
    min-height: 0;
  }
  .waiting {
    margin: auto;
    text-align: center;
  }
</style>
