<!-- Chooses the days that the food web and its metrics cover, and plays the window through the run. -->
<script lang="ts">
  import PlayButton from '../shared/PlayButton.svelte';
  import { view } from './view.svelte.ts';
  import WholeNumberField from '../shared/fields/WholeNumberField.svelte';

  const { lastDay }: { lastDay: number } = $props();

  const firstDay = $derived(Math.min(1, lastDay));
  const to = $derived(Math.min(view.window?.to ?? lastDay, lastDay));
  const from = $derived(Math.min(view.window?.from ?? firstDay, to));
  const share = (day: number): number => (day - firstDay) / Math.max(1, lastDay - firstDay);
  const clamp = (day: number, least: number, most: number): number => Math.max(least, Math.min(most, Math.round(day)));
  let player: PlayButton;

  /** Moving one end past the other carries that one along. */
  function setEnd(end: 'from' | 'to', day: number): void {
    player.stop();
    const days = end === 'from' ? { from: day, to: Math.max(day, to) } : { from: Math.min(from, day), to: day };
    view.window = days.from === firstDay && days.to === lastDay ? null : days;
  }

  function slideTo(start: number, length = to - from + 1): void {
    const first = clamp(start, firstDay, lastDay - length + 1);
    view.window = { from: first, to: first + length - 1 };
  }

  function advance(starting: boolean): boolean {
    if (to < lastDay) slideTo(from + Math.ceil(lastDay / 60));
    else if (starting) slideTo(firstDay, from === firstDay ? Math.ceil(lastDay / 10) : undefined);
    else return false;
    return true;
  }

  let grabbed: { x: number; from: number } | undefined;
  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    player.stop();
    grabbed = { x: event.clientX, from };
    event.currentTarget.setPointerCapture(event.pointerId);
  }
  function drag(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!grabbed || !view.window) return;
    slideTo(grabbed.from + ((event.clientX - grabbed.x) / event.currentTarget.parentElement!.clientWidth) * lastDay);
  }
</script>

{#snippet dayField(end: 'from' | 'to', label: string)}
  <WholeNumberField
    {label}
    min={firstDay}
    max={lastDay}
    value={{ from, to }[end]}
    onchange={(day) => setEnd(end, day)}
  />
{/snippet}

{#snippet handle(end: 'from' | 'to', label: string)}
  <input
    type="range"
    aria-label={label}
    min={firstDay}
    max={lastDay}
    value={end === 'from' ? from : to}
    oninput={({ currentTarget }) => setEnd(end, currentTarget.valueAsNumber)}
    style:z-index={end === 'from' && share(from) > 0.5 ? 1 : undefined}
  />
{/snippet}

<div class="window small" role="group" aria-label="Time window">
  <PlayButton bind:this={player} {advance} disabled={lastDay < 2} />
  <div class="slider">
    <div class="track">
      <div
        class="chosen"
        role="presentation"
        style:left="{100 * share(from)}%"
        style:right="{100 * (1 - share(to))}%"
        onpointerdown={grab}
        onpointermove={drag}
        onlostpointercapture={() => (grabbed = undefined)}
      ></div>
    </div>
    {@render handle('from', 'Start of the window')}
    {@render handle('to', 'End of the window')}
  </div>
  Days {@render dayField('from', 'First day')} to {@render dayField('to', 'Last day')}
  <button
    aria-pressed={view.window === null}
    onclick={() => {
      player.stop();
      view.window = null;
    }}
  >
    Whole run
  </button>
</div>

<style>
  .window {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .slider {
    position: relative;
    flex: 1;
    height: 24px;
    margin-right: 8px;
  }
  .track {
    position: absolute;
    inset: 10px 8px;
    border-radius: 2px;
    background: var(--line);
  }
  .chosen {
    position: absolute;
    top: -10px;
    bottom: -10px;
    padding-block: 9px;
    background: var(--accent) content-box;
    cursor: grab;
    touch-action: none;
  }
  [type='range'] {
    position: absolute;
    inset: 0;
    width: 100%;
    margin: 0;
    background: none;
    appearance: none;
    pointer-events: none;
  }
  [type='range']::-webkit-slider-thumb {
    width: 16px;
    height: 16px;
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
    cursor: ew-resize;
    appearance: none;
    pointer-events: auto;
  }
  [type='range']::-moz-range-thumb {
    pointer-events: auto;
  }
</style>
