<script lang="ts">
  import type { LinkMeasure } from '../../../analysis/web.ts';
  import type { WebGraph } from '../../figures/web-graph.ts';
  import { formatCount, formatNumber } from '../../shared/format.ts';
  import Choice from '../../shared/Choice.svelte';
  import { view } from '../view.svelte.ts';
  import { LINK_MEASURES } from './web-figures.ts';

  interface Props {
    graphs: WebGraph[];
    threshold: number;
    /** An imported matrix has kills alone, and no diet. */
    killsOnly?: boolean;
  }
  const { graphs, threshold, killsOnly }: Props = $props();

  const WIDTHS = Object.entries(LINK_MEASURES).map(([value, { label }]) => ({ value: value as LinkMeasure, label }));
  const AREAS = [
    { value: 'abundance', label: 'Abundance' },
    { value: 'biomass', label: 'Biomass' },
  ] as const;
  const ARRANGEMENTS = [
    { value: 'levels', label: 'Levels' },
    { value: 'circle', label: 'Circle' },
  ] as const;

  const counted = $derived(LINK_MEASURES[killsOnly ? 'kills' : view.linkMeasure].label.toLowerCase());
  const weights = $derived(graphs.flatMap(({ links }) => links.flatMap(({ weight }) => weight ?? [])));
  const shown = $derived(weights.filter((weight) => weight >= threshold).length);
  const reading = $derived(
    weights.length === 0
      ? 'none to weigh'
      : shown === weights.length
        ? `all ${formatCount(shown)} shown`
        : `${formatCount(shown)} of ${formatCount(weights.length)}, from ${formatNumber(threshold)} ${graphs[0].weightUnit}`,
  );
</script>

<div class="controls small">
  {#if !killsOnly}
    <Choice label="Arrow width" options={WIDTHS} bind:value={view.linkMeasure} />
    <Choice label="Node area" options={AREAS} bind:value={view.nodeMeasure} />
  {/if}
  <Choice label="Layout" options={ARRANGEMENTS} bind:value={view.arrangement} />
  {#if !killsOnly}
    <label><input type="checkbox" bind:checked={view.showUnused} /> Unused links</label>
  {/if}
  <div class="threshold">
    <label>
      <span class="muted">Threshold</span>
      <input type="range" max="100" aria-valuetext={reading} bind:value={view.strictness} />
    </label>
    <span class="muted">Links with {counted}: {reading}</span>
  </div>
</div>

<style>
  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 16px;
  }
  label,
  .threshold {
    display: flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }
  .threshold {
    flex: 1 0 390px;
  }
  [type='range'] {
    width: 110px;
  }
</style>
