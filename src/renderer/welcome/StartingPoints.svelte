<!-- The examples and the empty project, to choose from. -->
<script lang="ts">
  import type { Example } from '../../workbench/api/types.ts';
  import { api } from '../state/api.svelte.ts';
  import Icon from '../shared/Icon.svelte';
  import type { IconName } from '../shared/icons.ts';

  let { onchoose }: { onchoose: (from: Example | 'empty') => void } = $props();

  const ICON_OF_EXAMPLE: Record<string, IconName> = { forest_floor: 'world', one_island: 'species' };
</script>

{#snippet choice(from: Example | 'empty', icon: IconName, title: string, description: string)}
  <button type="button" onclick={() => onchoose(from)}>
    <span class="icon"><Icon name={icon} size={24} /></span>
    <span><b>{title}</b> <span class="muted">{description}</span></span>
  </button>
{/snippet}

<div class="choices">
  {#await api.projects.examples() then examples}
    {#each examples as example (example.id)}
      {@render choice(example, ICON_OF_EXAMPLE[example.id] ?? 'diet', example.title, example.description)}
    {/each}
    {@render choice('empty', 'plus', 'Empty project', 'A soil with seasons and a fungus, ready for your own species.')}
  {/await}
</div>

<style>
  .choices {
    display: grid;
    gap: 8px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 14px;
    min-height: 70px;
    padding: 10px 14px;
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
