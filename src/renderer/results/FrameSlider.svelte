<!-- Chooses among the days that have maps and histograms, and plays through them. -->
<script lang="ts">
  import PlayButton from '../shared/PlayButton.svelte';
  import { frameInView, view } from './view.svelte.ts';

  const { frames }: { frames: readonly number[] } = $props();

  const day = $derived(frameInView(frames));
  const place = $derived(frames.indexOf(day));
  let player: PlayButton;

  function show(index: number): void {
    view.frame = index < frames.length - 1 ? frames[index] : null;
  }

  function advance(starting: boolean): boolean {
    const atEnd = place === frames.length - 1;
    if (starting || !atEnd) show(atEnd ? 0 : place + 1);
    return starting || !atEnd;
  }
</script>

<div class="frames">
  <PlayButton bind:this={player} {advance} disabled={frames.length < 2} />
  <input
    type="range"
    aria-label="Day"
    aria-valuetext="Day {day}"
    max={frames.length - 1}
    value={place}
    oninput={({ currentTarget }) => {
      player.stop();
      show(currentTarget.valueAsNumber);
    }}
  />
  <span class="small">Day <strong>{day}</strong> of {frames.at(-1)}</span>
</div>

<style>
  .frames {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  input {
    flex: 1;
  }
  span {
    min-width: 120px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
