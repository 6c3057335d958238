<!-- A species in an ecologist's figures, and what they come to. -->
<script lang="ts">
  import { formatCount, formatNumber } from '../../../../analysis/format.ts';
  import { lifeCard } from '../../../../analysis/life/card.ts';
  import { preyChances } from '../../../../analysis/life/prey.ts';
  import { preyOf, soundSpecies } from '../../../../analysis/life/proposals.ts';
  import { SPECIES_TYPES } from '../../../../analysis/life/species-types.ts';
  import { cardCelsiusOf } from '../../../../analysis/life/typed.ts';
  import { endingText, limitsText } from '../../../../analysis/life/wording.ts';
  import CelsiusField from '../../../shared/fields/CelsiusField.svelte';
  import Notes from '../../../shared/Notes.svelte';
  import { editor, pathKey } from '../../../state/editor.svelte.ts';
  import type { Member } from '../../form/cast.svelte.ts';
  import Help from '../../form/Help.svelte';
  import Preview from '../../form/Preview.svelte';
  import { selection } from '../../form/selection.svelte.ts';
  import { settingOf } from '../../form/setting.ts';
  import { growthChart, increaseChart, layingChart } from './card-charts.ts';
  import CardFigures, { type Fit } from './CardFigures.svelte';
  import FitReport from './FitReport.svelte';
  import Inheritance from './Inheritance.svelte';
  import PreyTable from './PreyTable.svelte';

  const { member }: { member: Member } = $props();

  const HELP = [
    'The card follows one female with the middle of every trait’s range, alone and well fed, at this temperature.',
    'Type over any figure, and the parameters are fitted to it. A typed figure gets a lock: later fits keep it, at the temperature for which you typed it. Clear its field to unlock it.',
    'r is the daily growth rate of a population of such females. It ignores deaths from hunters, drying and crowding, and the eggs that stabilising selection kills.',
  ].join('\n');
  const id = $props.id();

  const { constants, temperature } = $derived(settingOf(editor.document));
  /** A temperature that was chosen on this card comes first, and one that was chosen on another card comes after the species' own. */
  let chosenCelsius = $state<number>();
  const celsius = $derived(chosenCelsius ?? cardCelsiusOf(member.node, selection.cardCelsius ?? temperature));
  const conditions = $derived({ constants, celsius });
  const species = $derived(
    editor.problemsUnder(['model']).some(({ severity }) => severity === 'error')
      ? undefined
      : soundSpecies(member.node),
  );
  const diet = $derived(preyOf(editor.document, member.node));
  const card = $derived(species && lifeCard(species, conditions));
  const look = $derived({ label: member.title, color: member.color });
  const ownProblems = $derived(
    editor.problemsUnder(member.path).filter(({ path }) => path.length === member.path.length),
  );
  /** Its shape tells, as long as that has not been edited. */
  const type = $derived(
    SPECIES_TYPES.find(
      ({ shape, reproduction }) => shape[0] === species?.lengthCoefficient && reproduction === species.reproduction,
    ),
  );

  /** It is shown until the next edit or Undo. */
  let lastFit = $state.raw<Fit>();
</script>

<div class="life">
  <section class="card scrolls" aria-label="Life card" tabindex="-1" data-path={pathKey(member.path)}>
    {#if species && card}
      <CelsiusField
        label="Temperature of the card"
        {celsius}
        onchange={(typed) => (chosenCelsius = selection.cardCelsius = typed)}
      >
        {#snippet before()}<b>A well-fed female, at</b>{/snippet}
        {#snippet after()}<Help label="the life card" text={HELP} id="{id}-help" />{/snippet}
      </CelsiusField>
      <Notes problems={ownProblems} />
      <CardFigures
        {member}
        {card}
        {celsius}
        crowding={species.crowding}
        hasPrey={diet.length > 0}
        onfit={(fit) => (lastFit = fit)}
      />
    {:else}
      <p class="muted">The card is worked out once this species and the model’s constants have no errors.</p>
    {/if}
  </section>
  <div class="beside scrolls">
    <Inheritance {member} {species} />
    {#if species && card}
      <section class="card small" aria-label="What it comes to">
        <p>
          She lays <b>{formatCount(card.eggsInLife)} eggs</b> in her life{#if card.r !== null}, and r is <b>
              {formatNumber(card.r)}
            </b> a day{/if}.
          {endingText(card)}
        </p>
        <div role="status">
          {#if lastFit?.after === editor.document}
            <FitReport {...lastFit} name={member.name} />
          {:else}
            <p class="muted">
              Type over any figure, and the parameters are fitted to it.
              {#if type}In the type “{type.label}”, {type.published}. Its other figures are our choice.{/if}
            </p>
          {/if}
        </div>
      </section>
      <div class="plots">
        <div class="wide">
          <Preview
            title="Growth rate by temperature"
            source={member.title}
            spec={increaseChart(species, conditions, look)}
            note={limitsText(species)}
          />
        </div>
        {#if diet.length > 0}
          <div class="card wide prey"><PreyTable prey={preyChances(species, diet, conditions)} /></div>
        {/if}
        <Preview title="Length" source={member.title} spec={growthChart(card, look)} />
        <Preview title="Laying" source={member.title} spec={layingChart(card, look)} />
      </div>
    {/if}
  </div>
</div>

<style>
  .life {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 330px minmax(0, 1fr);
    gap: 10px;
    min-height: 0;
  }
  section {
    padding: 8px 12px;
    outline: none;
  }
  .beside {
    display: flex;
    flex-direction: column;
    gap: 10px;
  }
  .plots {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(auto-fit, minmax(max(220px, 40%), 1fr));
    gap: 10px;
  }
  .plots :global(.preview) {
    min-height: 172px;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .plots .wide :global(.preview) {
    height: 100%;
    min-height: 230px;
  }
  .prey {
    padding: 6px 12px;
  }
</style>
