<!-- Names the colour of each species and stage among some points. -->
<script lang="ts">
  import { nameOfCounted, type Point } from '../../../analysis/fitting/points.ts';
  import { countedColors } from './counted-colors.ts';

  /** `among` is all the points, which decide the colours. */
  const { points, among }: { points: readonly Point[]; among: readonly Point[] } = $props();

  const colorOf = $derived(countedColors(among));
</script>

{#each Map.groupBy(points, nameOfCounted) as [label, [point]] (label)}
  <b><i style:background={colorOf(point)}></i> {label}</b>
{/each}

<style>
  b {
    margin-right: 12px;
    color: var(--text);
    font-weight: 500;
  }
  i {
    display: inline-block;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
</style>
