<!-- The figures of the card. Typing one fits the parameters to it, and to all that were typed before. -->
<script lang="ts" module>
  import type { MovedFigure } from '../../../../analysis/life/figures.ts';
  import type { RunParams } from '../../../../params/index.ts';

  /** What a typed figure did to the study. */
  export interface Fit {
    before: RunParams;
    after: RunParams;
    moved: MovedFigure[];
  }
</script>

<script lang="ts">
  import type { LifeCard } from '../../../../analysis/life/card.ts';
  import type { Refusal } from '../../../../analysis/life/conflicts.ts';
  import { figuresIn, typeFigures, withFigureReleased } from '../../../../analysis/life/edits.ts';
  import { type FigureKey, FIGURES, HUNTING_FIGURES, movedFigures, shows } from '../../../../analysis/life/figures.ts';
  import { moistCellsPerSquareMetre } from '../../../../analysis/life/proposals.ts';
  import { sixDigits } from '../../../../analysis/life/search.ts';
  import { typedFiguresOf } from '../../../../analysis/life/typed.ts';
  import { absenceText, figureText, typedText } from '../../../../analysis/life/wording.ts';
  import { editor } from '../../../state/editor.svelte.ts';
  import type { Member } from '../../form/cast.svelte.ts';
  import FigureField from './FigureField.svelte';

  interface Props {
    member: Member;
    card: LifeCard;
    crowding?: number;
    celsius: number;
    hasPrey: boolean;
    onfit: (fit: Fit) => void;
  }
  const { member, card, crowding, celsius, hasPrey, onfit }: Props = $props();

  const SIZES: FigureKey[] = ['adultLength', 'adultMass', 'hatchlingLength', 'hatchlingMass', 'instars'];
  const LIFE: FigureKey[] = [
    'daysAsEgg',
    'daysToFirstEggs',
    'eggsInBatch',
    'eggsInLife',
    'lifespan',
    'daysUnfed',
    'cellHolds',
  ];

  const figuresAt = $derived(figuresIn(editor.document, member.index));
  const cellsPerSquareMetre = $derived(moistCellsPerSquareMetre(editor.document));
  const typed = $derived(typedFiguresOf(member.node));

  /** It is shown until the next edit, Undo or change of the card's temperature. */
  let refused = $state.raw<{ document: RunParams; celsius: number; refusal: Refusal }>();
  const refusal = $derived(
    refused?.document === editor.document && refused.celsius === celsius ? refused.refusal : undefined,
  );

  function fit(key: FigureKey, value: number): void {
    const [before, shown] = [editor.document, figuresAt(celsius)];
    const { document, refusal } = typeFigures(before, member.index, { [key]: value }, celsius);
    refused = refusal && { document: before, celsius, refusal };
    if (refusal) return;
    editor.edit(FIGURES[key].label, () => document, { path: member.path });
    const moved = movedFigures(shown, figuresAt(celsius)).filter((one) => one.key !== key);
    onfit({ before, after: editor.document, moved });
  }

  function release(key: FigureKey): void {
    if (!typed.some((one) => one.key === key)) return;
    editor.edit(`Unlock ${FIGURES[key].label}`, (document) => withFigureReleased(document, member.index, key), {
      path: member.path,
    });
  }
</script>

{#snippet fields(keys: readonly FigureKey[])}
  {#each keys as key (key)}
    {@const target = typed.find((one) => one.key === key)}
    <FigureField
      info={FIGURES[key]}
      shown={figureText(key, figuresAt(celsius)[key])}
      absence={absenceText(key, card, crowding)}
      isKept={target !== undefined && shows(figuresAt(target.celsius), target)}
      isInConflict={refusal?.conflicts.includes(key) ?? false}
      refusal={refusal?.key === key ? refusal.message : undefined}
      note={target && typedText(target, figuresAt, celsius)}
      onfit={(value) => fit(key, value)}
      onrelease={() => release(key)}
    />
  {/each}
{/snippet}

{@render fields(SIZES)}
<hr />
{@render fields(LIFE)}
{#if cellsPerSquareMetre}
  {@const { cellHolds } = figuresAt(celsius)}
  <FigureField
    info={{ label: 'Most that 1 m² holds', unit: 'animals', whole: false }}
    shown={figureText('cellHolds', cellHolds && cellHolds * cellsPerSquareMetre)}
    absence={absenceText('cellHolds', card, crowding)}
    onfit={(density) => fit('cellHolds', sixDigits(density / cellsPerSquareMetre))}
    onrelease={() => release('cellHolds')}
  />
{/if}
{#if hasPrey}{@render fields(HUNTING_FIGURES)}{/if}

<style>
  hr {
    margin: 4px 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
