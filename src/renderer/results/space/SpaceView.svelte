<script lang="ts">
  import { api } from '../../state/api.svelte.ts';
  import Answered from '../../shared/Answered.svelte';
  import Choice from '../../shared/Choice.svelte';
  import FrameSlider from '../FrameSlider.svelte';
  import { Query } from '../../shared/query.svelte.ts';
  import { basalTitle, type ColoredNode, type RunResults } from '../run-results.ts';
  import { frameInView, view } from '../view.svelte.ts';
  import IslandsView from './IslandsView.svelte';
  import SpaceMap from './SpaceMap.svelte';

  const { run }: { run: RunResults } = $props();

  const MODES = [
    { value: 'maps', label: 'Maps' },
    { value: 'islands', label: 'Islands by day' },
  ] as const;
  let fungusId = $state<number | null>(null);
  const world = new Query(() => run.id, api.results.grid);
  const day = $derived(frameInView(run.frames));
  const animal = $derived(run.animals.find(({ id }) => id === view.species));
  const fungus = $derived(run.basal.find(({ id }) => id === fungusId));

  const idsOf = (nodes: ColoredNode[]): number[] => nodes.map(({ id }) => id);
  const optionsOf = (nodes: ColoredNode[], all: string): { value: number | null; label: string }[] => [
    { value: null, label: all },
    ...nodes.map(({ id, name }) => ({ value: id, label: name })),
  ];
</script>

<Answered query={world}>
  {#snippet children(grid)}
    <div class="controls small">
      <Choice label="Show" options={MODES} bind:value={view.spaceMode} />
      <Choice
        label="Species"
        options={optionsOf(run.animals, 'All animals')}
        bind:value={() => animal?.id ?? null, (id) => (view.species = id)}
      />
      {#if view.spaceMode === 'maps'}
        {#if run.basal.length > 1}
          <Choice
            label={basalTitle(run)}
            options={optionsOf(run.basal, basalTitle(run) === 'Fungus' ? 'All fungi' : 'All together')}
            bind:value={fungusId}
          />
        {/if}
        <label>
          <input
            type="checkbox"
            bind:checked={() => view.depth === null, (all) => (view.depth = all ? null : Math.floor(grid.depth / 2))}
          />
          Sum over all depths
        </label>
        <label>
          <span class="muted">Depth</span>
          <input
            type="range"
            max={grid.depth - 1}
            bind:value={() => view.depth ?? Math.floor(grid.depth / 2), (depth) => (view.depth = depth)}
          />
        </label>
        <span class="muted">
          {view.depth === null ? '' : `z = ${view.depth}`}
          {grid.step > 1 ? `(means over cubes of ${grid.step} cells a side)` : ''}
        </span>
      {/if}
    </div>
    {#if view.spaceMode === 'islands'}
      <IslandsView {run} {animal} />
    {:else}
      <div class="maps" style:--shape={grid.length / grid.width}>
        <SpaceMap
          {run}
          title={animal?.name ?? 'All animals'}
          kind="animals"
          subject={idsOf(animal ? [animal] : run.animals)}
          depth={view.depth}
          {day}
        />
        <SpaceMap
          {run}
          title={fungus?.name ?? basalTitle(run)}
          kind="fungus"
          subject={idsOf(fungus ? [fungus] : run.basal)}
          depth={view.depth}
          {day}
        />
        <SpaceMap {run} title="Moisture" kind="moisture" subject="moisture" depth={view.depth} day={0} />
      </div>
      <FrameSlider frames={run.frames} />
      <p class="muted small">
        The world from above. Grey is moist soil with no animals, or nothing to graze, at the day's end.
      </p>
    {/if}
  {/snippet}
</Answered>

<style>
  .controls,
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .controls {
    flex-wrap: wrap;
    column-gap: 16px;
  }
  .maps {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(3, minmax(0, 1fr));
    gap: 10px;
    min-height: 290px;
    /* As tall as maps a third of the screen wide need. */
    max-height: calc((100vw / 3 - 146px) * var(--shape) + 145px);
  }
</style>
