<!-- What an adult can eat and must burn, and how long an egg takes, from cold to heat. -->
<script lang="ts">
  import { range } from 'd3-array';
  import type { ChartSpec, Series } from '../../figures/charts/chart-spec.ts';
  import { formatNumber } from '../../../analysis/format.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import type { Member } from '../form/cast.svelte.ts';
  import Preview from '../form/Preview.svelte';
  import { runWeather } from '../form/run-weather.ts';
  import { settingOf } from '../form/setting.ts';
  import { atTemperature, worldGuide } from '../form/weather-marks.ts';
  import { type LifeAtTemperature, lifeAt, soundSpecies } from './previews.ts';

  let { member }: { member: Member } = $props();

  const species = $derived(soundSpecies(member.node));
  const { celsius } = $derived(runWeather(editor.document));
  const { constants } = $derived(settingOf(editor.document));
  const here = $derived(
    species && Number.isFinite(celsius.mean) ? lifeAt(species, { constants, temperature: celsius.mean }) : undefined,
  );

  type Line = [measure: keyof LifeAtTemperature, look: Omit<Series, 'x' | 'y'>];

  function chart(label: string, lines: Line[]): ChartSpec | undefined {
    if (!species || !here) return undefined;
    const from = 5 * Math.floor(Math.min(0, celsius.min, species.coldLimit ?? 0) / 5);
    const to = 5 * Math.ceil(Math.max(30, celsius.max, species.heatLimit ?? species.heatOptimum ?? 0) / 5);
    const x = range(4 * from, 4 * to + 1).map((quarters) => quarters / 4);
    const lives = x.map((temperature) => lifeAt(species, { constants, temperature }));
    return {
      x: { label: 'Temperature (°C)' },
      y: { label, fromZero: true },
      series: lines.map(([measure, look]) => ({ ...look, x, y: lives.map((life) => life?.[measure] ?? null) })),
      guides: [worldGuide(celsius)],
    };
  }

  const hatching = (days: number | undefined): string =>
    days === undefined ? 'no egg hatches' : `${formatNumber(days)} days`;
</script>

<Preview
  title="An adult’s day by temperature"
  source={member.title}
  spec={chart('mg a day', [
    ['appetite', { label: 'Can eat, when hungry', color: member.color }],
    ['restingCost', { label: 'Burns, at rest', color: 'var(--text)', dashed: true }],
  ])}
  legend
/>
<Preview
  title="Days in the egg"
  subtitle={here && `${hatching(here.daysInEgg)} ${atTemperature(celsius)}`}
  source={member.title}
  spec={chart('Days', [['daysInEgg', { label: member.title, color: member.color }]])}
  note="In the middle of every trait range. A curve ends where heat kills, or where cold stops the egg."
/>
