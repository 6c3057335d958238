<!-- The links gained, lost, stronger and weaker from one web to another. -->
<script lang="ts">
  import type { Community } from '../../../../analysis/webs/community.ts';
  import type { Renames } from '../../../../analysis/parameters/list.ts';
  import { aligned, communityTurnover, linkChanges } from '../../../../analysis/webs/difference.ts';
  import Figure from '../../../figures/Figure.svelte';
  import FoodWeb from '../../../figures/webs/FoodWeb.svelte';
  import { formatNumber } from '../../../../analysis/format.ts';
  import { view } from '../../view.svelte.ts';
  import { Grouping, nodeOf } from '../grouping.svelte.ts';
  import GroupMenu from '../GroupMenu.svelte';
  import { thresholdOf, webCaption } from '../web-figures.ts';
  import WebControls from '../WebControls.svelte';
  import { differenceGraph, differenceTable } from './several-webs.ts';

  interface Props {
    /** Both with amounts a day. */
    first: Community;
    second: Community;
    renames?: Renames;
    source: string;
  }
  const { first, second, renames, source }: Props = $props();

  let selected = $state<number | null>(null);
  const grouping = new Grouping();
  const [before, after] = $derived(aligned(first, second, renames));
  const grouped = $derived(grouping.apply(after));
  const graph = $derived(differenceGraph(grouping.apply(before), grouped, view));
  const threshold = $derived(thresholdOf(view.strictness, graph));

  const tally = $derived.by(() => {
    const changes = Map.groupBy(linkChanges(before, after, view.linkMeasure), ({ change }) => change);
    return (['gained', 'lost', 'stronger', 'weaker'] as const)
      .map((one) => `${changes.get(one)?.length ?? 0} ${one}`)
      .join(', ');
  });
  const turnover = $derived(communityTurnover(before, after));
</script>

<WebControls graphs={[graph]} {threshold} usedOnly />
<div class="difference">
  <Figure
    title="Difference web"
    subtitle={webCaption(
      `from A, ${first.title}, to B, ${second.title}; width is the change, and nodes are B’s`,
      graph,
      threshold,
    )}
    {source}
    ongroup={grouping.offerFor(after)}
    table={() => differenceTable(before, after, view.linkMeasure)}
  >
    {#snippet controls()}<GroupMenu {grouping} community={after} />{/snippet}
    <FoodWeb
      {graph}
      arrangement={view.arrangement}
      {threshold}
      bind:selected={() => nodeOf(grouped, selected), (node) => (selected = grouping.choose(after, grouped, node))}
    />
  </Figure>
</div>
<p class="muted small">
  Links between species: {tally}. Link turnover {formatNumber(turnover.linkTurnover)}; rewiring among shared species
  {formatNumber(turnover.rewiring)}. Chance alone also moves links, and more days catch more rare ones.
</p>

<style>
  .difference {
    display: grid;
    flex: 1;
    min-height: 380px;
  }
</style>
