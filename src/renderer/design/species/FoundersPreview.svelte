<script lang="ts">
  import { sum } from 'd3-array';
  import { numberAt } from '../../../params/edits/index.ts';
  import { cast, type Member } from '../form/cast.svelte.ts';
  import Preview from '../form/Preview.svelte';
  import { formatCount } from '../../../analysis/format.ts';
  import { foundersByInstar, soundSpecies } from './previews.ts';

  let { member }: { member: Member } = $props();

  const species = $derived(cast.animals.flatMap(({ node }) => soundSpecies(node) ?? []));
  const all = $derived(
    species.length === cast.animals.length
      ? foundersByInstar(species, numberAt(cast.animals[0].node, ['ecosystemSize']))
      : undefined,
  );
  const counts = $derived(all?.[member.index]);
  const total = $derived(sum(all?.flat() ?? []));
  const stage = $derived(species[member.index]?.founderStage ?? 'mixed');
  const sharing = $derived(
    species[member.index]?.founders === undefined
      ? 'The species with no number of their own share the study’s founders, among them and their instars,'
      : 'Its own founders are shared among its instars',
  );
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
  note={stage === 'mixed'
    ? `${sharing} in proportion to mass to the power −¾, so there are more small animals than large ones.`
    : 'All its founders start at the stage that you chose.'}
/>
