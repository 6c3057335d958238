// The card's figures as they are shown, in the app and on the command line alike.
import { founderRange } from '../../engine/model/founders.ts';
import { type Species, thermalShiftOf } from '../../params/study.ts';
import type { LifeCard } from './card.ts';
import { LONGEST_LIFE } from './female.ts';
import { agree, type FigureKey, FIGURES, type Figures, type MovedFigure, shows, type Target } from './figures.ts';
import type { Chances } from './prey.ts';
import { temperatureLimitsOf } from './temperatures.ts';

export const threeDigits = (value: number): string => String(Number(value.toPrecision(3)));

/** Empty where the species has no such figure. */
export function figureText(key: FigureKey, value: number | null): string {
  if (value === null) return '';
  return FIGURES[key].whole ? String(Math.round(value)) : threeDigits(value);
}

const BEYOND = `over ${LONGEST_LIFE.toLocaleString('en')}`;

/** What stands in the place of a figure that a species does not have. */
export function absenceText(key: FigureKey, { ending }: Pick<LifeCard, 'ending'>, crowding = 0): string {
  if (key === 'cellHolds') return crowding > 0 ? 'no growth' : 'no limit';
  if (key === 'meeting' || key === 'killing') return 'no prey';
  if (key === 'eggsInBatch') return 'none';
  return key === 'daysUnfed' || (ending === 'still alive' && key !== 'daysAsEgg') ? BEYOND : 'never';
}

export const ENDINGS: Record<LifeCard['ending'], string> = {
  'old age': 'She dies of old age.',
  'last batch': 'She dies after her last batch.',
  starvation: 'She starves though fed: she burns more than her appetite brings in.',
  heat: 'This heat kills eggs and animals at once.',
  dormant: 'In this cold she is dormant, and eggs do not hatch.',
  'still alive': `She is still alive after ${LONGEST_LIFE.toLocaleString('en')} days, where the card stops.`,
};

export const TOO_HOT_FOR_EGGS = 'This heat kills her eggs.';

/** How her life ends, and whether her eggs live. */
export const endingText = ({ ending, isTooHotForEggs }: Pick<LifeCard, 'ending' | 'isTooHotForEggs'>): string =>
  ENDINGS[ending] + (isTooHotForEggs ? ` ${TOO_HOT_FOR_EGGS}` : '');

/** The least and the most over a prey's instars: `4.8 to 5.2%`. */
export function chanceText(chances: readonly Chances[], key: keyof Chances): string {
  const percents = chances.map((one) => Number((100 * one[key]).toPrecision(2)));
  const [least, most] = [Math.min(...percents), Math.max(...percents)];
  return least === most ? `${most}%` : `${least} to ${most}%`;
}

/** Which of a prey's instars are light enough to attack. */
export function reachText(attacked: number, instars: number): string {
  if (attacked === 0) return 'too heavy';
  return attacked === instars ? 'all instars' : attacked === 1 ? 'instar 1' : `instars 1 to ${attacked}`;
}

/** `adult mass from 1.5 to 12.6` */
export function movedText({ key, from, to }: MovedFigure): string {
  const [before, after] = [from, to].map((value) => figureText(key, value) || 'none');
  return `${FIGURES[key].label.toLowerCase()} from ${before} to ${after}`;
}

/** What was typed for a figure, where a card at this temperature shows something else. */
export function typedText(typed: Target, figuresAt: (celsius: number) => Figures, celsius: number): string | undefined {
  const { key, value } = typed;
  const youTyped = `You typed ${value}${typed.celsius === celsius ? '' : ` for ${typed.celsius} °C`}`;
  if (!shows(figuresAt(typed.celsius), typed)) return `${youTyped}, but a later edit changed it.`;
  if (agree(key, figuresAt(celsius)[key], value)) return undefined;
  return typed.celsius === celsius ? `${youTyped}. Eggs come in whole batches.` : `${youTyped}.`;
}

/** The limits that the curve of r is marked with. */
export function limitsText(species: Species): string {
  const { coldLimit, heatOptimum, eggHeatLimit, heatLimit } = temperatureLimitsOf(species);
  const limits: [string, number | null][] = [
    ['It is dormant below', coldLimit],
    ['Its optimum is', heatOptimum],
    ['Eggs die at', eggHeatLimit],
    ['Animals die at', heatLimit],
  ];
  const sentences = limits.flatMap(([words, celsius]) =>
    celsius === null ? [] : `${words} ${threeDigits(celsius)} °C.`,
  );
  return sentences.join(' ') || 'It has no optimum and no limits. They are set under Habits.';
}

function heatToleranceText(species: Species): string {
  const shift = thermalShiftOf(species);
  if (!shift) return 'All have the same heat tolerance.';
  const { min, max } = founderRange(shift.range, species.restrict);
  if (species.heatLimit === undefined)
    return `The founders differ by up to ${threeDigits(max - min)} °C in the warmth that suits them.`;
  const [least, most] = [min, max].map((degrees) => threeDigits(species.heatLimit! + degrees));
  return `Heat kills the founders at ${least} to ${most} °C, and the most tolerant are the slowest in the cold.`;
}

/** Heritability and the evolving heat tolerance, in plain words. */
export function inheritanceText(species: Species): string {
  const { heredity = true, heritability = 1 } = species;
  const share = heritability === 1 ? 'All' : `${threeDigits(100 * heritability)}%`;
  const inherited = heredity
    ? `${share} of the variation among the founders is inherited.`
    : 'Evolution is switched off for this species, so nothing is inherited.';
  return `${inherited} ${heatToleranceText(species)}`;
}
