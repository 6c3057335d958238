<script lang="ts">
  import { type TraitKey, TRAITS } from '../../../params/index.ts';
  import { api } from '../../state/api.svelte.ts';
  import { chartTable } from '../../figures/charts/chart-spec.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { type ColoredNode, OLDER_RUN, type RunResults } from '../run-results.ts';
  import { causesChart } from './causes-chart.ts';

  const { run, node, trait }: { run: RunResults; node: ColoredNode; trait: TraitKey } = $props();

  const MOST_LINES = 6;
  const query = new Query(
    () => ({ node, trait }),
    ({ node, trait }) => api.results.traitCauses(run.id, node.id, trait),
  );
</script>

<Answered {query}>
  {#snippet children(answer, { node, trait })}
    <Figure
      title="What moved it"
      subtitle="{node.name}, {TRAITS[trait].label}: added up from day {answer?.days[0] ?? 0}"
      source={run.name}
      table={answer ? () => chartTable(causesChart(run, trait, answer, Infinity)) : undefined}
    >
      {#if !answer}
        <EmptyState {...OLDER_RUN} />
      {:else}
        <div class="causes">
          <Chart
            spec={causesChart(run, trait, answer, MOST_LINES)}
            description="The causes of change of {TRAITS[trait].label} in {node.name}"
          />
          <p data-screen-only class="muted small">
            Births mix selection on fecundity with inheritance. In a small population, the parts are mostly drift.
          </p>
        </div>
      {/if}
    </Figure>
  {/snippet}
</Answered>

<style>
  .causes {
    display: grid;
    grid-template-rows: minmax(0, 1fr) auto;
    height: 100%;
  }
</style>
