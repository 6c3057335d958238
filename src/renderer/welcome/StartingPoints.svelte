<!-- The examples and the empty worlds, to choose from. -->
<script lang="ts">
  import { api } from '../state/api.svelte.ts';
  import Icon from '../shared/Icon.svelte';
  import type { IconName } from '../shared/icons.ts';
  import { EMPTY_WORLDS, type StartingPoint } from './starting-points.ts';

  let { onchoose }: { onchoose: (from: StartingPoint) => void } = $props();

  const ICON_OF_EXAMPLE: Record<string, IconName> = {
    woodland: 'world',
    jar_test: 'experiments',
    one_island: 'species',
  };
</script>

{#snippet choice(from: StartingPoint, icon: IconName)}
  <button type="button" onclick={() => onchoose(from)}>
    <span class="icon"><Icon name={icon} size={24} /></span>
    <span><b>{from.title}</b> <span class="muted">{from.description}</span></span>
  </button>
{/snippet}

<div class="choices">
  {#await api.projects.examples() then examples}
    {#each examples as example (example.id)}{@render choice(example, ICON_OF_EXAMPLE[example.id] ?? 'diet')}{/each}
    <div class="empty">
      {#each EMPTY_WORLDS as world (world.title)}{@render choice(world, 'plus')}{/each}
    </div>
  {/await}
</div>

<style>
  .choices {
    display: grid;
    gap: 8px;
  }
  .empty {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 14px;
    padding: 8px 14px;
    border-color: var(--line);
    border-radius: 10px;
    font-size: 13px;
    text-align: left;
    white-space: normal;
  }
  button:hover {
    border-color: var(--accent);
    background: var(--surface);
  }
  .icon {
    display: flex;
    padding: 10px;
    border-radius: 10px;
    background: var(--accent-soft);
    color: var(--accent);
  }
  b {
    display: block;
    font-size: 14px;
    font-weight: 600;
  }
</style>
