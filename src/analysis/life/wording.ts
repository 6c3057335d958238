// The card's figures as they are shown, in the app and on the command line alike.
import type { LifeCard } from './card.ts';
import { LONGEST_LIFE } from './female.ts';
import { type FigureKey, FIGURES } from './figures.ts';
import type { Chances } from './prey.ts';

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
  return key === 'daysUnfed' || ending === 'still alive' ? BEYOND : 'never';
}

export const ENDINGS: Record<LifeCard['ending'], string> = {
  'old age': 'She dies of old age.',
  'last batch': 'She dies after her last batch.',
  starvation: 'She starves though fed: she burns more than her appetite brings in.',
  heat: 'This heat kills eggs and animals at once.',
  dormant: 'In this cold she is dormant, and eggs do not hatch.',
  'still alive': `She is still alive after ${LONGEST_LIFE.toLocaleString('en')} days, where the card stops.`,
};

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
