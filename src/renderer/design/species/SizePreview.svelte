<script lang="ts">
  import type { Member } from '../form/cast.svelte.ts';
  import Preview from '../form/Preview.svelte';
  import type { Axis, ChartSpec } from '../../figures/charts/chart-spec.ts';
  import { formatNumber } from '../../../analysis/format.ts';
  import { sizesByInstar, soundSpecies } from './previews.ts';

  let { member }: { member: Member } = $props();

  const species = $derived(soundSpecies(member.node));
  const sizes = $derived(species && sizesByInstar(species));

  function chart(measure: 'mass' | 'length', y: Axis): ChartSpec | undefined {
    if (!sizes) return undefined;
    const points = { x: sizes.map(({ instar }) => instar), y: sizes.map((size) => size[measure]) };
    return {
      x: { label: 'Instar', whole: true },
      y,
      series: [{ label: member.title, color: member.color, kind: 'line-points', ...points }],
    };
  }

  const span = (measure: 'mass' | 'length', unit: string): string | undefined =>
    sizes && `${formatNumber(sizes[0][measure])} to ${formatNumber(sizes.at(-1)?.[measure])} ${unit}`;
</script>

<Preview
  title="Mass by instar"
  subtitle={span('mass', 'mg')}
  source={member.title}
  spec={chart('mass', { label: 'Mass (mg)', fromZero: true })}
/>
<Preview
  title="Length by instar"
  subtitle={span('length', 'mm')}
  source={member.title}
  spec={chart('length', { label: 'Length (mm)', fromZero: true })}
  note="Just after a full molt, in the middle of the ranges under Traits."
/>
