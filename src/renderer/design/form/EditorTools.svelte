<!-- Undo, redo and the list of problems, for the top of the window. -->
<script lang="ts">
  import { toast } from '../../shared/messages.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import ProblemList from './ProblemList.svelte';
  import { selection, travel } from './selection.svelte.ts';
  import { undoKeyOf } from '../../shared/fields/typing.ts';

  const tools = $derived([
    { direction: 'undo', name: 'Undo', step: editor.undoLabel, keys: 'Ctrl+Z' },
    { direction: 'redo', name: 'Redo', step: editor.redoLabel, keys: 'Ctrl+Shift+Z' },
  ] as const);

  $effect(() => {
    if (editor.loads > 0) selection.forget();
  });

  function onkeydown(event: KeyboardEvent): void {
    const direction = undoKeyOf(event);
    // A dialog hides the study, so its changes would go unseen.
    if (!direction || (event.target as Element).matches('dialog *, textarea')) return;
    event.preventDefault();
    const label = travel(direction);
    if (label && !(event.target as Element).matches('input[data-path]'))
      toast(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`);
  }
</script>

<svelte:window {onkeydown} />

<div class="tools">
  {#each tools as { direction, name, step, keys } (direction)}
    <button
      class="quiet {direction}"
      aria-label={name}
      title="{name}{step ? `: ${step}` : ''} ({keys})"
      disabled={!step}
      onclick={() => travel(direction)}
    >
      <svg viewBox="0 0 24 24" width="17" height="17" aria-hidden="true">
        <path d="M9 5L4 10l5 5M4 10h10.5a5 5 0 0 1 0 10H11" />
      </svg>
    </button>
  {/each}
  <ProblemList />
</div>

<style>
  .tools {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  button {
    display: grid;
    place-items: center;
    padding-inline: 7px;
  }
  svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .redo svg {
    transform: scaleX(-1);
  }
</style>
