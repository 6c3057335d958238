<!-- The days of the two windows of a difference web. -->
<script lang="ts">
  import type { DayWindow } from '../../../../workbench/api/types.ts';
  import { view } from '../../view.svelte.ts';
  import WholeNumberField from '../../../shared/fields/WholeNumberField.svelte';

  const { lastDay, pair }: { lastDay: number; pair: DayWindow[] } = $props();

  /** Moving one end past the other carries that one along. */
  function setEnd(side: number, end: keyof DayWindow, day: number): void {
    const { from, to } = pair[side];
    const days = end === 'from' ? { from: day, to: Math.max(day, to) } : { from: Math.min(from, day), to: day };
    view.contrasted = pair.with(side, days);
  }
</script>

{#snippet day(side: number, end: keyof DayWindow, label: string)}
  <WholeNumberField
    label="{label} day of {'AB'[side]}"
    min={1}
    max={lastDay}
    value={pair[side][end]}
    onchange={(day) => setEnd(side, end, day)}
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
