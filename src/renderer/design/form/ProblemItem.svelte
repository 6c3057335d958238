<!-- One problem with its place, and the way to correct it where no field can. -->
<script lang="ts">
  import { DIET_KEYS } from '../../../params/edits/index.ts';
  import { type Problem, withValue } from '../../../params/index.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import ProblemMark from '../../shared/ProblemMark.svelte';
  import { screenOf } from './selection.svelte.ts';

  /** `mark` makes this the place that the problem's path leads to. */
  let { problem, mark, onjump }: { problem: Problem; mark?: string; onjump: () => void } = $props();

  const SCREENS: Record<string, string> = {
    world: 'World',
    food: 'Food',
    timeline: 'Timeline',
    species: 'Species',
    diet: 'Diet',
    settings: 'Run settings',
  };
  const place = $derived.by(() => {
    const { path, owner } = problem;
    const patch = path[path.indexOf('patches') + 1];
    return [SCREENS[screenOf(path)], owner, typeof patch === 'number' && `patch ${patch + 1}`]
      .filter(Boolean)
      .join(' › ');
  });

  function remove(): void {
    const { path } = problem;
    const emptied = path.at(-1) === DIET_KEYS.animals && screenOf(path) === 'diet' ? [] : undefined;
    editor.edit('Remove an unused entry', (document) => withValue(document, path, emptied), { path });
  }
</script>

<li>
  <button class="quiet jump" data-path={mark} onclick={onjump}>
    <ProblemMark problems={[problem]} />
    <span><span class="muted small">{place}</span><br />{problem.message}</span>
  </button>
  {#if problem.removable}<button class="small" onclick={remove}>Remove</button>{/if}
</li>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .jump {
    display: flex;
    flex: 1;
    gap: 8px;
    min-width: 0;
    padding: 6px 8px;
    font-size: 13px;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .jump :global(svg) {
    margin-top: 3px;
  }
</style>
