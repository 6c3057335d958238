<!-- One picture among Panels, with its own place to offer its content. -->
<script lang="ts">
  import { setContext, type Snippet, untrack } from 'svelte';
  import { FIGURE_SLOT, type FigureSlot } from './figure-content.ts';

  const { place, children }: { place: FigureSlot; children: Snippet } = $props();
  setContext(
    FIGURE_SLOT,
    untrack(() => place),
  );
</script>

{@render children()}
