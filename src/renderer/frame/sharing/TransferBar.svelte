<!-- How far a zip has been written or unpacked. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { onEvent } from '../../state/api.svelte.ts';
  import { formatBytes } from '../../../analysis/format.ts';

  const { label }: { label: string } = $props();

  let progress = $state<{ done: number; total: number }>();
  onDestroy(onEvent('transfer', (news) => (progress = news)));
</script>

<label class="small muted">
  {label}{progress ? `: ${formatBytes(progress.done)} of ${formatBytes(progress.total)}` : '…'}
  {#if progress}<progress value={progress.done} max={progress.total}></progress>{:else}<progress></progress>{/if}
</label>

<style>
  progress {
    display: block;
    width: 100%;
  }
</style>
