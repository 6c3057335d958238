<script lang="ts">
  import { untrack } from 'svelte';
  import type { RunInfo } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { messageOf } from '../../shared/messages.svelte.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';

  const { info, done }: { info: RunInfo } & Answerable = $props();

  const typed = $state(untrack(() => ({ name: info.name, notes: info.notes })));
  let problem = $state('');

  const save = (): unknown => api.runs.annotate(info.id, typed).then(done, (error) => (problem = messageOf(error)));
</script>

<Dialog title="Name and notes" onclose={done} onsubmit={save}>
  <label>Name <TypedField maxlength={200} bind:text={typed.name} /></label>
  <label>Notes <textarea rows="6" maxlength="100000" bind:value={typed.notes}></textarea></label>
  <p class="muted small">The run's folder keeps its name, <code>{info.id}</code>.</p>
  {#if problem}<p role="alert" style:color="var(--error)">{problem}</p>{/if}
  {#snippet actions()}
    <button type="button" onclick={done}>Cancel</button>
    <button type="submit" class="primary">Save</button>
  {/snippet}
</Dialog>

<style>
  label {
    display: grid;
    gap: 4px;
  }
  textarea {
    resize: vertical;
  }
</style>
