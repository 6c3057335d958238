<script lang="ts">
  import { riseText } from '../../../analysis/life/rises.ts';
  import { type TraitKey, TRAITS } from '../../../params/index.ts';
  import Choice from '../../shared/Choice.svelte';
  import EmptyState from '../../shared/EmptyState.svelte';
  import FrameSlider from '../FrameSlider.svelte';
  import type { RunResults } from '../run-results.ts';
  import { frameInView, traitInView, view } from '../view.svelte.ts';
  import GardenView from './GardenView.svelte';
  import TraitsView from './TraitsView.svelte';

  const { run }: { run: RunResults } = $props();

  const MODES = [
    { id: 'garden', label: 'Common garden' },
    { id: 'traits', label: 'Inherited traits' },
  ] as const;

  const day = $derived(frameInView(run.frames));
  const trait = $derived(traitInView(run.traits));
  const node = $derived(
    run.animals.find(({ id }) => id === view.species) ??
      run.animals.find(({ kind, extinctionDay }) => kind === 'grazer' && extinctionDay === null) ??
      run.animals.at(0),
  );

  function labelOf(key: TraitKey): string {
    const species = node && run.study?.species[node.id];
    const rise = species && riseText(species, key);
    return rise ? `${TRAITS[key].label} (${rise})` : TRAITS[key].label;
  }
</script>

{#if !node}
  <EmptyState title="No animals" message="This world has no animal species, and only animals evolve." />
{:else}
  <div class="controls">
    <div class="modes" role="group" aria-label="View">
      {#each MODES as { id, label } (id)}
        <button class="small" aria-pressed={view.evolutionMode === id} onclick={() => (view.evolutionMode = id)}>
          {label}
        </button>
      {/each}
    </div>
    <Choice
      label="Species"
      options={run.animals.map(({ id, name }) => ({ value: id, label: name }))}
      bind:value={() => node.id, (id) => (view.species = id)}
    />
    {#if view.evolutionMode === 'traits'}
      <span class="trait">
        <Choice
          label="Trait"
          options={run.traits.map((key) => ({ value: key, label: labelOf(key) }))}
          bind:value={() => trait, (key) => (view.trait = key)}
        />
      </span>
      <span class="help muted small" title={TRAITS[trait].help}><code>{trait}</code> {TRAITS[trait].help}</span>
    {/if}
  </div>
  {#if view.evolutionMode === 'traits'}
    <TraitsView {run} {node} {day} {trait} />
  {:else if run.study?.species[node.id]}
    <GardenView {run} study={run.study} {node} {day} />
  {:else}
    <EmptyState
      title="The run’s parameters cannot be read"
      message="The common garden needs them. The inherited traits do not."
    />
  {/if}
  <FrameSlider frames={run.frames} />
{/if}

<style>
  .controls {
    display: flex;
    align-items: center;
    gap: 14px;
  }
  .modes {
    display: flex;
    gap: 4px;
  }
  .trait :global(.choice select) {
    max-width: 460px;
    field-sizing: content;
  }
  .help {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
