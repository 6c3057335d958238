<!-- A browser cannot tell a page where a folder is, so the page lists the folders itself. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import type { FolderListing } from '../../workbench/api/types.ts';
  import { api } from '../state/api.svelte.ts';
  import Dialog from './Dialog.svelte';
  import Icon from './Icon.svelte';
  import { messageOf } from './messages.svelte.ts';
  import type { Answerable } from './dialogs.svelte.ts';
  import TypedField from './fields/TypedField.svelte';

  let { title, start, project, done }: { title: string; start: string; project: boolean } & Answerable<string> =
    $props();

  let listing: FolderListing | undefined = $state.raw();
  let typedPath = $state('');
  let newName: string | undefined = $state();
  let problem = $state('');
  let list: HTMLElement | undefined = $state();

  async function enter(path: string | Promise<string>, orNearest = false): Promise<boolean> {
    const typedBefore = typedPath;
    try {
      listing = await api.desktop.listFolder(await path, orNearest);
      if (typedPath === typedBefore) typedPath = listing.path;
      [problem, newName] = ['', undefined];
    } catch (error) {
      problem = messageOf(error);
    }
    return !problem;
  }

  async function pick({ path, isProject }: FolderListing['folders'][number]): Promise<void> {
    if (project && isProject) return done(path);
    await enter(path);
    await tick();
    list?.focus();
  }

  /** A path that was typed is gone to first, and taken at once if it is the project that was asked for. */
  async function submit(): Promise<void> {
    if (!listing) return;
    if (newName !== undefined) return void enter(api.desktop.createFolder(listing.path, newName));
    const wasTyped = typedPath !== listing.path;
    if (wasTyped && !(await enter(typedPath.trim() || listing.path))) return;
    if (project ? listing.isProject : !wasTyped) done(listing.path);
    else if (!wasTyped) problem = 'This folder has no run_params. Choose one that is marked “Project”.';
  }

  onMount(() => void enter(start, true));
</script>

<Dialog {title} width={680} onclose={done} onsubmit={submit}>
  <div class="address">
    <button
      type="button"
      aria-label="Up one folder"
      title="Up one folder"
      aria-disabled={!listing?.parent}
      onclick={() => listing?.parent && enter(listing.parent)}
    >
      <Icon name="up" />
    </button>
    <TypedField aria-label="Folder" bind:text={typedPath} />
  </div>
  <div class="panes">
    <ul aria-label="Places">
      {#each listing?.places ?? [] as { name, path } (name)}
        <li><button type="button" class="quiet" onclick={() => enter(path)}>{name}</button></li>
      {/each}
    </ul>
    <ul bind:this={list} class="folders" aria-label="Folders" tabindex="-1">
      {#each listing?.folders ?? [] as folder (folder.path)}
        <li>
          <button type="button" class="quiet" onclick={() => pick(folder)}>
            <Icon name="folder" /><span class="name">{folder.name}</span>
            {#if folder.isProject}<span class="badge">Project</span>{/if}
          </button>
        </li>
      {:else}
        {#if listing}<li class="muted none">There are no folders in here.</li>{/if}
      {/each}
    </ul>
  </div>
  {#if newName !== undefined}
    <label class="address">
      Name of the new folder <TypedField bind:text={newName} {@attach (input: HTMLInputElement) => input.focus()} />
    </label>
  {/if}
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  {#snippet actions()}
    {#if !project && newName === undefined}
      <button type="button" class="new" onclick={() => (newName = '')}>New folder</button>
    {/if}
    <button type="button" onclick={() => (newName === undefined ? done() : (newName = undefined))}>Cancel</button>
    <button type="submit" class="primary">
      {newName !== undefined ? 'Create folder' : project ? 'Open' : 'Choose this folder'}
    </button>
  {/snippet}
</Dialog>

<style>
  .address {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .address :global(input) {
    flex: 1;
  }
  .panes {
    display: grid;
    grid-template: 300px / 130px minmax(0, 1fr);
    gap: 8px;
  }
  ul {
    margin: 0;
    padding: 4px;
    overflow: auto;
    list-style: none;
  }
  .folders {
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  li button {
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    padding-inline: 8px;
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .none {
    padding: 8px;
  }
  .new {
    margin-right: auto;
  }
</style>
