<!-- The lists as they would be stored, with their interpolated days marked. -->
<script lang="ts">
  import { ticks } from 'd3-array';
  import { isoDate, lengthOf, type Series } from '../../../../tables/dated/index.ts';
  import { daysIn, describeStretch, filledStretches, type Weather } from '../../../../params/edits/logged-weather.ts';
  import type { ChartSpec } from '../../../figures/charts/chart-spec.ts';
  import Chart from '../../../figures/charts/Chart.svelte';
  import { formatNumber, plural } from '../../../../analysis/format.ts';

  const { weather }: { weather: Weather } = $props();

  const MOST_DAYS_WITH_POINTS = 60;

  const days = $derived(lengthOf(weather.stretch));
  const filled = $derived(filledStretches(weather));
  const dayOfRun = (day: number): number => day - weather.stretch.first + 1;
  const summary = $derived.by(() => {
    const mean = weather.temperatures.values.reduce((sum, value) => sum + value) / days;
    return [
      `${plural(days, 'day')}, ${describeStretch(weather.stretch)}`,
      `mean ${formatNumber(mean)} °C`,
      filled.length > 0 && `${plural(daysIn(filled), 'day')} interpolated (shaded)`,
      weather.wetness?.clamped && `wetness held to 0–2 on ${plural(weather.wetness.clamped, 'day')}`,
    ]
      .filter(Boolean)
      .join(' · ');
  });

  function specOf({ values }: Series, label: string): ChartSpec {
    const dates = values.map((_, index) => weather.stretch.first + index);
    const dated = ticks(0, days - 1, 5).filter(Number.isInteger);
    const kind = days > MOST_DAYS_WITH_POINTS ? 'line' : 'line-points';
    return {
      x: { label: '', ticks: dated.map((index) => ({ value: index + 1, label: isoDate(dates[index]) })) },
      y: { label },
      series: [
        {
          label: 'Daily mean',
          color: 'var(--accent)',
          kind,
          x: dates.map(dayOfRun),
          y: values,
          notes: dates.map(isoDate),
        },
      ],
      guides: filled.map(({ first, last }) => ({ axis: 'x', value: dayOfRun(first) - 0.5, to: dayOfRun(last) + 0.5 })),
    };
  }
</script>

<div class="plots">
  <p class="small">{summary}</p>
  <div><Chart spec={specOf(weather.temperatures, '°C')} description="Daily mean temperature" /></div>
  {#if weather.wetness}
    <div><Chart spec={specOf(weather.wetness, 'Wetness')} description="Daily wetness" /></div>
  {/if}
</div>

<style>
  .plots {
    display: flex;
    flex-direction: column;
    gap: 4px;
  }
  .plots div {
    flex: 1;
    min-height: 0;
  }
</style>
