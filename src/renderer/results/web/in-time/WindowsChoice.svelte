<!-- The days of the two windows of a difference web. -->
<script lang="ts">
  import type { DayWindow } from '../../../../workbench/api/types.ts';
  import { view } from '../../view.svelte.ts';

  const { lastDay, pair }: { lastDay: number; pair: DayWindow[] } = $props();

  /** Moving one end past the other carries that one along. */
  function setEnd(side: number, end: keyof DayWindow, input: HTMLInputElement): void {
    const { from, to } = pair[side];
    const day = Math.max(1, Math.min(lastDay, Math.round(input.valueAsNumber || pair[side][end])));
    const days = end === 'from' ? { from: day, to: Math.max(day, to) } : { from: Math.min(from, day), to: day };
    view.contrasted = pair.with(side, days);
    input.valueAsNumber = day;
  }
</script>

{#snippet day(side: number, end: keyof DayWindow, label: string)}
  <input
    type="number"
    aria-label="{label} day of {'AB'[side]}"
    min="1"
    max={lastDay}
    value={pair[side][end]}
    onchange={({ currentTarget }) => setEnd(side, end, currentTarget)}
  />
{/snippet}

<div class="row small">
  {#each pair.keys() as side (side)}
    <span class="muted">{'AB'[side]}: days</span>
    {@render day(side, 'from', 'First')}
    <span class="muted">to</span>
    {@render day(side, 'to', 'Last')}
  {/each}
</div>

<style>
  input {
    width: 80px;
  }
</style>
