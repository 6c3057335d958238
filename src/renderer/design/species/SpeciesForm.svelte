<!-- All the parameters of one species, by tab or by search. -->
<script lang="ts">
  import { hasEvolvingHeatTolerance } from '../../../analysis/life/inheritance.ts';
  import { numberAt } from '../../../params/edits/index.ts';
  import { ALL_TRAIT_KEYS, TRAIT_KEYS } from '../../../params/index.ts';
  import type { Member } from '../form/cast.svelte.ts';
  import Columns from '../form/Columns.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import FieldRow from '../form/FieldRow.svelte';
  import { fieldsInUse } from '../form/fields-in-use.svelte.ts';
  import MemberHeader from '../form/MemberHeader.svelte';
  import ProblemItem from '../form/ProblemItem.svelte';
  import { jumpTo, screenOf, selection } from '../form/selection.svelte.ts';
  import Tabs from '../../shared/Tabs.svelte';
  import FoundersPreview from './FoundersPreview.svelte';
  import { fieldsOfTab, matches, SPECIES_TABS, speciesField, type SpeciesTab, tabOf } from './groups.ts';
  import HeatToleranceSwitch from './HeatToleranceSwitch.svelte';
  import HuntingPreview from './HuntingPreview.svelte';
  import LifeCard from './card/LifeCard.svelte';
  import SearchBox from './SearchBox.svelte';
  import SizePreview from './SizePreview.svelte';
  import SpeciesFields from './SpeciesFields.svelte';
  import TemperaturePreview from './TemperaturePreview.svelte';
  import Traits from './Traits.svelte';

  let { member }: { member: Member } = $props();

  const restrict = speciesField('restrict');
  const life = fieldsOfTab('life');
  const isOfHeredity = ({ group }: { group: string }): boolean => group === 'Genetics';

  const tab = $derived(selection.speciesTab);
  const found = $derived(
    SPECIES_TABS.flatMap(({ id }) => fieldsOfTab(id)).filter((field) => matches(field, selection.search)),
  );
  const foundAbove = $derived(
    ['name', 'huntingMode', 'ecosystemSize']
      .map((key) => speciesField(key))
      .filter((field) => matches(field, selection.search)),
  );
  const dietProblems = $derived(editor.problemsUnder(member.path).filter(({ path }) => screenOf(path) === 'diet'));
  const troubled = $derived(
    Map.groupBy(editor.problemsUnder(member.path), ({ path }) => tabOf(path.slice(member.path.length))),
  );
  const isInUse = fieldsInUse();
  const hasFields = (id: SpeciesTab): boolean => fieldsOfTab(id).some(({ path }) => isInUse([...member.path, ...path]));
  /** A trait that is switched off is still shown while its values have a problem. */
  const ownTraits = $derived(
    hasEvolvingHeatTolerance(member.node) || troubled.get('traits')?.some(({ path }) => path.at(-1) === 'thermal_shift')
      ? ALL_TRAIT_KEYS
      : TRAIT_KEYS,
  );
  const tabs = $derived(
    SPECIES_TABS.filter(({ id }) => id !== 'hunting' || id === tab || hasFields(id)).map(({ id, label }) => ({
      id,
      label: troubled.has(id) ? `${label} (${troubled.get(id)?.length} to check)` : label,
    })),
  );
</script>

<div class="detail">
  <MemberHeader {member} field={speciesField('name')}>
    <div class="mode"><FieldRow field={speciesField('huntingMode')} owner={member.path} /></div>
  </MemberHeader>
  {#if dietProblems.length > 0}
    <ul aria-label="Problems with its diet">
      {#each dietProblems.slice(0, 2) as problem, index (index)}<ProblemItem
          {problem}
          onjump={() => jumpTo(problem.path)}
        />{/each}
    </ul>
  {/if}
  <div class="tabs">
    <Tabs
      label="Groups of parameters"
      {tabs}
      bind:selected={selection.speciesTab}
      onchange={() => (selection.search = '')}
    />
    <SearchBox />
  </div>

  {#if selection.search.trim()}
    {@const traits = ALL_TRAIT_KEYS.filter((trait) => found.some(({ key }) => key === trait))}
    <div class="card scrolls whole" role="region" aria-label="Parameters found">
      {#if foundAbove.length > 0}
        <p class="muted">Above the tabs: {foundAbove.map(({ label }) => label).join(', ')}.</p>
      {:else if found.length === 0}
        <p class="muted">No parameter of a species has “{selection.search}” in its name, key or help.</p>
      {/if}
      <div class="found">
        <SpeciesFields {member} fields={found.filter(({ group }) => group !== 'Traits')} unfolded />
      </div>
      {#if traits.length > 0}<Traits {member} {traits} />{/if}
    </div>
  {:else if tab === 'card'}
    {#key member.index}<LifeCard {member} />{/key}
  {:else if tab === 'traits'}
    <div class="card scrolls whole">
      <div class="variability">
        <FieldRow field={restrict} owner={member.path} compact />
        <span class="muted small">varied founders</span>
        <input
          type="range"
          aria-label="Narrowing of the founders’ ranges"
          min="0"
          max="1"
          step="0.01"
          value={numberAt(member.node, restrict.path) || 0}
          oninput={({ currentTarget }) =>
            editor.type(restrict.label, [...member.path, ...restrict.path], currentTarget.value)}
          onchange={() => editor.endGesture()}
        />
        <span class="muted small">all alike</span>
      </div>
      <Traits {member} traits={ownTraits} />
      <div class="optional"><HeatToleranceSwitch {member} /></div>
    </div>
  {:else if tab === 'life'}
    <Columns>
      <SpeciesFields {member} fields={life.filter((field) => !isOfHeredity(field))} />
      {#snippet beside()}<div class="card second">
          <SpeciesFields {member} fields={life.filter(isOfHeredity)} />
        </div>{/snippet}
    </Columns>
  {:else}
    <Columns>
      <SpeciesFields {member} fields={fieldsOfTab(tab)} />
      {#snippet beside()}
        {#if tab === 'growth'}
          <SizePreview {member} />
        {:else if tab === 'habits'}
          <TemperaturePreview {member} />
        {:else if tab === 'hunting'}
          <HuntingPreview {member} />
        {:else}
          <FoundersPreview {member} />
        {/if}
      {/snippet}
    </Columns>
  {/if}
</div>

<style>
  ul {
    margin: 0;
    padding: 0 8px 0 0;
    border-radius: var(--radius);
    background: var(--warning-soft);
  }
  .mode {
    width: 296px;
  }
  .whole {
    flex: 1;
    padding: 12px 14px;
  }
  .second {
    flex: 1;
    padding: 12px 14px 8px;
  }
  .optional {
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
  .found {
    max-width: 480px;
    margin-bottom: 10px;
  }
  .variability {
    display: grid;
    grid-template-columns: 281px auto minmax(0, 260px) auto;
    align-items: center;
    justify-content: start;
    gap: 10px;
    margin-top: -6px;
  }
  .variability > span:first-of-type {
    margin-left: 16px;
  }
</style>
