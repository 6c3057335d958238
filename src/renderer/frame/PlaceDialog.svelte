<!-- Asks what to call a new project and where to put it, and makes it. -->
<script lang="ts" module>
  export type ProjectSource = Parameters<typeof api.projects.create>[2] | { zip: File | string };
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { api } from '../state/api.svelte.ts';
  import Dialog from '../shared/Dialog.svelte';
  import { messageOf } from '../shared/messages.svelte.ts';
  import { chooseFolder } from '../shared/choose-folder.ts';
  import type { Answerable } from '../shared/dialogs.svelte.ts';
  import TransferBar from './sharing/TransferBar.svelte';
  import { unpackZip } from './sharing/unpack.ts';
  import TypedField from '../shared/fields/TypedField.svelte';

  interface Props extends Answerable<true> {
    title: string;
    explanation: string;
    action: string;
    suggested: { parent: string; name: string };
    source: ProjectSource;
  }
  let { title, explanation, action, suggested, source, done }: Props = $props();

  let { parent, name } = $state(untrack(() => suggested));
  let problem = $state('');
  let busy = $state(false);
  const cancelled = new AbortController();

  function cancel(): void {
    cancelled.abort();
    done();
  }

  async function create(): Promise<void> {
    if (busy) return;
    busy = true;
    try {
      if (!('zip' in source)) await api.projects.create(parent, name, source);
      else if (!(await unpackZip(source.zip, parent, name, cancelled.signal))) return;
      done(true);
    } catch (error) {
      [problem, busy] = [messageOf(error), false];
    }
  }

  async function changeParent(): Promise<void> {
    parent = (await chooseFolder('Where should the project go?', parent)) ?? parent;
  }
</script>

<Dialog {title} width={520} onclose={cancel} onsubmit={create}>
  <p class="muted">{explanation}</p>
  <label class="field">
    <b>Project name</b>
    <TypedField bind:text={name} maxlength={120} onfocus={(event) => event.currentTarget.select()} />
  </label>
  <div class="field">
    <b>In the folder</b>
    <div class="place">
      <span>{parent}</span>
      <button type="button" onclick={changeParent}>Change…</button>
    </div>
  </div>
  {#if busy && 'zip' in source}<TransferBar label="Unpacking" />{/if}
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  {#snippet actions()}
    <button type="button" onclick={cancel}>Cancel</button>
    <button type="submit" class="primary" aria-disabled={busy}>{action}</button>
  {/snippet}
</Dialog>

<style>
  .field {
    display: grid;
    gap: 4px;
  }
  b {
    font-size: 13px;
    font-weight: 600;
  }
  .place {
    display: flex;
    justify-content: space-between;
    align-items: center;
    gap: 12px;
    overflow-wrap: anywhere;
  }
</style>
