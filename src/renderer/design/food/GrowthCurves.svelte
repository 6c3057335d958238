<!-- A fungus's growth rate against humidity and against temperature, with this world marked. -->
<script lang="ts">
  import { range } from 'd3-array';
  import { scaleLinear } from 'd3-scale';
  import { fungalRate } from '../../../engine/model/fungi.ts';
  import { checkFungus, hasErrors } from '../../../params/index.ts';
  import type { Member } from '../form/cast.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import Preview from '../form/Preview.svelte';
  import { runWeather, varies } from '../form/run-weather.ts';
  import { sizeOf } from '../form/setting.ts';
  import { atTemperature, worldGuide } from '../form/weather-marks.ts';
  import type { ChartSpec, Series } from '../../figures/charts/chart-spec.ts';
  import { formatNumber } from '../../../analysis/format.ts';
  import { fixedSeed, moistureBlobs } from '../world/layers.ts';

  let { member }: { member: Member } = $props();

  const { fungus, problems } = $derived(checkFungus(member.node));
  const { celsius, wetness } = $derived(runWeather(editor.document));
  const temperature = $derived(celsius.mean);
  const isSound = $derived(
    !hasErrors(problems.filter(({ path }) => path[0] !== 'patches')) && Number.isFinite(temperature),
  );

  /** The humidity at the centre of each patch, at the run's mean wetness. */
  const humidities = $derived.by(() => {
    const { dimensions, moisture } = editor.document.world.soil;
    const size = sizeOf(dimensions);
    return [
      ...new Set(
        (size ? moistureBlobs(moisture.patches, size, fixedSeed(editor.document)) : []).map(
          ({ amplitude }) => amplitude * wetness.mean,
        ),
      ),
    ].filter((humidity) => humidity > 0);
  });
  const optimum = $derived((fungus.humidity.min + fungus.humidity.max) / 2);
  const nearest = $derived(humidities.toSorted((a, b) => Math.abs(a - optimum) - Math.abs(b - optimum)).at(0));
  const humidity = $derived(nearest ?? optimum);

  const steps = (from: number, to: number): number[] => range(81).map((step) => from + ((to - from) * step) / 80);
  const RATE = { label: 'Growth rate (a day)', fromZero: true, min: 0 };

  /** Widened to round numbers, on which an axis can put its ticks. */
  const rounded = (from: number, to: number): number[] => scaleLinear([from, to], [0, 1]).nice(5).domain();

  function series(curve: number[], marked: number[], rate: (x: number) => number): Series[] {
    return [
      { label: member.title, color: member.color, x: curve, y: curve.map(rate) },
      { label: 'This world', color: 'var(--text)', kind: 'points', x: marked, y: marked.map(rate) },
    ];
  }

  function byHumidity(): ChartSpec {
    const { min, max } = fungus.humidity;
    const painted = humidity / (wetness.mean || 1);
    const reached = { min: painted * wetness.min, max: painted * wetness.max, mean: humidity };
    const [from, to] = rounded(
      Math.min(min - (max - min) / 4, reached.min, ...humidities),
      Math.max(max + (max - min) / 4, reached.max, ...humidities),
    );
    return {
      x: { label: 'Relative humidity (%)' },
      y: { ...RATE, max: rounded(0, 1.25 * fungalRate(fungus, temperature, optimum))[1] || undefined },
      series: series([from, ...steps(min, max), to], humidities, (x) => fungalRate(fungus, temperature, x)),
      guides: nearest === undefined ? [] : [worldGuide(reached)],
    };
  }

  function byTemperature(): ChartSpec {
    const [from, to] = rounded(Math.min(0, celsius.min - 5), Math.max(30, celsius.max + 5));
    const curve = steps(from, to);
    return {
      x: { label: 'Temperature (°C)' },
      y: RATE,
      series: series(curve, [temperature], (x) => fungalRate(fungus, x, humidity)),
      guides: [worldGuide(celsius)],
    };
  }
</script>

<Preview
  title="Growth by humidity"
  subtitle={isSound ? atTemperature(celsius) : undefined}
  source={member.title}
  spec={isSound ? byHumidity() : undefined}
  note="Dots mark the humidity at the centres of this world’s patches{varies(wetness)
    ? ', at the run’s mean wetness'
    : ''}."
/>
<Preview
  title="Growth by temperature"
  subtitle={isSound ? `at ${formatNumber(humidity)}% humidity` : undefined}
  source={member.title}
  spec={isSound ? byTemperature() : undefined}
  note={nearest === undefined
    ? 'This world has no moist patch yet.'
    : `In the patch that suits it best, it grows by ${formatNumber(fungalRate(fungus, temperature, nearest))} of its mass a day${varies(celsius) ? ` ${atTemperature(celsius)}` : ''}.`}
/>
