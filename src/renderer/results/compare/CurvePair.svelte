<script lang="ts">
  import type { Counting } from '../../../analysis/census.ts';
  import type { Renames } from '../../../analysis/parameters/list.ts';
  import { TRAITS } from '../../../params/index.ts';
  import { api } from '../../state/api.svelte.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import type { ChartSpec } from '../../figures/charts/chart-spec.ts';
  import { coursesBySpecies, type Overlaid, withCounts } from '../../figures/charts/counts-overlay.ts';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { countingShown } from '../../shared/counting.svelte.ts';
  import CountingChoices from '../../shared/CountingChoices.svelte';
  import CountsChoice from '../../shared/CountsChoice.svelte';
  import { counts } from '../../state/counts.svelte.ts';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { traitOptions } from '../evolution/trait-figures.ts';
  import { firstRecordedDay, type RunResults, surfaceOfRun } from '../run-results.ts';
  import { traitInView, view } from '../view.svelte.ts';
  import { pairSpecies, populationsChart, type SpeciesPair, traitsChart } from './curve-charts.ts';

  const { pair, renames, ofTraits }: { pair: RunResults[]; renames?: Renames; ofTraits: boolean } = $props();

  let wanted = $state<string | null>(null);
  const all = $derived(pairSpecies(pair, renames));
  const one = $derived(all.find(({ name }) => name === wanted) ?? (ofTraits ? all.at(0) : undefined));
  const traits = $derived([...new Set(pair.flatMap((run) => run.traits))]);
  const lastDay = $derived(Math.max(...pair.map((run) => run.lastDay)));
  const shown = $derived(countingShown(pair.every(({ realSize }) => realSize)));

  const query = new Query(
    () => ({ pair, all, one, lastDay, trait: ofTraits && traitInView(traits), counting: shown, log: view.log }),
    async ({ pair, all, one, lastDay, trait, counting, log }) => {
      if (trait && one) {
        const courses = await Promise.all(
          one.nodes.map((node, side) => node && api.results.traitCourse(pair[side].id, node.id, trait)),
        );
        return {
          title: `${TRAITS[trait].label} of ${one.name}, mean ± SD`,
          spec: traitsChart(pair, one, trait, courses, lastDay),
          notes: [],
        };
      }
      const censuses = await Promise.all(pair.map(({ id }) => api.results.census(id, counting.measure)));
      const gaps = censuses.map(firstRecordedDay).flatMap((day, side) => {
        const until = day === undefined ? '' : ` before day ${day}`;
        return day === 0 ? [] : `An earlier version did not record adults and juveniles in ${'AB'[side]}${until}`;
      });
      return {
        title: one ? `Population of ${one.name}` : 'Populations',
        spec: populationsChart(pair, one ? [one] : all, censuses, lastDay, counting, log),
        notes: [...gaps, ...counting.notes],
      };
    },
  );

  function overlaid(spec: ChartSpec, species: SpeciesPair[], counting: Counting): Overlaid {
    const linesOf = (name: string): ChartSpec['series'][number][] =>
      spec.series.filter(({ label }) => species.length === 1 || label === name);
    const plotted = species.map(({ name, color }) => ({ name, color, lines: linesOf(name) }));
    const points = counts.pointsFor(all.map(({ name }) => name));
    const surfaces = pair.map(surfaceOfRun);
    // In worlds of two sizes, one count would need two places on the plot.
    return withCounts(
      spec,
      coursesBySpecies(points, plotted, surfaces[0] === surfaces[1] ? surfaces[0] : undefined),
      counting,
    );
  }
</script>

{#if all.length === 0}
  <EmptyState title="Neither run has animals" />
{:else}
  <div class="row small">
    <Choice
      label="Species"
      options={[
        ...(ofTraits ? [] : [{ value: null, label: 'All' }]),
        ...all.map(({ name }) => ({ value: name, label: name })),
      ]}
      bind:value={() => one?.name ?? null, (name) => (wanted = name)}
    />
    {#if ofTraits}
      <Choice
        label="Trait"
        options={traitOptions(traits)}
        bind:value={() => traitInView(traits), (trait) => (view.trait = trait)}
      />
    {:else}
      <CountingChoices />
      <label class="row"><input type="checkbox" bind:checked={view.log} /> Log scale</label>
    {/if}
  </div>
  <div class="curves">
    <Answered {query}>
      {#snippet children({ title, spec: lines, notes }, asked)}
        {@const { spec, note } = asked.trait
          ? { spec: lines }
          : overlaid(lines, asked.one ? [asked.one] : asked.all, asked.counting)}
        <Figure
          {title}
          subtitle={[`Solid is A, ${pair[0].name}; dashed is B, ${pair[1].name}`, ...notes].join('. ')}
          source="{pair[0].name} and {pair[1].name}"
          timeline={spec.x.timeline}
        >
          <Chart {spec} legend description="{title} in both runs, by day" />
        </Figure>
        {#if note !== undefined}<CountsChoice {note} />{/if}
      {/snippet}
    </Answered>
  </div>
{/if}

<style>
  .curves {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: 6px;
    min-height: 0;
  }
</style>
