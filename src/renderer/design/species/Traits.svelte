<!-- A row for each trait: its four numbers, around the bar that shows them. -->
<script lang="ts">
  import { numberAt, withParameter } from '../../../params/edits/index.ts';
  import { type Problem, type TraitKey, TRAITS } from '../../../params/index.ts';
  import Caption from '../form/Caption.svelte';
  import type { Member } from '../form/cast.svelte.ts';
  import Control from '../form/Control.svelte';
  import { editor, pathKey } from '../../state/editor.svelte.ts';
  import Notes from '../../shared/Notes.svelte';
  import { speciesField, TRAIT_ENDS } from './groups.ts';
  import TraitBar from './TraitBar.svelte';

  let { member, traits }: { member: Member; traits: readonly TraitKey[] } = $props();

  const RANGE_HELP =
    '\nFounders are drawn from the range (minTraitsRanges to maxTraitsRanges), once it is narrowed. Their descendants can leave it, but never pass the limits (minTraitLimits, maxTraitLimits).';
  const NO_PROBLEMS: Problem[] = [];
  const id = $props.id();
  const owner = $derived(member.path);
  const restrict = $derived(numberAt(member.node, ['restrict']));

  function drag(trait: TraitKey, end: number, value: number): void {
    const { label, bounds, path: inside } = speciesField(TRAIT_ENDS[end], trait);
    const path = [...member.path, ...inside];
    if (value <= (bounds.exclusiveMinimum ?? -Infinity)) return;
    const text = String(Math.min(bounds.maximum ?? Infinity, Math.max(bounds.minimum ?? -Infinity, value)));
    editor.edit(label, (document) => withParameter(document, path, text), { path, gesture: pathKey(path) });
  }
</script>

<div class="trait head muted" aria-hidden="true">
  <span class="first">Trait</span>
  <span title={TRAIT_ENDS[0]}>Lower limit</span>
  <span title={TRAIT_ENDS[1]}>Range from</span>
  <span class="key"><i></i>limits <i class="range"></i>range <i class="founders"></i>founders</span>
  <span title={TRAIT_ENDS[2]}>Range to</span>
  <span title={TRAIT_ENDS[3]}>Upper limit</span>
</div>
{#each traits as trait (trait)}
  {@const { label, unit, help } = TRAITS[trait]}
  {@const fields = TRAIT_ENDS.map((table) => speciesField(table, trait))}
  {@const paths = fields.map(({ path }) => [...owner, ...path])}
  {@const ends = fields.map(({ path }) => numberAt(member.node, path))}
  {@const problems = editor.problemsUnder(...paths)}
  <div class="trait" role="group" aria-label={label}>
    <Caption {label} key={trait} aside={unit} help={help + RANGE_HELP} helpId="{id}-{trait}-help" />
    {#each fields as field, end (end)}
      <Control
        {field}
        path={paths[end]}
        label={field.label}
        problems={problems.length > 0 ? editor.problemsUnder(paths[end]) : NO_PROBLEMS}
        describedBy="{id}-{trait}-notes {id}-{trait}-help"
      />
      {#if end === 1}
        <div>
          {#if ends.every(Number.isFinite)}
            <TraitBar
              {ends}
              labels={fields.map((one) => one.label)}
              {restrict}
              onmove={(moved, value) => drag(trait, moved, value)}
              onrelease={() => editor.endGesture()}
            />
          {/if}
        </div>
      {/if}
    {/each}
    <Notes {problems} id="{id}-{trait}-notes" />
  </div>
{/each}

<style>
  .trait {
    display: grid;
    grid-template-columns: 204px 72px 72px minmax(120px, 1fr) 72px 72px;
    grid-template-rows: 46px;
    align-items: center;
    column-gap: 5px;
    border-top: 1px solid var(--line);
    font-size: 13px;
  }
  .head {
    position: sticky;
    top: -12px;
    z-index: 1;
    grid-template-rows: 28px;
    border: none;
    background: var(--surface);
    font-size: 11.5px;
    font-weight: 600;
    text-align: right;
    white-space: nowrap;
  }
  .first {
    text-align: left;
  }
  .key {
    overflow: hidden;
    font-weight: 400;
    text-align: center;
  }
  i {
    display: inline-block;
    width: 14px;
    height: 10px;
    margin: 0 4px -1px 8px;
    background: var(--sunken);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .range {
    background: color-mix(in oklab, var(--accent) 32%, var(--surface));
    box-shadow: none;
  }
  .founders {
    background: var(--accent);
    box-shadow: none;
  }
</style>
