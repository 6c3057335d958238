<!-- The links that a run would allow, as a food web. -->
<script lang="ts">
  import type { Link } from '../../../analysis/webs/web.ts';
  import { cast } from '../form/cast.svelte.ts';
  import Figure from '../../figures/Figure.svelte';
  import FoodWeb from '../../figures/webs/FoodWeb.svelte';
  import type { WebGraph } from '../../figures/webs/web-graph.ts';
  import { formatCount } from '../../../analysis/format.ts';

  let { links, hovered = $bindable() }: { links: Link[]; hovered: number | null | undefined } = $props();

  /** With more, the graph is a thicket, and redrawing it would hold up the clicks on the matrix. */
  const MOST_LINKS = 600;
  const PAUSE_MS = 120;

  const current = (): WebGraph => ({
    nodes: cast.all.map(({ title, role, color }) => ({ name: title, kind: role, color })),
    links,
  });
  let graph = $state.raw(current());
  let insistedOn = $state.raw<WebGraph>();

  // The matrix answers a click at once, and the graph follows when the clicking pauses.
  $effect(() => {
    const next = current();
    const timer = setTimeout(() => next.links !== graph.links && (graph = next), PAUSE_MS);
    return () => clearTimeout(timer);
  });
</script>

<Figure title="Food web" subtitle="arrows run from food to eater">
  {#if graph.links.length <= MOST_LINKS || insistedOn === graph}
    <FoodWeb {graph} bind:hovered />
  {:else}
    <div class="stack">
      <p class="muted">With {formatCount(graph.links.length)} links, the graph is drawn only when you ask.</p>
      <button onclick={() => (insistedOn = graph)}>Draw the graph</button>
    </div>
  {/if}
</Figure>

<style>
  .stack {
    align-items: center;
    justify-content: center;
    height: 100%;
    text-align: center;
  }
</style>
