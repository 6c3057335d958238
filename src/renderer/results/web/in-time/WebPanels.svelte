<!-- Webs of the same species side by side, on one layout and scale. -->
<script lang="ts">
  import { max } from 'd3-array';
  import type { Community } from '../../../../analysis/webs/community.ts';
  import Figure from '../../../figures/Figure.svelte';
  import FoodWeb from '../../../figures/webs/FoodWeb.svelte';
  import { leastWebWidth } from '../../../figures/webs/web-layout.ts';
  import Panels from '../../../figures/Panels.svelte';
  import { view } from '../../view.svelte.ts';
  import { Grouping, nodeOf } from '../grouping.svelte.ts';
  import GroupMenu from '../GroupMenu.svelte';
  import { thresholdOf, webCaption } from '../web-figures.ts';
  import WebControls from '../WebControls.svelte';
  import { panelGraphs, panelsTable } from './several-webs.ts';

  interface Props {
    title: string;
    /** With amounts a day. */
    communities: Community[];
    source: string;
    scope?: string;
  }
  const { title, communities, source, scope = 'means a day, on one scale' }: Props = $props();

  let selected = $state<number | null>(null);
  let hovered = $state<number | null>(null);
  const grouping = new Grouping();
  const grouped = $derived(communities.map((community) => grouping.apply(community)));
  const graphs = $derived(panelGraphs(grouped, view));
  const threshold = $derived(thresholdOf(view.strictness, ...graphs));
  const columns = $derived(graphs.length <= 3 ? graphs.length : Math.ceil(graphs.length / 2));
  const longestRow = $derived(
    max(Map.groupBy(graphs[0].nodes, ({ kind }) => kind).values(), ({ length }) => length) ?? 0,
  );
  const leastWidth = $derived(Math.max(150, leastWebWidth(longestRow)));
  const rows = $derived(Math.ceil(graphs.length / columns));
</script>

<WebControls {graphs} {threshold} usedOnly />
<div class="webs" style:min-height="{220 * rows + 50}px">
  <Figure
    {title}
    subtitle={webCaption(scope, graphs.find(({ links }) => links.some(({ minor }) => minor)) ?? graphs[0], threshold)}
    {source}
    ongroup={grouping.offerFor(communities[0])}
    shape={(0.9 * rows) / Math.max(2, columns)}
    table={() => panelsTable(communities)}
  >
    {#snippet controls()}<GroupMenu {grouping} community={communities[0]} />{/snippet}
    <Panels titles={communities.map((community) => community.title)} {columns} {leastWidth} sharedLegend>
      {#snippet panel(index)}
        <FoodWeb
          graph={graphs[index]}
          arrangement={view.arrangement}
          {threshold}
          panel={index === graphs.length - 1 ? 'last' : 'other'}
          bind:selected={
            () => nodeOf(grouped[0], selected), (node) => (selected = grouping.choose(communities[0], grouped[0], node))
          }
          bind:hovered
        />
      {/snippet}
    </Panels>
  </Figure>
</div>

<style>
  .webs {
    display: grid;
    flex: 1;
  }
</style>
