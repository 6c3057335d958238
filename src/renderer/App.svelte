<script lang="ts">
  import { connection, onEvent } from './state/api.svelte.ts';
  import { editor } from './state/editor.svelte.ts';
  import { cast } from './design/form/cast.svelte.ts';
  import { declareSpecies } from './figures/figure-content.ts';
  import { handleShortcut, perform, performQueued } from './frame/commands.ts';
  import Dialogs from './shared/Dialogs.svelte';
  import DropTarget from './frame/DropTarget.svelte';
  import Frame from './frame/Frame.svelte';
  import { project } from './state/project.svelte.ts';
  import EmptyState from './shared/EmptyState.svelte';
  import Messages from './shared/Messages.svelte';
  import Welcome from './welcome/Welcome.svelte';
  import { finishTyping } from './shared/fields/typing.ts';

  // A run or an experiment declares its own species in place of the study's.
  declareSpecies(() => cast.all.map(({ name }) => name));

  const title = $derived(project.current ? `${editor.dirty ? '• ' : ''}${project.current.name} – ` : '');

  $effect(() => onEvent('menu', perform));
  $effect(() => onEvent('commandQueued', performQueued));
  // It runs again when the page becomes ready, and when the last dialog closes.
  $effect(() => void performQueued());
  const unsaved = $derived(editor.dirty ? editor.document : undefined);
  $effect(() => project.keepDraftSoon(unsaved));

  function onpagehide(): void {
    void finishTyping();
    project.keepDraftSoon(unsaved);
    project.keepDraftNow();
  }
</script>

<svelte:head><title>{title}Weaver Desktop</title></svelte:head>
<svelte:window onkeydown={handleShortcut} {onpagehide} />

{#if connection.lost}
  <main>
    <EmptyState
      title="This page has lost touch with Weaver Desktop"
      message="Weaver has stopped, or this is not the whole address that it printed. Start it again: you can then recover unsaved edits, and runs can be resumed."
    >
      <button onclick={() => location.reload()}>Try again</button>
    </EmptyState>
  </main>
{:else if project.ready}
  {#if project.current}
    {#key project.current}<Frame current={project.current} />{/key}
  {:else}
    <Welcome />
  {/if}
  <Dialogs />
  <DropTarget />
  <Messages />
{/if}
