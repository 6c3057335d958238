<!-- The world from above at one depth, and from the side along one row. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { boundsOf } from '../../../params/edits/index.ts';
  import type { Size } from '../../../params/index.ts';
  import { colorOf } from './slice.ts';
  import SliceView from './SliceView.svelte';

  type Shared = Omit<ComponentProps<typeof SliceView>, 'label' | 'plane' | 'cut' | 'width' | 'height'>;
  let { size, ...shared }: { size: Size } & Shared = $props();

  /** The room that the sliders and the key take, in pixels. */
  const TRIMMINGS = 106;
  const id = $props.id();
  let [boxWidth, boxHeight] = $state([0, 0]);

  const within = (cell: number, cells: number): number => Math.max(0, Math.min(cells - 1, Math.round(cell)));
  const chosen = $derived(shared.shapes[shared.selected]);
  const focus = $derived(chosen && boundsOf(chosen));
  const [focusY, focusZ] = $derived([focus?.y.middle ?? size.length / 2, focus?.z.middle ?? size.depth / 2]);
  // The planes pass through the chosen patch, until a slider moves them.
  let wantedY = $derived(within(focusY, size.length));
  let wantedZ = $derived(within(focusZ, size.depth));
  const [y, z] = $derived([within(wantedY, size.length), within(wantedZ, size.depth)]);

  const sideShare = $derived(Math.min(size.depth, size.length * 0.4));
  const cell = $derived(
    Math.min(
      boxWidth / size.width,
      (boxHeight - TRIMMINGS) / (size.length + sideShare),
      (boxHeight - TRIMMINGS - 24) / size.length,
    ),
  );
  const width = $derived(Math.max(24, Math.floor(size.width * cell)));
</script>

<div class="map" bind:clientWidth={boxWidth} bind:clientHeight={boxHeight}>
  <div class="pair" style:width="{Math.max(width, Math.min(boxWidth, 300))}px">
    <div class="slider">
      <label for="{id}-z"><b>From above</b>, at depth</label>
      <input id="{id}-z" type="range" min="0" max={size.depth - 1} bind:value={() => z, (to) => (wantedZ = to)} />
      <span>z {z}</span>
    </div>
    <SliceView
      {...shared}
      label="The world from above"
      plane={{ down: 'y', at: z, columns: size.width, rows: size.length }}
      cut={y}
      {width}
      height={Math.max(24, Math.floor(size.length * cell))}
    />
    <div class="slider">
      <label for="{id}-y"><b>From the side</b>, at row</label>
      <input id="{id}-y" type="range" min="0" max={size.length - 1} bind:value={() => y, (to) => (wantedY = to)} />
      <span>y {y}</span>
    </div>
    <SliceView
      {...shared}
      label="The world from the side"
      plane={{ down: 'z', at: y, columns: size.width, rows: size.depth }}
      cut={z}
      {width}
      height={Math.max(24, Math.floor(sideShare * cell))}
    />
    <div class="key muted small">
      <span><i></i>dry</span>
      {#each shared.layers as layer (layer.key.label)}
        {@const { label, top, topLabel } = layer.key}
        {#if top === undefined}
          <span><i style:background={colorOf(layer, 4)}></i>{label}</span>
        {:else}
          <span>
            {label}
            <i class="ramp" style:background-image="linear-gradient(90deg, {colorOf(layer, 0)}, {colorOf(layer, top)})"
            ></i>
            {topLabel}
          </span>
        {/if}
      {/each}
    </div>
  </div>
</div>

<style>
  .map {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  .pair {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    margin: 6px auto 0;
  }
  .slider {
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    height: 28px;
    color: var(--muted);
    font-size: 12px;
    white-space: nowrap;
  }
  .slider:not(:first-child) {
    margin-top: 8px;
  }
  label {
    width: 128px;
  }
  b {
    color: var(--text);
    font-weight: 600;
  }
  input {
    flex: 1;
    min-width: 0;
  }
  .slider span {
    min-width: 4ch;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .key,
  .key span {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 5px;
  }
  .key {
    gap: 10px;
    margin-top: 10px;
    white-space: nowrap;
  }
  i {
    width: 12px;
    height: 12px;
    border: 1px solid var(--line);
    border-radius: 2px;
    background-color: var(--sunken);
  }
  .ramp {
    width: 64px;
  }
</style>
