<!-- Asks for a parameter. Answers with a factor's path for each species or patch that is ticked. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Owner, ParameterChoice } from '../../experiments/design/parameter-choices.ts';
  import ParameterPicker from '../../experiments/design/ParameterPicker.svelte';
  import Dialog from '../../shared/Dialog.svelte';
  import type { Answerable } from '../../shared/dialogs.svelte.ts';
  import { pathOf } from './factor-columns.ts';

  const { title, choices, done }: { title: string; choices: ParameterChoice[] } & Answerable<string[]> = $props();

  let choice = $state.raw<ParameterChoice>();
  let ticked = $state<Owner['selector'][]>([]);
  let owners = $state<HTMLElement>();

  async function pick(picked: ParameterChoice, selector?: string): Promise<void> {
    if (picked.owners.length === 1) return done([pathOf(picked, picked.owners[0])]);
    choice = picked;
    // The picker gives the first owner unless the search named one.
    ticked = selector === undefined || selector === picked.owners[0].selector ? [] : [selector];
    await tick();
    owners?.querySelector('input')?.focus();
  }

  function add(): void {
    const paths = choice?.owners
      .filter(({ selector }) => ticked.includes(selector))
      .map((owner) => pathOf(choice!, owner));
    if (paths?.length) done(paths);
  }
</script>

<Dialog {title} width={600} onclose={done} onsubmit={add}>
  {#if choice}
    <fieldset bind:this={owners}>
      <legend><b>{choice.label}</b>: for which?</legend>
      {#each choice.owners as { selector, label }, index (index)}
        <label class="row"><input type="checkbox" value={selector} bind:group={ticked} />{label}</label>
      {/each}
    </fieldset>
    <p class="muted small">{choice.help}</p>
  {:else}
    <div class="picking"><ParameterPicker {choices} onpick={pick} oncancel={done} /></div>
  {/if}
  {#snippet actions()}
    <button type="button" onclick={() => done()}>Cancel</button>
    {#if choice}<button type="submit" class="primary" disabled={ticked.length === 0}>Add</button>{/if}
  {/snippet}
</Dialog>

<style>
  fieldset {
    display: grid;
    gap: 4px;
    margin: 0;
    padding: 6px 0 0;
    border: 0;
  }
  .picking {
    display: flex;
  }
</style>
