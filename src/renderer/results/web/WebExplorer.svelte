<!-- A community's graph beside its predation matrix, with one selection between them. -->
<script lang="ts">
  import type { Community } from '../../../analysis/community.ts';
  import Figure from '../../figures/Figure.svelte';
  import FoodWeb from '../../figures/FoodWeb.svelte';
  import type { Spot } from '../../figures/heat-grid.ts';
  import HeatMap from '../../figures/HeatMap.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import { view } from '../view.svelte.ts';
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
    source: string;
    subtitle: string;
    selected: number | null;
  }
  let { community, whole, source, subtitle, selected = $bindable() }: Props = $props();

  let hovered = $state<number | null>(null);

  const killsOnly = $derived(community.measures.length === 1);
  const measure = $derived(killsOnly ? 'kills' : view.linkMeasure);
  const look = $derived({ linkMeasure: measure, nodeMeasure: view.nodeMeasure, showUnused: view.showUnused });
  const graph = $derived.by(() => {
    const plain = webGraph(community, look, whole?.community);
    if (!whole) return plain;
    const greatest = greatestIn(webGraph(whole.community, look));
    return { ...plain, scaleTo: { ...greatest, weight: greatest.weight * whole.share } };
  });
  const threshold = $derived(thresholdOf(view.strictness, graph));
  const grid = $derived(predationGrid(community, measure, whole?.community));
  const hunters = $derived(huntersOf(community));
  const isolated = $derived(hovered ?? selected);
  const marked = $derived(
    isolated !== null && isolated < grid.rows.length
      ? { row: isolated, column: hunters.includes(isolated) ? hunters.indexOf(isolated) : null }
      : undefined,
  );

  /** A cell picks its predator; a row's name picks the prey. */
  function pick({ row, column }: Spot): void {
    const node = column === null ? row : hunters[column];
    selected = node === selected ? null : node;
  }
</script>

<WebControls graphs={[graph]} {threshold} {killsOnly} />
<div class="explorer">
  <div class="graph">
    <Figure
      title="Food web"
      subtitle={webCaption(subtitle, graph, threshold)}
      {source}
      table={() => linkTable(community)}
      exports={webExports(community, measure)}
    >
      <FoodWeb {graph} arrangement={view.arrangement} {threshold} bind:selected bind:hovered />
    </Figure>
  </div>
  <Figure title="Predation matrix" {subtitle} {source} table={() => predationTable(community, measure)}>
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
  <SpeciesDetails {community} {measure} node={isolated} />
</div>

<style>
  .explorer {
    display: grid;
    flex: 1;
    grid-template: minmax(300px, 1fr) 116px / minmax(0, 1fr) minmax(320px, 33%);
    gap: 10px;
    min-height: 426px;
  }
  .graph {
    display: grid;
    grid-row: span 2;
    min-height: 0;
  }
</style>
