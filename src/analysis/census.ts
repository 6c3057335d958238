// What a plot of numbers counts, and in which unit.
import { range, sum } from 'd3-array';
import { type RealSize, toPerSquareMetre } from '../params/real-size.ts';

/** The usual ones come first. */
export const CENSUS_LABELS = {
  living: 'Living animals',
  adults: 'Adults',
  juveniles: 'Juveniles',
  eggs: 'Eggs',
  biomass: 'Biomass, mg',
  population: 'Animals and eggs',
  births: 'Eggs laid a day',
  reproducing: 'Reproducing animals',
  active: 'Active animals',
};
export type CensusMeasure = keyof typeof CENSUS_LABELS;
export const CENSUS_MEASURES = Object.keys(CENSUS_LABELS) as CensusMeasure[];

export interface Counting {
  measure: CensusMeasure;
  perSquareMetre: boolean;
}

export const LIVING_ANIMALS: Counting = { measure: 'living', perSquareMetre: false };

export const withUnit = (label: string, perSquareMetre: boolean): string =>
  perSquareMetre ? `${label} per m²` : label;

export const countingLabel = ({ measure, perSquareMetre }: Counting): string =>
  withUnit(CENSUS_LABELS[measure], perSquareMetre);

/** Per m² where a real size is given, and otherwise of the whole world. A day that was not recorded becomes null. */
export const inUnit = (counts: ArrayLike<number>, real: RealSize | undefined): (number | null)[] =>
  Array.from(counts, (count) => (Number.isNaN(count) ? null : real ? toPerSquareMetre(count, real) : count));

export interface SizeClass {
  label: string;
  /** By day. */
  counts: number[];
  /** Of the living animals, in percent. Null on a day without any. */
  shares: (number | null)[];
}

/** `instars` has the counts by day of each instar, with the adults last. Neighbouring juvenile instars are pooled. */
export function sizeClasses(instars: number[][], mostJuvenileClasses = Infinity): SizeClass[] {
  const juveniles = instars.length - 1;
  const count = Math.min(juveniles, mostJuvenileClasses);
  const firsts = [...range(count).map((index) => Math.floor((index * juveniles) / count)), juveniles];
  const totals = instars[0].map((_, day) => sum(instars, (counts) => counts[day]));
  return firsts.map((first, index) => {
    const end = firsts[index + 1] ?? instars.length;
    const counts = totals.map((_, day) => sum(instars.slice(first, end), (own) => own[day]));
    const label = first === juveniles ? 'Adults' : end - first > 1 ? `Instars ${first + 1}–${end}` : `Instar ${end}`;
    return { label, counts, shares: counts.map((own, day) => (totals[day] > 0 ? (100 * own) / totals[day] : null)) };
  });
}
