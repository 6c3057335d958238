<!-- A fungus's growth rate against humidity and against temperature, with this world marked. -->
<script lang="ts">
  import { range } from 'd3-array';
  import { scaleLinear } from 'd3-scale';
  import { fungalRate } from '../../../engine/model/fungi.ts';
  import { checkFungus, hasErrors } from '../../../params/index.ts';
  import type { Member } from '../form/cast.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import Preview from '../form/Preview.svelte';
  import { settingOf, sizeOf } from '../form/setting.ts';
  import type { ChartSpec, Series } from '../../figures/chart-spec.ts';
  import { formatNumber } from '../../shared/format.ts';
  import { fixedSeed, moistureBlobs } from '../world/layers.ts';

  let { member }: { member: Member } = $props();

  const { fungus, problems } = $derived(checkFungus(member.node));
  const { temperature } = $derived(settingOf(editor.document));
  const isSound = $derived(
    !hasErrors(problems.filter(({ path }) => path[0] !== 'patches')) && Math.abs(temperature) <= 100,
  );

  /** The humidity at the centre of each patch. */
  const humidities = $derived.by(() => {
    const { dimensions, moisture } = editor.document.world.soil;
    const size = sizeOf(dimensions);
    return [
      ...new Set(
        (size ? moistureBlobs(moisture.patches, size, fixedSeed(editor.document)) : []).map(
          ({ amplitude }) => amplitude,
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
    const [from, to] = rounded(
      Math.min(min - (max - min) / 4, ...humidities),
      Math.max(max + (max - min) / 4, ...humidities),
    );
    return {
      x: { label: 'Relative humidity (%)' },
      y: { ...RATE, max: rounded(0, 1.25 * fungalRate(fungus, temperature, optimum))[1] || undefined },
      series: series([from, ...steps(min, max), to], humidities, (x) => fungalRate(fungus, temperature, x)),
      guides: nearest === undefined ? [] : [{ axis: 'x', value: nearest, label: 'this world' }],
    };
  }

  function byTemperature(): ChartSpec {
    const [from, to] = rounded(Math.min(0, temperature - 5), Math.max(30, temperature + 5));
    const curve = steps(from, to);
    return {
      x: { label: 'Temperature (°C)' },
      y: RATE,
      series: series(curve, [temperature], (x) => fungalRate(fungus, x, humidity)),
      guides: [{ axis: 'x', value: temperature, label: 'this world' }],
    };
  }
</script>

<Preview
  title="Growth by humidity"
  subtitle={isSound ? `at ${formatNumber(temperature)} °C` : undefined}
  source={member.title}
  spec={isSound ? byHumidity() : undefined}
  note="Dots mark the humidity at the centres of this world’s patches."
/>
<Preview
  title="Growth by temperature"
  subtitle={isSound ? `at ${formatNumber(humidity)}% humidity` : undefined}
  source={member.title}
  spec={isSound ? byTemperature() : undefined}
  note={nearest === undefined
    ? 'This world has no moist patch yet.'
    : `In the patch that suits it best, it grows by ${formatNumber(fungalRate(fungus, temperature, nearest))} of its mass a day.`}
/>
