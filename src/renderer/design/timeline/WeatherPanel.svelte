<!-- The temperature or the wetness of the days in view, with its own axis. -->
<script lang="ts">
  import { type ScaleLinear, scaleLinear } from 'd3-scale';
  import type { Weather } from '../../../params/index.ts';
  import { formatTick, textWidth } from '../../figures/paint.ts';
  import { spanOf, traceOf, WEATHER_LOOKS, type WeatherKind } from '../../figures/charts/weather-traces.ts';
  import { type Limit, limitLabels } from './limits.ts';

  interface Props {
    kind: WeatherKind;
    weather: Weather;
    x: ScaleLinear<number, number>;
    top: number;
    height: number;
    limits?: Limit[];
    speciesCount?: number;
  }
  let { kind, weather, x, top, height, limits = [], speciesCount = 0 }: Props = $props();

  const LABEL_HEIGHT = 13;
  const { title, color } = $derived(WEATHER_LOOKS[kind]);
  const [left, right] = $derived(x.range());
  const [from, to] = $derived(x.domain());
  const trace = $derived(traceOf(weather, kind, from, to, Math.max(1, right - left)));
  const tickCount = $derived(Math.max(2, height / 36));
  const y = $derived(
    scaleLinear(spanOf(kind, [...trace.map(([, value]) => value), ...limits.map(({ celsius }) => celsius)]), [
      top + height,
      top + (limits.length > 0 ? LABEL_HEIGHT : 0),
    ]).nice(tickCount),
  );
  const line = $derived(trace.map(([day, value]) => `${x(day).toFixed(1)},${y(value).toFixed(1)}`).join(' '));
  const lines = $derived(new Map(limits.map((limit) => [`${limit.key} ${limit.celsius}`, limit])));
  const labels = $derived(
    limitLabels(limits, LABEL_HEIGHT / (y(0) - y(1)), speciesCount, (text) => textWidth(text, 11) < right - left - 8),
  );
</script>

<g font-size="11" fill="var(--muted)">
  <text transform="translate(11 {top + height / 2}) rotate(-90)" text-anchor="middle" font-size="12" fill={color}>
    {title}
  </text>
  {#each y.ticks(tickCount) as tick (tick)}
    <path d="M{left} {y(tick)}H{right}" stroke="var(--line)" stroke-opacity="0.6" />
    <text x={left - 6} y={y(tick) + 4} text-anchor="end">{formatTick(tick)}</text>
  {/each}
  <polyline
    points={line}
    fill="none"
    stroke={color}
    stroke-width={trace.length > right - left ? 1 : 1.75}
    stroke-linejoin="round"
  />
  {#each lines as [id, { key, celsius }] (id)}
    <path
      d="M{left} {y(celsius)}H{right}"
      stroke={key === 'heatLimit' ? 'var(--error)' : 'var(--cool)'}
      stroke-dasharray="5 4"
    />
  {/each}
  {#each labels as { key, celsius, text }, index (index)}
    <text
      x={key === 'heatLimit' ? left + 4 : right - 4}
      y={y(celsius) - 4}
      text-anchor={key === 'heatLimit' ? 'start' : 'end'}
      fill="var(--text)"
      stroke="var(--surface)"
      stroke-width="3"
      paint-order="stroke"
    >
      {text}
    </text>
  {/each}
</g>
