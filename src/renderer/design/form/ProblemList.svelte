<!-- A count of the study's errors and warnings, which opens a list that jumps to each. -->
<script lang="ts">
  import { isLifeless } from '../../../params/index.ts';
  import { plural } from '../../../analysis/format.ts';
  import Icon from '../../shared/Icon.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import ProblemItem from './ProblemItem.svelte';
  import ProblemMark from '../../shared/ProblemMark.svelte';
  import { jumpTo, selection } from './selection.svelte.ts';

  const id = $props.id();
  let button: HTMLElement;
  let panel: HTMLElement;

  const errors = $derived(editor.errors.length);
  const warnings = $derived(editor.problems.length - errors);
  const summary = $derived(
    [errors && plural(errors, 'error'), warnings && plural(warnings, 'warning')].filter(Boolean).join(', '),
  );

  $effect(() => {
    if (selection.problemsOpen) {
      const { right, bottom } = button.getBoundingClientRect();
      panel.style.inset = `${bottom + 6}px ${Math.max(8, Math.min(innerWidth - right, innerWidth - 468))}px auto auto`;
    }
    if (panel.togglePopover(selection.problemsOpen)) panel.focus();
  });
</script>

<button bind:this={button} class="quiet count" class:muted={!summary} aria-haspopup="dialog" popovertarget={id}>
  {#if summary}<span aria-hidden="true"><ProblemMark problems={editor.problems} /></span>{:else}<Icon
      name="check"
    />{/if}
  {summary || 'No problems'}
</button>
<div
  bind:this={panel}
  {id}
  popover="auto"
  role="dialog"
  aria-label="Problems"
  tabindex="-1"
  ontoggle={({ newState }) => (selection.problemsOpen = newState === 'open')}
>
  {#if selection.problemsOpen}
    <p class="muted">
      {#if errors > 0}
        Errors keep the study from running. Choose one to go to it.
      {:else if editor.study && isLifeless(editor.study)}
        There is nothing to run yet. Choose a warning to go to it.
      {:else if warnings > 0}
        The study can run as it is. Choose a warning to go to it.
      {:else}
        The study is ready to run. Errors and warnings appear here as you type.
      {/if}
    </p>
    <ul>
      {#each editor.problems as problem, index (index)}
        <ProblemItem
          {problem}
          onjump={() => {
            panel.hidePopover();
            void jumpTo(problem.path);
          }}
        />
      {/each}
    </ul>
  {/if}
</div>

<style>
  .count,
  .count span {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  [popover] {
    width: 460px;
    max-width: calc(100vw - 16px);
    max-height: 70vh;
    margin: 0;
    padding: 8px;
    border: 1px solid var(--line);
    border-radius: 10px;
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  p {
    padding: 4px 8px;
    font-size: 13px;
  }
  ul {
    margin: 0;
    padding: 0;
  }
</style>
