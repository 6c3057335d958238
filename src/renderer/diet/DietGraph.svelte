<!-- The links that a run would allow, as a food web. -->
<script lang="ts">
  import type { Link } from '../../analysis/web.ts';
  import { cast } from '../editor/cast.svelte.ts';
  import Figure from '../figures/Figure.svelte';
  import FoodWeb from '../figures/FoodWeb.svelte';
  import { formatCount } from '../shared/format.ts';

  let { links, hovered = $bindable() }: { links: Link[]; hovered: number | null | undefined } = $props();

  /** With more, the graph is a thicket, and redrawing it would hold up every click on the matrix. */
  const MOST_LINKS = 600;
  let insistedOn = $state.raw<Link[]>();
</script>

<Figure title="Food web" subtitle="arrows run from food to eater">
  {#if links.length <= MOST_LINKS || insistedOn === links}
    <FoodWeb
      graph={{ nodes: cast.all.map(({ title, role, color }) => ({ name: title, kind: role, color })), links }}
      bind:hovered
    />
  {:else}
    <div class="stack">
      <p class="muted">With {formatCount(links.length)} links, the graph is drawn only when you ask.</p>
      <button onclick={() => (insistedOn = links)}>Draw the graph</button>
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
