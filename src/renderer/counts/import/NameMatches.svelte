<!-- Which species of the study, and which stage, each name in the table stands for. -->
<script lang="ts">
  import { formatCount } from '../../../analysis/format.ts';
  import { stageInName, stageNamed } from '../../../tables/counts/cell-values.ts';
  import { type Stage, STAGES } from '../../../tables/counts/count.ts';
  import TypedField from '../../shared/fields/TypedField.svelte';
  import Icon from '../../shared/Icon.svelte';
  import type { ImportDraft } from './draft.svelte.ts';

  const { draft }: { draft: ImportDraft } = $props();

  const [FEW, MOST_SHOWN] = [7, 200];
  const STAGE_NAMES: Record<Stage, string> = {
    animals: 'Adults and juveniles',
    adults: 'Adults',
    juveniles: 'Juveniles',
    eggs: 'Eggs',
  };
  let search = $state('');
  const { names, stageWords } = $derived(draft.reading);
  const found = $derived(names.filter((name) => name.toLowerCase().includes(search.trim().toLowerCase())));
  const leftOut = $derived(names.filter((name) => draft.matchOf(name).species.length === 0).length);

  function setSpecies(some: string[], species: string[]): void {
    draft.match(some.map((name) => ({ ...draft.matchOf(name), species: [...new Set(species.filter(Boolean))] })));
  }

  function stageOf(word: string): Stage | null | undefined {
    const chosen = draft.answers.stages?.find((one) => one.word === word);
    return chosen ? chosen.stage : stageNamed(word);
  }

  function setStage(word: string, stage: Stage | null = null): void {
    draft.answer({ stages: [...(draft.answers.stages ?? []).filter((one) => one.word !== word), { word, stage }] });
  }
</script>

{#snippet speciesOptions()}
  <option value="">Leave out</option>
  {#each draft.studySpecies as species, index (index)}<option value={species}>{species}</option>{/each}
{/snippet}
{#snippet stageOptions()}
  {#each STAGES as stage (stage)}<option value={stage}>{STAGE_NAMES[stage]}</option>{/each}
{/snippet}

<section class="card small" aria-label="Species">
  <div class="row">
    <h2>Which species of your study is each name?</h2>
    {#if leftOut > 0}<span class="muted">{formatCount(leftOut)} of {formatCount(names.length)} left out</span>{/if}
  </div>
  {#if names.length > FEW}
    <div class="line">
      <TypedField aria-label="Find names" placeholder="Find names" bind:text={search} />
      <select
        aria-label="Species of all the names that are listed"
        onchange={({ currentTarget }) => {
          setSpecies(found, [currentTarget.value]);
          currentTarget.selectedIndex = 0;
        }}
      >
        <option disabled selected>Set all {formatCount(found.length)} to…</option>
        {@render speciesOptions()}
      </select>
    </div>
  {/if}
  {#each found.slice(0, MOST_SHOWN) as name (name)}
    {@const { species, stage = stageInName(name) } = draft.matchOf(name)}
    {@const other = draft.studySpecies.find((one) => !species.includes(one))}
    <div class="line">
      <span class="name" title={name}>{name}</span>
      <div class="species">
        {#each species.length > 0 ? species : [''] as one, index (index)}
          <select
            aria-label="{index > 0 ? 'Further species' : 'Species'} of {name}"
            class:open={leftOut === names.length}
            bind:value={() => one, (wanted) => setSpecies([name], species.toSpliced(index, 1, wanted))}
          >
            {@render speciesOptions()}
          </select>
        {/each}
      </div>
      {#if species.length > 0}
        <button
          class="quiet"
          aria-label="Add a species that was counted as {name}"
          title="This name stands for several species"
          disabled={other === undefined}
          onclick={() => setSpecies([name], [...species, other!])}
        >
          <Icon name="plus" size={14} />
        </button>
        {#if stageWords.length === 0}
          <select
            aria-label="Stage of {name}"
            bind:value={() => stage, (wanted) => draft.match([{ name, species, stage: wanted }])}
          >
            {@render stageOptions()}
          </select>
        {/if}
      {/if}
    </div>
  {/each}
  {#if found.length > MOST_SHOWN}<p class="muted">
      Only the first {MOST_SHOWN} names are listed. Search for the others.
    </p>{/if}
  {#if names.length > 1}<p class="muted">Names with the same species and stage are added together.</p>{/if}
  {#if stageWords.length > 0}
    <h2>Which stage is each word?</h2>
    {#each stageWords.slice(0, MOST_SHOWN) as word (word)}
      <div class="line">
        <span class="name" title={word}>{word}</span>
        <select
          aria-label="Stage of {word}"
          class:open={stageOf(word) === undefined}
          bind:value={() => stageOf(word), (stage) => setStage(word, stage)}
        >
          <option value={undefined} disabled>Choose…</option>
          {@render stageOptions()}
          <option value={null}>Leave out</option>
        </select>
      </div>
    {/each}
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 5px;
  }
  h2 {
    flex: 1;
    font-size: 14px;
  }
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 136px 26px 156px;
    align-items: start;
    gap: 4px;
  }
  .name {
    overflow: hidden;
    line-height: 26px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .species {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
  }
  button {
    display: grid;
    place-items: center;
    min-height: 26px;
    padding: 0;
  }
</style>
