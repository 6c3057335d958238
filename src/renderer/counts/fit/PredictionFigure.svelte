<script lang="ts">
  import { untrack } from 'svelte';
  import type { FitOutline } from '../../../analysis/fitting/design.ts';
  import { predictionsTable } from '../../../analysis/fitting/tables.ts';
  import type { FitResult } from '../../../workbench/api/types.ts';
  import Figure from '../../figures/Figure.svelte';
  import Choice from '../../shared/Choice.svelte';
  import { SCALES } from '../comparison/comparison-charts.ts';
  import CountedKey from '../comparison/CountedKey.svelte';
  import { pagesOf, PANELS_ON_A_PAGE } from '../comparison/pages.ts';
  import TreatmentPanels from '../comparison/TreatmentPanels.svelte';
  import { needsLogScale, predictionPanels } from './prediction-charts.ts';

  interface Props {
    name: string;
    outline: FitOutline;
    result?: FitResult;
    /** Whether it shows the counts that were held out, or those that were used. */
    heldOut: boolean;
  }
  const { name, outline, result, heldOut }: Props = $props();

  const COLUMNS = 3;
  let page = $state(0);
  let log = $state(untrack(() => needsLogScale(outline.points)));
  const predictions = $derived(result?.predictions ?? []);
  const { title, caption, charts } = $derived(predictionPanels(outline, predictions, { heldOut, log }));
  const pages = $derived(pagesOf(charts.size));
  const treatments = $derived([...charts.keys()].slice(page, page + PANELS_ON_A_PAGE));
  const rows = $derived(Math.ceil(treatments.length / COLUMNS));
</script>

<div style:height="{rows > 1 ? 90 + 180 * rows : 290}px">
  <Figure
    {title}
    subtitle={caption}
    source={name}
    shape={0.15 + 0.3 * rows}
    table={result && (() => predictionsTable({ predictions: predictions.filter((one) => one.heldOut === heldOut) }))}
  >
    {#snippet controls()}
      <CountedKey
        points={outline.points.filter((point) => treatments.includes(point.treatment))}
        among={outline.points}
      />
      {#if pages.length > 1}<Choice label="Treatments" options={pages} bind:value={page} />{/if}
      <Choice label="Scale" bare options={SCALES} bind:value={log} />
    {/snippet}
    <TreatmentPanels {treatments} {charts} columns={Math.min(COLUMNS, treatments.length)} />
  </Figure>
</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
