<script lang="ts">
  import type { ExperimentOutline } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import { describeSchedule } from '../../../write-up/schedule.ts';
  import Figure from '../../figures/Figure.svelte';
  import { runs } from '../../state/runs.svelte.ts';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import WholeNumberField from '../../shared/fields/WholeNumberField.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { formatCount, plural } from '../../../analysis/format.ts';
  import { runId, view } from '../view.svelte.ts';
  import { effectChart } from './effect-chart.ts';
  import { effectSetting } from './effect-setting.ts';
  import EffectTable from './EffectTable.svelte';
  import FactorControls from './FactorControls.svelte';
  import { ANY, daysOf, measureChoiceOf, MEASURES } from '../../../analysis/experiments/responses.ts';
  import RankingView from './RankingView.svelte';
  import { followTimeline } from './treatment-timeline.svelte.ts';

  const { outline, done }: { outline: ExperimentOutline; done: number } = $props();

  const plot = $derived(view.plot);
  const { asks, definition } = $derived(measureChoiceOf(plot));
  const { kind } = $derived(outline.design);
  const timeline = followTimeline(() => outline);
  const events = $derived(timeline.answer?.marks ?? []);
  /** A setback needs an event, and a control that differs in one factor alone. */
  const hasSetbacks = $derived(events.length > 0 && outline.factors.length > 0 && kind === 'factorial');
  const groups = $derived([
    ...Map.groupBy(
      MEASURES.filter((one) => hasSetbacks || !one.asks.includes('event')),
      ({ group }) => group,
    ),
  ]);
  const { split, grouping, control, response } = $derived(effectSetting(outline, plot, events));
  const species = $derived(outline.species.map((label, value) => ({ label, value })));
  const days = $derived(daysOf(plot, outline));
  const query = new Query(
    () => (kind === 'screening' ? undefined : { ...response, done }),
    ({ measure }) => api.experiments.measure(outline.name, measure),
  );

  function setDay(end: 'from' | 'to', day: number): void {
    plot.days =
      end === 'from' ? { from: day, to: Math.max(day, days.to) } : { from: Math.min(day, days.from), to: day };
  }
</script>

<div class="row controls">
  <label class="muted small">
    Show
    <select bind:value={plot.measure}>
      {#each groups as [group, members] (group)}
        <optgroup label={group}>
          {#each members as { id, label } (id)}<option value={id}>{label}</option>{/each}
        </optgroup>
      {/each}
    </select>
  </label>
  {#if asks.includes('window')}
    <Choice
      label="Over"
      options={[
        { value: 'whole', label: 'the whole run' },
        { value: 'end', label: 'its last tenth' },
      ]}
      bind:value={plot.window}
    />
  {:else if asks.includes('one species')}
    <Choice
      label="Species"
      options={species}
      bind:value={() => Math.max(0, plot.species), (index) => (plot.species = index)}
    />
  {:else if asks.includes('species')}
    <Choice label="Species" options={[{ value: ANY, label: 'all' }, ...species]} bind:value={plot.species} />
  {/if}
  {#if asks.includes('days')}
    <span class="muted small">
      Days
      <WholeNumberField
        label="First day"
        value={days.from}
        min={0}
        max={outline.lastDay}
        onchange={(day) => setDay('from', day)}
      />
      to
      <WholeNumberField
        label="Last day"
        value={days.to}
        min={0}
        max={outline.lastDay}
        onchange={(day) => setDay('to', day)}
      />
    </span>
  {:else if asks.includes('event')}
    <Choice
      label="Event"
      options={events.map((mark, value) => ({ value, label: `${mark.label}, ${describeSchedule(mark)}` }))}
      bind:value={plot.event}
    />
  {/if}
  {#if kind !== 'screening'}
    {#if outline.factors.length > 1}
      <Choice
        label="Against"
        options={outline.factors.map(({ label }, value) => ({ label, value }))}
        bind:value={() => plot.across, (across) => Object.assign(plot, { across, control: undefined })}
      />
    {/if}
    <FactorControls {outline} across={plot.across} {split} onsplit={(factor) => (plot.split = factor)} />
  {/if}
</div>

{#if kind === 'screening'}
  <RankingView {outline} {response} {done} />
{:else}
  <Answered {query}>
    {#snippet children(measured, question)}
      {@const chart = effectChart(outline, plot.across, grouping, question, measured)}
      {@const lacking = question.done - measured.runs.length}
      {@const marks = measured.censored?.length ? [`Triangles: ${question.censoredAs?.toLowerCase()}`] : []}
      <div class="effects">
        <Figure
          title={question.label}
          subtitle={['Runs as points, means with 95% intervals', ...marks, ...grouping.notes].join('. ')}
          source={outline.name}
          table={() => chart.table}
        >
          <Chart
            spec={chart.spec}
            description="{question.label} against {chart.spec.x.label || 'no factor'}, in {plural(
              measured.runs.length,
              'run',
            )}"
            onpick={(series, point) =>
              chart.runs[series][point] && runs.show(runId(outline.name, chart.runs[series][point]))}
          />
        </Figure>
        <EffectTable {outline} {grouping} response={question} {measured} {control} />
      </div>
      <p class="muted small">
        {definition}
        {#if lacking > 0}<b>{formatCount(lacking)} of the {plural(question.done, 'finished run')} had no value.</b>{/if}
        Click a point to open its run.
      </p>
    {/snippet}
  </Answered>
{/if}

<style>
  select {
    max-width: 220px;
    min-height: 26px;
    margin-left: 3px;
    padding-block: 1px;
    color: var(--text);
  }
  .controls :global(input[inputmode]) {
    min-height: 26px;
    padding-block: 1px;
    color: var(--text);
  }
  .effects {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 4fr);
    gap: 10px;
    min-height: 0;
  }
</style>
