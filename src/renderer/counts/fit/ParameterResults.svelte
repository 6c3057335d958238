<script lang="ts">
  import { parametersTable } from '../../../analysis/fitting/tables.ts';
  import { estimatesInWords } from '../../../analysis/fitting/verdicts.ts';
  import type { FitResult } from '../../../workbench/api/types.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import Panels from '../../figures/Panels.svelte';
  import TableCard from '../../shared/TableCard.svelte';
  import * as charts from './parameter-charts.ts';

  const { name, result }: { name: string; result: FitResult } = $props();

  const COLUMNS = 3;
  const { header, rows } = $derived(estimatesInWords(result));
</script>

{#snippet figure(title: string, subtitle: string, panels: charts.TitledChart[], rowHeight: number)}
  {@const rowCount = Math.ceil(panels.length / COLUMNS)}
  <div style:height="{70 + rowHeight * rowCount}px">
    <Figure {title} {subtitle} source={name} shape={0.1 + 0.3 * rowCount}>
      <Panels titles={panels.map((panel) => panel.title)} columns={Math.min(COLUMNS, panels.length)}>
        {#snippet panel(index)}
          <Chart spec={panels[index].spec} legend={false} description="{title}: {panels[index].title}" />
        {/snippet}
      </Panels>
    </Figure>
  </div>
{/snippet}

{#if result.isFinal}
  <TableCard title="Fitted values" source={name} table={() => parametersTable(result)}>
    <table>
      <thead>
        <tr>
          {#each header as cell (cell)}<th scope="col">{cell}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as [label, ...cells], row (row)}
          <tr>
            <th scope="row">{label}</th>
            {#each cells as cell, column (column)}<td class:caution={column === cells.length - 1}>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </TableCard>
{:else}
  <p class="muted small">The fit has not finished, so these ranges will still change.</p>
{/if}
{@render figure(charts.RANGES_TITLE, charts.RANGES_CAPTION, charts.rangeCharts(result), 180)}
{#if result.checks.some(({ kind }) => kind === 'trade-off')}
  {@render figure(charts.PAIRS_TITLE, charts.PAIRS_CAPTION, charts.pairCharts(result), 280)}
{/if}

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  td {
    white-space: nowrap;
  }
  table .caution {
    color: var(--warning);
    white-space: normal;
  }
</style>
