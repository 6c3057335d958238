<script lang="ts">
  import type { OpenProject } from '../../workbench/api/types.ts';
  import { api } from '../state/api.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import EditorTools from '../design/form/EditorTools.svelte';
  import Icon from '../shared/Icon.svelte';
  import Menu, { type MenuItem } from '../shared/Menu.svelte';
  import { perform, shortcut } from './commands.ts';
  import { recent } from '../state/recent.svelte.ts';
  import { runObstacle } from './run-actions.ts';

  let { current }: { current: OpenProject } = $props();

  const MAX_RECENT = 5;
  const obstacle = $derived(runObstacle());
  const others = $derived(recent.list.filter(({ folder, missing }) => !missing && folder !== current.folder));

  const items: (MenuItem | 'separator')[] = $derived([
    { label: 'New project…', action: () => perform({ name: 'new' }) },
    { label: 'Open a project…', hint: shortcut('O'), action: () => perform({ name: 'open' }) },
    ...others.slice(0, MAX_RECENT).map(({ name, folder }) => ({
      label: name,
      hint: 'Recent',
      action: () => perform({ name: 'openPath', path: folder }),
    })),
    'separator',
    { label: 'Save', hint: shortcut('S'), disabled: current.readOnly, action: () => perform({ name: 'save' }) },
    { label: 'Save as…', hint: shortcut('S', true), action: () => perform({ name: 'saveAs' }) },
    { label: 'Import a run_params…', action: () => perform({ name: 'import' }) },
    'separator',
    { label: 'Share…', action: () => perform({ name: 'share' }) },
    { label: 'Open a shared zip…', action: () => perform({ name: 'openZip' }) },
    { label: 'Free up space…', disabled: current.readOnly, action: () => perform({ name: 'freeSpace' }) },
    { label: 'Show in its folder', action: () => api.desktop.reveal() },
    { label: 'Close project', action: () => perform({ name: 'close' }) },
  ]);
</script>

<header>
  <Menu label="Project: {current.name}" class="quiet" {items}>
    <span class="project" title={current.folder}>
      <Icon name="folder" /><span class="name">{current.name}</span><Icon name="down" size={14} />
    </span>
  </Menu>
  {#if current.readOnly}<span class="badge">Read-only</span>{/if}
  <span class="state small" class:unsaved={editor.dirty} role="status">
    {editor.dirty ? 'Unsaved changes' : current.readOnly ? '' : 'Saved'}
  </span>
  {#if editor.dirty || current.readOnly}
    <button onclick={() => perform({ name: 'save' })}>{current.readOnly ? 'Save as…' : 'Save'}</button>
  {/if}
  <span class="gap"></span>
  {#if obstacle}<span id="run-obstacle" class="state small">{obstacle}</span>{/if}
  <EditorTools />
  <button
    class="primary run"
    aria-disabled={obstacle !== undefined}
    aria-describedby={obstacle && 'run-obstacle'}
    title={obstacle ?? `Run the study as it is now (${shortcut('Enter')})`}
    onclick={() => perform({ name: 'run' })}
  >
    <Icon name="play" size={14} />Run
  </button>
</header>

<style>
  header {
    grid-area: top;
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 0 20px 0 8px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .project,
  .run {
    display: flex;
    align-items: center;
    gap: 7px;
    font-weight: 600;
  }
  .name {
    max-width: 17vw;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .state {
    color: var(--muted);
    white-space: nowrap;
  }
  .unsaved {
    color: var(--warning);
  }
  .unsaved::before {
    content: '● ' / '';
  }
  .gap {
    flex: 1;
  }
  .run {
    padding-inline: 14px 18px;
  }
  .run :global(svg) {
    fill: currentColor;
  }
  @media (width < 1240px) {
    header {
      padding: 0 10px 0 2px;
    }
  }
</style>
