<script lang="ts">
  import {
    commonArea,
    comparePoints,
    comparisonSentences,
    comparisonTable,
  } from '../../../analysis/counts/comparison.ts';
  import { nameOfCounted, type Point } from '../../../analysis/fitting/points.ts';
  import { speciesIn } from '../../../tables/counts/count.ts';
  import type { CountsRecord } from '../../../workbench/api/types.ts';
  import { cast } from '../../design/form/cast.svelte.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import { declareSpecies } from '../../figures/figure-content.ts';
  import Figure from '../../figures/Figure.svelte';
  import Panels from '../../figures/Panels.svelte';
  import Choice from '../../shared/Choice.svelte';
  import Notes from '../../shared/Notes.svelte';
  import { counts, treatmentLabel } from '../../state/counts.svelte.ts';
  import { describeAlike } from '../treatments/factor-columns.ts';
  import { oneToOneChart, panelCharts, panelUnit } from './comparison-charts.ts';
  import { SEEDS, simulation } from './simulation.svelte.ts';

  const { record }: { record: CountsRecord } = $props();

  const PANELS_ON_A_PAGE = 9;
  const SCALES = [
    { value: true, label: 'Log' },
    { value: false, label: 'Linear' },
  ];
  const OTHER_COLORS = ['var(--text)', 'var(--cool)', 'var(--warm)', 'var(--accent)', 'var(--muted)'];
  let wanted = $state<string | null>(null);
  let [log, page] = $state([true, 0]);

  const { runs, progress } = $derived(simulation);
  const compared = $derived(comparePoints(counts.points, runs ?? new Map()));
  const subjects = $derived(Map.groupBy(compared, nameOfCounted));
  const shown = $derived(subjects.get(wanted ?? '') ?? compared);
  const species = $derived(cast.animals.map(({ name }) => name));
  declareSpecies(() => species);

  /** A species has its own colour. Its further stages, and sums of species, get others. */
  const colors = $derived.by(() => {
    const own = [...subjects.values()].map(([first]) =>
      speciesIn(first.species, species).length === 1
        ? cast.animals.find(({ name }) => name === first.species)?.color
        : undefined,
    );
    let others = 0;
    return new Map(
      [...subjects.keys()].map((name, index) => [
        name,
        own[index] && own.indexOf(own[index]) === index ? own[index] : OTHER_COLORS[others++ % OTHER_COLORS.length],
      ]),
    );
  });
  const look = $derived({
    colorOf: (point: Point) => colors.get(nameOfCounted(point))!,
    area: commonArea(compared),
    log,
  });
  const charts = $derived(panelCharts(shown, runs, look));
  const treatments = $derived(record.treatments.map(({ name }) => name).filter((name) => charts.has(name)));
  const pages = $derived(
    treatments.flatMap((_, first) =>
      first % PANELS_ON_A_PAGE === 0
        ? {
            value: first,
            label: `${first + 1} to ${Math.min(first + PANELS_ON_A_PAGE, treatments.length)} of ${treatments.length}`,
          }
        : [],
    ),
  );
  const onPage = $derived(treatments.slice(page < treatments.length ? page : 0).slice(0, PANELS_ON_A_PAGE));
  const keys = $derived([...new Set(shown.map(nameOfCounted))].map((label) => ({ label, color: colors.get(label)! })));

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
    <Panels titles={onPage.map(treatmentLabel)} columns={Math.ceil(Math.sqrt(onPage.length))}>
      {#snippet panel(index)}
        <Chart
          spec={charts.get(onPage[index])!}
          legend={false}
          description="The counts of {treatmentLabel(onPage[index])} by day"
        />
      {/snippet}
    </Panels>
  </Figure>
  {#if runs}
    <div class="side">
      <Figure title="Simulated against counted" shape={1} {table}>
        <Chart
          spec={oneToOneChart(shown, look)}
          legend={false}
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
  {#each keys as { label, color } (label)}<b class="key"><i style:background={color}></i> {label}</b>{/each}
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
  .key {
    margin-right: 12px;
    color: var(--text);
    font-weight: 500;
  }
  i {
    display: inline-block;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
  .progress {
    display: flex;
    align-items: center;
    gap: 12px;
    white-space: nowrap;
  }
</style>
