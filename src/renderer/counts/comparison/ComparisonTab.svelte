<script lang="ts">
  import {
    commonArea,
    comparePoints,
    comparisonSentences,
    comparisonTable,
  } from '../../../analysis/counts/comparison.ts';
  import { nameOfCounted } from '../../../analysis/fitting/points.ts';
  import type { CountsRecord } from '../../../workbench/api/types.ts';
  import { cast } from '../../design/form/cast.svelte.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import { declareSpecies } from '../../figures/figure-content.ts';
  import Figure from '../../figures/Figure.svelte';
  import Choice from '../../shared/Choice.svelte';
  import Notes from '../../shared/Notes.svelte';
  import { counts } from '../../state/counts.svelte.ts';
  import { describeAlike } from '../treatments/factor-columns.ts';
  import { oneToOneChart, panelCharts, panelUnit, SCALES, simulatedLine } from './comparison-charts.ts';
  import { countedColors } from './counted-colors.ts';
  import CountedKey from './CountedKey.svelte';
  import { pagesOf, PANELS_ON_A_PAGE } from './pages.ts';
  import { SEEDS, simulation } from './simulation.svelte.ts';
  import TreatmentPanels from './TreatmentPanels.svelte';

  const { record }: { record: CountsRecord } = $props();

  let wanted = $state<string | null>(null);
  let [log, page] = $state([true, 0]);

  const { runs, progress } = $derived(simulation);
  const compared = $derived(comparePoints(counts.points, runs ?? new Map()));
  const subjects = $derived(Map.groupBy(compared, nameOfCounted));
  const shown = $derived(subjects.get(wanted ?? '') ?? compared);
  declareSpecies(() => cast.animals.map(({ name }) => name));

  const look = $derived({
    colorOf: countedColors(compared),
    area: commonArea(compared),
    log,
  });
  const charts = $derived(panelCharts(shown, look, (point) => simulatedLine(point, runs, look)));
  const treatments = $derived(record.treatments.map(({ name }) => name).filter((name) => charts.has(name)));
  const pages = $derived(pagesOf(treatments.length));
  const onPage = $derived(treatments.slice(page < treatments.length ? page : 0).slice(0, PANELS_ON_A_PAGE));

  const warnings = $derived([
    ...(simulation.isOutdated
      ? ['The study or the treatments have changed since these runs. Simulate them again.']
      : []),
    ...(runs ? describeAlike(record.treatments).slice(0, 1) : []),
  ]);
  const table = (): ReturnType<typeof comparisonTable> => comparisonTable(shown);
</script>

{#if progress}
  <label class="progress small muted">
    {progress.done} of {progress.total} runs are done <progress value={progress.done} max={progress.total}></progress>
  </label>
{/if}
{#if simulation.problem}<p class="problem" role="alert">{simulation.problem}</p>{/if}
{#if warnings.length > 0}<Notes problems={warnings.map((message) => ({ severity: 'warning', message }))} />{/if}
<div class="comparison" class:simulated={runs}>
  <Figure title={runs ? 'Counted and simulated' : 'Your counts'} subtitle={panelUnit(look)} shape={0.75} {table}>
    {#snippet controls()}
      {#if pages.length > 1}<Choice label="Treatments" options={pages} bind:value={page} />{/if}
      {#if subjects.size > 1}
        <Choice
          label="Species"
          bare
          options={[
            { value: null, label: 'All species' },
            ...[...subjects.keys()].map((name) => ({ value: name, label: name })),
          ]}
          bind:value={wanted}
        />
      {/if}
      <Choice label="Scale" bare options={SCALES} bind:value={log} />
    {/snippet}
    <TreatmentPanels treatments={onPage} {charts} columns={Math.ceil(Math.sqrt(onPage.length))} />
  </Figure>
  {#if runs}
    <div class="side">
      <Figure title="Simulated against counted" shape={1} {table}>
        <Chart
          spec={oneToOneChart(shown, look)}
          legend="export"
          description="The mean of the runs against the mean count, for each treatment and day"
        />
      </Figure>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (It scrolls, so the keyboard must be able to reach it.) -->
      <section class="card small" aria-label="In words" tabindex="0">
        {#each comparisonSentences(shown) as { name, sentence } (name)}<p><b>{name}:</b> {sentence}</p>{/each}
      </section>
    </div>
  {/if}
</div>
<p class="muted small">
  <CountedKey points={shown} among={compared} />
  Points are the means of your counts, with 95% intervals where there are at least three.
  {#if runs}Lines are the means of {SEEDS.length} runs, and bands reach from the lowest run to the highest.{/if}
</p>

<style>
  .comparison {
    display: grid;
    flex: 1;
    grid-template: minmax(min-content, 1fr) / minmax(0, 1fr);
    gap: 10px;
  }
  .simulated {
    grid-template-columns: minmax(0, 1fr) 340px;
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: 10px;
  }
  .side > :global(figure) {
    flex: 1 0 240px;
  }
  section {
    display: grid;
    gap: 6px;
    max-height: 210px;
    padding: 10px 12px;
    overflow: auto;
  }
  .progress {
    display: flex;
    align-items: center;
    gap: 12px;
    white-space: nowrap;
  }
</style>
