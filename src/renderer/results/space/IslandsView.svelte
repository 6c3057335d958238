<!-- A population on each connected patch of moist soil. -->
<script lang="ts">
  import { api } from '../../state/api.svelte.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { formatCount, plural } from '../../../analysis/format.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import TableCard from '../../shared/TableCard.svelte';
  import { type ColoredNode, OLDER_RUN, type RunResults } from '../run-results.ts';
  import { view } from '../view.svelte.ts';
  import { islandsChart, islandsTable } from './island-figures.ts';

  const { run, animal }: { run: RunResults; animal?: ColoredNode } = $props();

  const query = new Query(
    () => ({ run, animal }),
    ({ run, animal }) => api.results.islands(run.id, animal?.id ?? null),
  );
</script>

<Answered {query}>
  {#snippet children(census, { animal })}
    {#if !census}
      <EmptyState {...OLDER_RUN} />
    {:else if census.islands.length === 0}
      <EmptyState
        title="This world has no islands"
        message="Its moist soil is one connected piece. The Monitor shows its populations."
      />
    {:else}
      {@const [head, ...rows] = islandsTable(census)}
      {@const name = animal?.name ?? 'All animals'}
      <div class="islands">
        <Figure
          title="{name} by island"
          subtitle="× is a local extinction, and ○ a recolonisation"
          source={run.name}
          timeline={run.timeline}
        >
          {#snippet controls()}<label><input type="checkbox" bind:checked={view.log} /> Log scale</label>{/snippet}
          <Chart spec={islandsChart(run, census, view.log)} description="{name} on each island by day" />
        </Figure>
        <TableCard title="Islands" source="{run.name} - {name}" table={() => islandsTable(census)}>
          <table>
            <thead>
              <tr>
                {#each head as heading (heading)}<th>{heading}</th>{/each}
              </tr>
            </thead>
            <tbody>
              {#each rows as row (row[0])}
                <tr>
                  {#each row as cell, column (column)}<td>
                      {typeof cell === 'number' ? formatCount(cell) : cell}
                    </td>{/each}
                </tr>
              {/each}
            </tbody>
          </table>
          <p class="muted">
            {plural(census.crossings, 'crossing')} between islands from day {census.days[0]}. An animal on dry ground
            counts for the island where it last ended a day.
          </p>
        </TableCard>
      </div>
    {/if}
  {/snippet}
</Answered>

<style>
  .islands {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 400px;
    gap: 10px;
    min-height: 360px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  p {
    margin-top: 8px;
  }
</style>
