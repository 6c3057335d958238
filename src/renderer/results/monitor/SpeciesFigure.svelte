<!-- The small figure about one species: its deaths, or its size structure. -->
<script lang="ts">
  import { api } from '../../state/api.svelte.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import type { RealSize } from '../../../params/real-size.ts';
  import { OLDER_RUN, type RunResults } from '../run-results.ts';
  import { view } from '../view.svelte.ts';
  import { deathsChart } from './census-charts.ts';
  import { sizeChart, sizeTable } from './size-chart.ts';

  /** With `real`, numbers are per m². */
  const { run, real }: { run: RunResults; real?: RealSize } = $props();

  const SUBJECTS = [
    { value: 'deaths', label: 'Deaths' },
    { value: 'sizes', label: 'Size structure' },
  ] as const;
  const MOST_DAYS_DRAWN = 200;
  let wanted = $state<number | null>(null);

  const ofSizes = $derived(view.ofSpecies === 'sizes' && run.animals.length > 0);
  const node = $derived(wanted ?? (ofSizes ? run.animals[0].id : null));
  const options = $derived([
    ...(ofSizes ? [] : [{ value: null, label: 'All species' }]),
    ...run.animals.map(({ id, name }) => ({ value: id, label: name })),
  ]);

  const query = new Query(
    () => ({ run, node, ofSizes }),
    async ({ run, node, ofSizes }) =>
      ofSizes
        ? { sizes: await api.results.instars(run.id, node!, MOST_DAYS_DRAWN) }
        : { deaths: await api.results.deaths(run.id, node) },
  );
</script>

<Answered {query}>
  {#snippet children({ sizes, deaths }, { node, ofSizes })}
    {@const name = node === null ? '' : run.nodes[node].name}
    <Figure
      title={ofSizes ? 'Size structure' : 'Deaths'}
      subtitle={sizes && sizes.days[0] > 0 ? `${name}; not recorded before day ${sizes.days[0]}` : name}
      source={run.name}
      table={sizes ? async () => sizeTable((await api.results.instars(run.id, node!))!, real) : undefined}
    >
      <div class="inside">
        <div data-screen-only class="row">
          <Choice label="Small figure" bare options={SUBJECTS} bind:value={view.ofSpecies} />
          <Choice label="Species of the small figure" bare {options} bind:value={() => node, (id) => (wanted = id)} />
        </div>
        {#if deaths}
          <Chart spec={deathsChart(deaths, run.timeline, real)} description="Deaths by cause and day" />
        {:else if sizes}
          <Chart spec={sizeChart(run, sizes)} legend description="The share of each instar in {name}, by day" />
        {:else}
          <p class="muted">{OLDER_RUN.title}. {OLDER_RUN.message}</p>
        {/if}
      </div>
    </Figure>
  {/snippet}
</Answered>

<style>
  .inside {
    display: flex;
    flex-direction: column;
    gap: 2px;
    height: 100%;
  }
</style>
