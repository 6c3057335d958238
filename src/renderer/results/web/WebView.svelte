<script lang="ts">
  import Choice from '../../shared/Choice.svelte';
  import type { RunResults } from '../run-results.ts';
  import TimeWindow from '../TimeWindow.svelte';
  import { view } from '../view.svelte.ts';
  import WindowsChoice from './in-time/WindowsChoice.svelte';
  import WindowsWebs from './in-time/WindowsWebs.svelte';
  import { contrastedWindows, cutsOf } from './in-time/windows.ts';
  import WindowWeb from './WindowWeb.svelte';

  const { run }: { run: RunResults } = $props();

  const MODES = [
    { value: 'one', label: 'One window' },
    { value: 'windows', label: 'Windows side by side' },
    { value: 'difference', label: 'Difference of two' },
  ] as const;
  const cuts = $derived(cutsOf(run.lastDay, run.timeline, run.study?.climate));
  const cut = $derived(cuts.find(({ key }) => key === view.windows) ?? cuts.at(0));
  const pair = $derived(contrastedWindows(run.lastDay, view.contrasted));
</script>

{#if view.webMode === 'one'}
  <WindowWeb {run} />
{:else}
  <WindowsWebs
    {run}
    windows={view.webMode === 'difference' ? pair : (cut?.windows ?? [])}
    isDifference={view.webMode === 'difference'}
  />
{/if}
<div class="time">
  <Choice label="Days shown" bare options={MODES} bind:value={view.webMode} />
  {#if view.webMode === 'one'}
    <TimeWindow lastDay={run.lastDay} />
  {:else if view.webMode === 'difference'}
    <WindowsChoice lastDay={run.lastDay} {pair} />
  {:else if cut}
    <Choice
      label="Windows"
      options={cuts.map(({ key, label }) => ({ value: key, label }))}
      bind:value={() => cut.key, (key) => (view.windows = key)}
    />
  {/if}
</div>

<style>
  .time {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 12px;
  }
</style>
