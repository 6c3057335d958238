<script lang="ts">
  import type { ShareLevel } from '../../../workbench/api/types.ts';
  import { api } from '../../state/api.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { chooseFolder } from '../../shared/choose-folder.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { messageOf } from '../../shared/messages.svelte.ts';
  import { Query } from '../../shared/query.svelte.ts';
  import SizedChoice from './SizedChoice.svelte';
  import TransferBar from './TransferBar.svelte';

  /** Answers with the zip's path. */
  const { done }: Answerable<string> = $props();

  const LEVELS: { value: ShareLevel; title: string; detail: string }[] = [
    { value: 'parameters', title: 'Parameters only', detail: 'The study, and the designs of its experiments.' },
    {
      value: 'results',
      title: 'With results',
      detail: 'Adds everything that the app shows for every run and experiment.',
    },
    { value: 'everything', title: 'Everything', detail: 'Also per-animal files, snapshots and checkpoints.' },
  ];
  let level = $state<ShareLevel>('results');
  let withCounts = $state(false);
  let parent = $state(project.current?.folder.replace(/[/\\][^/\\]+$/, '') ?? '');
  let [problem, busy] = $state(['', false]);
  const sizes = new Query(
    () => true,
    () => api.sharing.sizes(),
  );

  async function write(): Promise<void> {
    if (busy) return;
    [problem, busy] = ['', true];
    try {
      done(await api.sharing.share(level, parent, withCounts));
    } catch (error) {
      [problem, busy] = [messageOf(error), false];
    }
  }
  const cancel = (): unknown => (busy ? api.sharing.cancel() : done());
  const changeParent = async (): Promise<unknown> =>
    (parent = (await chooseFolder('Where should the zip go?', parent)) ?? parent);
</script>

<Dialog title="Share this project" width={540} onclose={cancel} onsubmit={write}>
  {#each LEVELS as { value, title, detail } (value)}
    <SizedChoice {title} {detail} bytes={sizes.answer?.[value]}>
      <input type="radio" name="level" {value} disabled={busy} bind:group={level} />
    </SizedChoice>
  {/each}
  {#if sizes.answer?.counts}
    <SizedChoice
      title="Also my counts"
      detail="The counts that you imported, and your fits to them. Leave them out if they are unpublished."
      bytes={sizes.answer.counts}
    >
      <input type="checkbox" disabled={busy} bind:checked={withCounts} />
    </SizedChoice>
  {/if}
  <p class="muted small">
    Sizes are before compression. Other files of yours in the project’s folder are left out, and so are this computer’s
    paths.
    {#if editor.dirty}<b>The zip does not include your unsaved edits.</b>{/if}
  </p>
  <div class="row small">
    <span class="place">In {parent}</span>
    <button type="button" disabled={busy} onclick={changeParent}>Change…</button>
  </div>
  {#if busy}<TransferBar label="Writing" />{/if}
  {#if problem || sizes.error}<p role="alert" style:color="var(--error)">{problem || sizes.error}</p>{/if}
  {#snippet actions()}
    <button type="button" onclick={cancel}>Cancel</button>
    <button type="submit" class="primary" aria-disabled={busy}>Write the zip</button>
  {/snippet}
</Dialog>

<style>
  .place {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
