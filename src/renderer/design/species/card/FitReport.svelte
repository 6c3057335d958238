<!-- What the last typed figure changed besides itself. -->
<script lang="ts">
  import { plural } from '../../../../analysis/format.ts';
  import type { MovedFigure } from '../../../../analysis/life/figures.ts';
  import { movedText } from '../../../../analysis/life/wording.ts';
  import { speciesDifferences } from '../../../../analysis/parameters/differences.ts';
  import type { RunParams } from '../../../../params/index.ts';

  interface Props {
    before: RunParams;
    after: RunParams;
    /** The name of the species on whose card the figure was typed. */
    name: string;
    moved: MovedFigure[];
  }
  const { before, after, name, moved }: Props = $props();

  const changes = $derived(speciesDifferences(before, after));
</script>

{#if moved.length > 0}<p>These figures changed with it: {moved.map(movedText).join('; ')}.</p>{/if}
{#if changes.length > 0}
  <details>
    <summary>The fit changed {plural(changes.length, 'parameter')}. One Undo restores all.</summary>
    <ul>
      {#each changes as { owners, label, values }, index (index)}
        <li>
          {owners.includes(name) ? '' : `${owners.join(', ')}: `}{label}: {values[0] ?? 'none'} → {values[1] ?? 'none'}
        </li>
      {/each}
    </ul>
  </details>
{:else}
  <p>The parameters gave this figure already. Later fits will keep it.</p>
{/if}

<style>
  p {
    margin: 4px 0 0;
  }
  summary {
    color: var(--accent);
    cursor: pointer;
  }
  ul {
    margin: 2px 0;
    padding-left: 16px;
  }
</style>
