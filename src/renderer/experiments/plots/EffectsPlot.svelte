<!-- A response against a factor. A response to an event can also be shown by day. -->
<script lang="ts">
  import type { Effects } from '../../../analysis/experiments/effects.ts';
  import { plural } from '../../../analysis/format.ts';
  import Chart from '../../figures/charts/Chart.svelte';
  import Figure from '../../figures/Figure.svelte';
  import Answered from '../../shared/Answered.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { api } from '../../state/api.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { runId, view } from '../view.svelte.ts';
  import { effectChart } from './effect-chart.ts';
  import { eventCaption, eventChart, runsToDraw } from './event-chart.ts';

  const { effects }: { effects: Effects } = $props();

  const { label, setting } = $derived(effects.response);
  const { name } = $derived(setting.outline);
  const isByDay = $derived(setting.event !== undefined && view.plot.byDay);
  const query = new Query(
    () => (isByDay ? { shown: effects, ...runsToDraw(effects) } : undefined),
    ({ shown, runs }) => api.experiments.eventCourses(name, shown.response.query, runs),
  );
</script>

{#if isByDay}
  <Answered {query}>
    {#snippet children(courses, { shown, all })}
      <Figure title={shown.response.label} subtitle={eventCaption(courses.length, all)} source={name}>
        <Chart
          spec={eventChart(shown, courses)}
          description="{plural(courses.length, 'run')} by day, with the fall and the recovery"
        />
      </Figure>
    {/snippet}
  </Answered>
{:else}
  {@const chart = effectChart(effects)}
  <Figure title={label} subtitle={chart.caption} source={name} table={() => chart.table}>
    <Chart
      spec={chart.spec}
      description="{label} against {chart.spec.x.label || 'no factor'}, in {plural(chart.runs.flat().length, 'run')}"
      onpick={(series, point) => chart.runs[series][point] && runs.show(runId(name, chart.runs[series][point]))}
    />
  </Figure>
{/if}
