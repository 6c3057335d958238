<script lang="ts">
  import type { LinkMeasure } from '../../../analysis/webs/web.ts';
  import type { WebGraph } from '../../figures/webs/web-graph.ts';
  import { formatCount, formatNumber } from '../../../analysis/format.ts';
  import Choice from '../../shared/Choice.svelte';
  import { view } from '../view.svelte.ts';
  import { isTangled, LINK_MEASURES } from './web-figures.ts';

  interface Props {
    graphs: WebGraph[];
    threshold: number;
    /** An imported matrix has kills alone, and no diet. */
    killsOnly?: boolean;
    /** These graphs never show unused links. */
    usedOnly?: boolean;
  }
  const { graphs, threshold, killsOnly, usedOnly }: Props = $props();

  const WIDTHS = Object.entries(LINK_MEASURES).map(([value, { label }]) => ({ value: value as LinkMeasure, label }));
  const AREAS = [
    { value: 'abundance', label: 'Abundance' },
    { value: 'biomass', label: 'Biomass' },
  ] as const;
  const ARRANGEMENTS = [
    { value: 'levels', label: 'Levels' },
    { value: 'circle', label: 'Circle' },
  ] as const;

  const isTangle = $derived(graphs.some(isTangled));
  const counted = $derived(LINK_MEASURES[killsOnly ? 'kills' : view.linkMeasure].label.toLowerCase());
  const weights = $derived(graphs.flatMap(({ links }) => links.flatMap(({ weight }) => weight ?? [])));
  const shown = $derived(
    graphs.flatMap(({ links }) => links.filter(({ weight, minor }) => weight && !minor && weight >= threshold)).length,
  );
  const reading = $derived(
    weights.length === 0
      ? 'none to weigh'
      : shown === weights.length
        ? `all ${formatCount(shown)} shown`
        : `${formatCount(shown)} of ${formatCount(weights.length)}${threshold > 0 ? `, from ${formatNumber(threshold)} ${graphs[0].weightUnit}` : ''}`,
  );
</script>

<div class="controls small">
  {#if !killsOnly}
    <Choice label="Arrow width" options={WIDTHS} bind:value={view.linkMeasure} />
    <Choice label="Node area" options={AREAS} bind:value={view.nodeMeasure} />
  {/if}
  <Choice label="Layout" options={ARRANGEMENTS} bind:value={view.arrangement} />
  {#if isTangle}
    <label title="The strongest links, and each species’ own strongest as prey and as predator">
      <input type="checkbox" bind:checked={view.mainLinksOnly} /> Main links only
    </label>
  {/if}
  {#if !killsOnly && !usedOnly && !(isTangle && view.mainLinksOnly)}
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
