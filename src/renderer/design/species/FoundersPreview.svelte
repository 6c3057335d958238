<script lang="ts">
  import { sum } from 'd3-array';
  import { founderCounts } from '../../../engine/model/founders.ts';
  import { numberAt } from '../../../params/edits/index.ts';
  import { cast, type Member } from '../form/cast.svelte.ts';
  import Preview from '../form/Preview.svelte';
  import { formatCount } from '../../shared/format.ts';
  import { soundSpecies } from './previews.ts';

  let { member }: { member: Member } = $props();

  const total = $derived(numberAt(cast.animals[0].node, ['ecosystemSize']));
  const counts = $derived.by(() => {
    const species = cast.animals.flatMap(({ node }) => soundSpecies(node) ?? []);
    return species.length === cast.animals.length ? founderCounts(species, total)[member.index] : undefined;
  });
</script>

<Preview
  title="Founders by instar"
  subtitle={counts && `${formatCount(sum(counts))} of the study’s ${formatCount(total)}`}
  source={member.title}
  spec={counts && {
    x: { label: 'Instar', whole: true },
    y: { label: 'Founders', fromZero: true, whole: true },
    series: [
      { label: member.title, color: member.color, kind: 'bars', x: counts.map((_, molts) => molts + 1), y: counts },
    ],
  }}
  note="The study’s founders are shared among all species and instars in proportion to mass to the power −¾, so the small start more numerous."
/>
