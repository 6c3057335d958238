<!-- The form for a new fit, or one of the project's fits. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { speciesIn } from '../../../tables/counts/count.ts';
  import { parameterChoices } from '../../experiments/design/parameter-choices.ts';
  import { takeLostFocus } from '../../shared/lost-focus.ts';
  import { counts } from '../../state/counts.svelte.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import { newDraft } from './draft.ts';
  import FitForm from './FitForm.svelte';
  import FitPage from './FitPage.svelte';
  import { proposeParameters } from './proposals.ts';
  import { fitView } from './view.svelte.ts';

  const { names, readOnly }: { names: string[]; readOnly: boolean } = $props();

  const name = $derived(names.find((one) => one === fitView.name) ?? names.at(0));

  function openForm(): void {
    const { study, document } = editor;
    const known = study?.species.map((species) => species.name) ?? [];
    const counted = [...new Set(counts.points.flatMap(({ species }) => speciesIn(species, known)))];
    const proposed = study ? proposeParameters(study, counted, parameterChoices(document)) : [];
    fitView.draft = newDraft(proposed, counts.current!.record.treatments);
  }

  // A fit that was just made is named before the list has it.
  $effect(() => {
    if (names.length === 0 && counts.current && !fitView.draft && fitView.name === undefined) untrack(openForm);
  });
</script>

{#snippet picker()}
  {#if names.length > 1}
    <select
      aria-label="Fit shown"
      {@attach takeLostFocus}
      value={name}
      onchange={({ currentTarget }) => fitView.show(currentTarget.value)}
    >
      {#each names as one (one)}<option value={one}>{one}</option>{/each}
    </select>
  {:else}
    <h2>{name}</h2>
  {/if}
{/snippet}

{#if fitView.draft && counts.current}
  <FitForm bind:draft={fitView.draft} taken={names} {readOnly} />
{:else if name !== undefined}
  {#key name}<FitPage {name} {readOnly} {picker} onnew={counts.current && openForm} />{/key}
{/if}

<style>
  select,
  h2 {
    max-width: 240px;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
