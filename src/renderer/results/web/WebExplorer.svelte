<!-- A community's graph beside its predation matrix, with one selection between them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Community } from '../../../analysis/webs/community.ts';
  import { linkKey, type Link } from '../../../analysis/webs/web.ts';
  import type { Table } from '../../figures/figure-content.ts';
  import Figure from '../../figures/Figure.svelte';
  import FoodWeb from '../../figures/webs/FoodWeb.svelte';
  import type { Spot } from '../../figures/maps/heat-grid.ts';
  import HeatMap from '../../figures/maps/HeatMap.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import type { RunResults } from '../run-results.ts';
  import { view } from '../view.svelte.ts';
  import FeedingFigure from './FeedingFigure.svelte';
  import { Grouping, nodeOf } from './grouping.svelte.ts';
  import GroupMenu from './GroupMenu.svelte';
  import { type TraitPushes, withPushColumn, withPushes } from './pushes.ts';
  import SpeciesDetails from './SpeciesDetails.svelte';
  import {
    greatestIn,
    huntersOf,
    linkTable,
    predationGrid,
    predationTable,
    thresholdOf,
    webCaption,
    webExports,
    webGraph,
  } from './web-figures.ts';
  import WebControls from './WebControls.svelte';

  interface Props {
    community: Community;
    /** Where the community is a window on a run: the whole run, which steadies the scales, and the window's share of its days. */
    whole?: { community: Community; share: number };
    /** With it, a selection can be followed by day. */
    run?: RunResults;
    pushes?: TraitPushes;
    source: string;
    subtitle: string;
    selected: number | null;
    /** More controls for the graph. */
    children?: Snippet;
  }
  let {
    community: ungrouped,
    whole,
    run,
    pushes,
    source,
    subtitle,
    selected = $bindable(),
    children,
  }: Props = $props();

  let hovered = $state<number | null>(null);
  /** A selection made in the graph is shown by day, and one made in the matrix leaves the matrix in view. */
  let isByDay = $state(false);
  let link = $state('');

  const grouping = new Grouping();
  const community = $derived(grouping.apply(ungrouped));
  const wholeRun = $derived(whole && grouping.apply(whole.community));
  const killsOnly = $derived(community.measures.length === 1);
  const measure = $derived(killsOnly ? 'kills' : view.linkMeasure);
  const look = $derived({
    linkMeasure: measure,
    nodeMeasure: view.nodeMeasure,
    showUnused: view.showUnused,
    mainLinksOnly: view.mainLinksOnly,
  });
  const graph = $derived.by(() => {
    const plain = webGraph(community, look, wholeRun);
    const colored = pushes ? withPushes(plain, community.parts, pushes) : plain;
    if (!whole || !wholeRun) return colored;
    const greatest = greatestIn(webGraph(wholeRun, look));
    return { ...colored, scaleTo: { ...greatest, weight: greatest.weight * whole.share } };
  });
  const threshold = $derived(thresholdOf(view.strictness, graph));
  const grid = $derived(predationGrid(community, measure, wholeRun));
  const hunters = $derived(huntersOf(community));
  const chosen = $derived(nodeOf(community, selected));
  const isolated = $derived(hovered !== null && hovered < community.members.length ? hovered : chosen);
  const marked = $derived(
    isolated !== null && isolated < grid.rows.length
      ? { row: isolated, column: hunters.includes(isolated) ? hunters.indexOf(isolated) : null }
      : undefined,
  );

  function select(node: number | null | undefined, byDay: boolean): void {
    selected = grouping.choose(ungrouped, community, node);
    [isByDay, link] = [byDay, ''];
    if (selected === null) hovered = null;
  }

  /** A cell picks its predator; a row's name picks the prey. */
  function pick({ row, column }: Spot): void {
    const node = column === null ? row : hunters[column];
    select(node === chosen ? null : node, false);
  }

  function pickLink({ resource, consumer }: Link): void {
    const [prey, predators] = [community.parts[resource], community.parts[consumer]];
    select(prey.length > 1 ? resource : consumer, true);
    link = linkKey({ resource: prey[0], consumer: predators[0] });
  }

  function table(): Table {
    const links = linkTable(ungrouped);
    return pushes
      ? withPushColumn(
          links,
          ungrouped.members.map(({ name }) => name),
          pushes,
        )
      : links;
  }
</script>

<WebControls graphs={[graph]} {threshold} {killsOnly} />
<div class="explorer">
  <div class="graph">
    <Figure
      title="Food web"
      subtitle={webCaption(subtitle, graph, threshold)}
      {source}
      {table}
      ongroup={grouping.offerFor(ungrouped)}
      exports={webExports(ungrouped, measure)}
    >
      {#snippet controls()}
        {@render children?.()}
        <GroupMenu {grouping} community={ungrouped} />
      {/snippet}
      <FoodWeb
        {graph}
        arrangement={view.arrangement}
        {threshold}
        onlink={run && pickLink}
        bind:selected={() => chosen, (node) => select(node, true)}
        bind:hovered
      />
    </Figure>
  </div>
  {#if run && isByDay && selected !== null && chosen !== null}
    <FeedingFigure {run} node={selected} bind:link />
  {:else}
    <Figure
      title="Predation matrix"
      {subtitle}
      {source}
      shape={1}
      ongroup={grouping.offerFor(ungrouped)}
      table={() => predationTable(community, measure)}
    >
      {#if hunters.length > 0}
        <HeatMap
          {grid}
          {marked}
          onpick={pick}
          description="{grid.unit} by species, with prey in rows and predators in columns"
        />
      {:else}
        <EmptyState title="No hunters" />
      {/if}
    </Figure>
  {/if}
  <SpeciesDetails community={isolated === null ? ungrouped : community} {measure} node={isolated}>
    {#if run && chosen !== null}
      <button class="quiet" onclick={() => (isByDay = !isByDay)}>{isByDay ? 'Matrix' : 'By day'}</button>
    {/if}
  </SpeciesDetails>
</div>

<style>
  .explorer {
    display: grid;
    flex: 1;
    grid-template: minmax(386px, 1fr) 112px / minmax(0, 1fr) minmax(320px, 36%);
    gap: 10px;
    min-height: 504px;
  }
  .graph {
    display: grid;
    grid-row: span 2;
    min-height: 0;
  }
</style>
