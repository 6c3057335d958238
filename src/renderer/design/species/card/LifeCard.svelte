<!-- A species in an ecologist's figures. Typing one fits the parameters to it. -->
<script lang="ts">
  import { lifeCard } from '../../../../analysis/life/card.ts';
  import { withFigures } from '../../../../analysis/life/edits.ts';
  import { agree, type FigureKey, FIGURES, figuresOf } from '../../../../analysis/life/figures.ts';
  import { preyChances } from '../../../../analysis/life/prey.ts';
  import { preyOf, soundSpecies } from '../../../../analysis/life/proposals.ts';
  import { SPECIES_TYPES } from '../../../../analysis/life/species-types.ts';
  import { absenceText, ENDINGS, figureText } from '../../../../analysis/life/wording.ts';
  import { type ParameterDifference, parameterDifferences } from '../../../../analysis/parameters/differences.ts';
  import { parseNumber, type RunParams } from '../../../../params/index.ts';
  import { formatCount, formatNumber, plural } from '../../../../analysis/format.ts';
  import Notes from '../../../shared/Notes.svelte';
  import { editor, pathKey } from '../../../state/editor.svelte.ts';
  import type { Member } from '../../form/cast.svelte.ts';
  import Preview from '../../form/Preview.svelte';
  import { selection } from '../../form/selection.svelte.ts';
  import { settingOf } from '../../form/setting.ts';
  import { growthChart, increaseChart, layingChart } from './card-charts.ts';
  import FigureField from './FigureField.svelte';
  import PreyTable from './PreyTable.svelte';
  import TypedField from '../../../shared/fields/TypedField.svelte';

  const { member }: { member: Member } = $props();

  const SIZES: FigureKey[] = ['adultLength', 'adultMass', 'hatchlingLength', 'hatchlingMass', 'instars'];
  const LIFE: FigureKey[] = ['daysAsEgg', 'daysToFirstEggs', 'eggsInBatch', 'lifespan', 'daysUnfed', 'cellHolds'];
  const HUNTING: FigureKey[] = ['meeting', 'killing'];
  const MILD_CELSIUS = 20;

  const { constants, temperature } = $derived(settingOf(editor.document));
  const celsius = $derived(
    selection.cardCelsius ?? (Number.isFinite(temperature) ? Number(temperature.toFixed(1)) : MILD_CELSIUS),
  );
  const conditions = $derived({ constants, celsius });
  const species = $derived(
    editor.problemsUnder(['model']).some(({ severity }) => severity === 'error')
      ? undefined
      : soundSpecies(member.node),
  );
  const diet = $derived(preyOf(editor.document, member.node));
  const card = $derived(species && lifeCard(species, conditions));
  const figures = $derived(species && figuresOf(species, diet, conditions));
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

  /** What the last typed figure came to. It goes with the next edit, or an Undo. */
  let outcome = $state.raw<{ document: RunParams; miss?: string; changes: ParameterDifference[] }>();
  const report = $derived(outcome?.document === editor.document ? outcome : undefined);

  /** Listing every species' parameters would take most of a fit's time in a large study. */
  function withChangedSpeciesAlone(...pair: [RunParams, RunParams]): [RunParams, RunParams] {
    const [then, now] = pair.map(({ world }) => world.life.animals);
    const [before, after] = pair.map((document) => {
      const animals = document.world.life.animals.filter((_, index) => then[index] !== now[index]);
      return { ...document, world: { ...document.world, life: { ...document.world.life, animals } } };
    });
    return [before, after];
  }

  function fit(key: FigureKey, value: number): void {
    const before = editor.document;
    editor.edit(FIGURES[key].label, (document) => withFigures(document, member.index, { [key]: value }, celsius), {
      path: member.path,
    });
    const reached = figures?.[key] ?? null;
    const nearest =
      reached === null ? `At ${celsius} °C it has no such figure.` : `The nearest is ${figureText(key, reached)}.`;
    outcome = {
      document: editor.document,
      miss: agree(key, reached, value)
        ? undefined
        : `${FIGURES[key].label} cannot be ${value}, with its other figures as they are. ${nearest}`,
      changes: parameterDifferences(...withChangedSpeciesAlone(before, editor.document)),
    };
  }

  function setCelsius(text: string): void {
    const typed = parseNumber(text) ?? NaN;
    if (typed >= -20 && typed <= 60) selection.cardCelsius = typed;
  }
</script>

{#snippet fields(keys: FigureKey[])}
  {#each keys as key (key)}
    <FigureField
      {key}
      value={figures![key]}
      absence={absenceText(key, card!, species?.crowding)}
      onfit={(value) => fit(key, value)}
      onfault={(miss) => (outcome = { document: editor.document, miss, changes: [] })}
    />
  {/each}
{/snippet}

{#if species && card}
  <div class="life">
    <section class="card scrolls" aria-label="Life card" tabindex="-1" data-path={pathKey(member.path)}>
      <label class="at">
        <b>A well-fed female, at</b>
        <TypedField aria-label="Temperature of the card" kind="number" text={String(celsius)} onenter={setCelsius} /> °C
      </label>
      <Notes problems={ownProblems} />
      {@render fields(SIZES)}
      <hr />
      {@render fields(LIFE)}
      {#if diet.length > 0}{@render fields(HUNTING)}{/if}
    </section>
    <div class="beside scrolls">
      <section class="card small" aria-label="What it comes to">
        <p>
          She lays <b>{formatCount(card.eggsInLife)} eggs</b> in her life{#if card.r !== null}, and r is <b>
              {formatNumber(card.r)}
            </b> a day{/if}.
          {ENDINGS[card.ending]}
        </p>
        <div role="status">
          {#if report?.miss}<Notes problems={[{ severity: 'warning', message: report.miss }]} />{/if}
          {#if report?.changes.length}
            <details>
              <summary>The fit changed {plural(report.changes.length, 'parameter')}. One Undo takes all back.</summary>
              <ul>
                {#each report.changes as { owners, label, values }, index (index)}
                  <li>
                    {owners.includes(member.name) ? '' : `${owners.join(', ')}: `}{label}: {values[0] ?? 'none'} → {values[1] ??
                      'none'}
                  </li>
                {/each}
              </ul>
            </details>
          {:else if !report}
            <p class="muted">
              Type over any figure, and the parameters are fitted to it.
              {#if type}Of the type “{type.label}” as it comes: {type.published} All else is our choice.{/if}
            </p>
          {/if}
        </div>
      </section>
      <div class="plots">
        <Preview title="Length" source={member.title} spec={growthChart(card, look)} />
        <Preview title="Laying" source={member.title} spec={layingChart(card, look)} />
        <Preview title="Increase" source={member.title} spec={increaseChart(species, conditions, look)} />
        {#if diet.length > 0}<div class="card prey">
            <PreyTable prey={preyChances(species, diet, conditions)} />
          </div>{/if}
      </div>
    </div>
  </div>
{:else}
  <p class="card muted">The card is worked out once this species and the model’s constants have no errors.</p>
{/if}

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
  .at {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-bottom: 4px;
  }
  .at :global(input) {
    width: 56px;
    min-height: 26px;
    text-align: right;
  }
  hr {
    margin: 4px 0;
    border: 0;
    border-top: 1px solid var(--line);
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
  .prey {
    order: -1;
    grid-column: 1 / -1;
    padding: 6px 12px;
  }
  summary {
    color: var(--accent);
    cursor: pointer;
  }
  ul {
    margin: 2px 0;
    padding-left: 16px;
  }
</style>
