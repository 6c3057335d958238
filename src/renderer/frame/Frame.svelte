<script lang="ts">
  import type { OpenProject } from '../../workbench/api/types.ts';
  import { logError } from '../state/api.svelte.ts';
  import EmptyState from '../shared/EmptyState.svelte';
  import { messageOf } from '../shared/messages.svelte.ts';
  import { counts } from '../state/counts.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { SCREENS } from './screens.ts';
  import Sidebar from './Sidebar.svelte';
  import TopBar from './TopBar.svelte';

  let { current }: { current: OpenProject } = $props();

  counts.follow();

  const screen = $derived(SCREENS.find(({ id }) => id === navigation.screen) ?? SCREENS[0]);

  function logFailure(error: unknown): void {
    console.error(error);
    logError(error);
  }
</script>

<div class="frame">
  <Sidebar />
  <TopBar {current} />
  {#key screen}
    <main tabindex="-1">
      <svelte:boundary onerror={logFailure}>
        <screen.component />
        {#snippet failed(error, reset)}
          <EmptyState
            title="This screen could not be drawn"
            message="Your edits and runs are safe, and the other screens still work. {messageOf(error)}"
          >
            <button onclick={reset}>Try again</button>
          </EmptyState>
        {/snippet}
      </svelte:boundary>
    </main>
  {/key}
</div>

<style>
  .frame {
    display: grid;
    grid-template: 'side top' 48px 'side main' minmax(0, 1fr) / 176px minmax(0, 1fr);
    height: 100vh;
    min-width: 1000px;
  }
  main {
    grid-area: main;
    position: relative;
    padding: 16px 20px;
    overflow: auto;
    outline: none;
  }
  /* In a small window the sidebar narrows, so that the screens keep their 900 pixels. */
  @media (width < 1240px) {
    .frame {
      grid-template-columns: 84px minmax(0, 1fr);
    }
    main {
      padding-inline: 10px;
    }
  }
</style>
