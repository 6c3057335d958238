// Foods that do not live: litter, yeast or oats. Masses are mg a cell.
import type { Food } from '../../params/study.ts';

export const foodAfterADay = ({ decay, supply }: Pick<Food, 'decay' | 'supply'>, mass: number): number =>
  mass * (1 - decay) + supply;

/** What each of a food's cells receives from a feeding of so many mg in all. */
export const portionOfFeeding = (mg: number, cells: number): number => mg / cells;
