<script lang="ts">
  import type { ChartSpec } from '../../figures/charts/chart-spec.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Panels from '../../figures/Panels.svelte';
  import { treatmentLabel } from '../../state/counts.svelte.ts';

  interface Props {
    treatments: string[];
    /** By treatment. */
    charts: Map<string, ChartSpec>;
    columns: number;
  }
  const { treatments, charts, columns }: Props = $props();
</script>

<Panels titles={treatments.map(treatmentLabel)} {columns} sharedLegend>
  {#snippet panel(index)}
    <Chart
      spec={charts.get(treatments[index])!}
      legend="export"
      description="The counts of {treatmentLabel(treatments[index])} by day"
    />
  {/snippet}
</Panels>
