<!-- A predationOnSpecies file on its own. -->
<script lang="ts">
  import { matrixCommunity } from '../../../analysis/webs/community.ts';
  import type { PredationMatrix } from '../../../tables/predation-matrix.ts';
  import { attempt } from '../../shared/messages.svelte.ts';
  import Choice from '../../shared/Choice.svelte';
  import { imported, openMatrixFile } from './imported.svelte.ts';
  import WebExplorer from './WebExplorer.svelte';

  const {
    matrix,
    fileName,
    back = 'Back to the runs',
  }: { matrix: PredationMatrix; fileName: string; back?: string } = $props();

  const ORIENTATIONS = [
    { value: 'prey', label: 'prey (as Weaver writes them)' },
    { value: 'predators', label: 'predators' },
  ] as const;
  let rows = $derived(matrix.rows ?? 'prey');
  let selected = $state<number | null>(null);
  const community = $derived(matrixCommunity(fileName, matrix.names, matrix.counts, rows, matrix.resources));
</script>

<header class="row">
  <h1>{fileName}</h1>
  {#if !matrix.resources}<Choice label="The file's rows are" options={ORIENTATIONS} bind:value={rows} />{/if}
  <button onclick={() => attempt(openMatrixFile)}>Open another…</button>
  <button onclick={() => (imported.matrix = undefined)}>{back}</button>
</header>
<WebExplorer {community} source={fileName.replace(/\.\w+$/, '')} subtitle={fileName} bind:selected />
<p class="muted small">
  The file holds kills alone. Species that killed no animal are drawn as grazers, at level 2, and heights are weighted
  by kills where a run's are weighted by biomass.
  {#if matrix.resources}Rows with no column are drawn as fungi, and their counts as if they were kills.{/if}
</p>

<style>
  h1 {
    flex: 1 1 120px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
