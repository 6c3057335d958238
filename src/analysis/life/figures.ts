// The figures of the card that can be typed, and what a species has for each.
import type { Constants, Species } from '../../params/study.ts';
import { lifeCard } from './card.ts';
import { LONGEST_LIFE } from './female.ts';
import { typicalChances } from './prey.ts';
import { adultMass, type Conditions, REFERENCE_CELSIUS } from './typical.ts';

export interface FigureInfo {
  label: string;
  unit: string;
  min: number;
  max: number;
  /** Counted in days, eggs or instars, and so fitted to the nearest one. */
  whole: boolean;
}

const measure = (label: string, unit: string, min: number, max: number): FigureInfo => ({
  label,
  unit,
  min,
  max,
  whole: false,
});
const count = (label: string, unit: string, max: number): FigureInfo => ({ label, unit, min: 1, max, whole: true });

export const FIGURES = {
  hatchlingLength: measure('Hatchling length', 'mm', 0.01, 1000),
  hatchlingMass: measure('Hatchling mass', 'mg', 1e-6, 1e5),
  adultLength: measure('Adult length', 'mm', 0.01, 1000),
  adultMass: measure('Adult mass', 'mg', 1e-6, 1e5),
  instars: count('Instars', '', 250),
  daysAsEgg: count('Days as an egg', 'days', LONGEST_LIFE),
  daysToFirstEggs: count('Days to first eggs', 'days', LONGEST_LIFE),
  eggsInBatch: count('Eggs in a batch', 'eggs', 100_000),
  lifespan: count('Lifespan', 'days', LONGEST_LIFE),
  daysUnfed: count('Days without food', 'days', LONGEST_LIFE),
  cellHolds: measure('Most that a cell holds', 'animals', 1e-6, 1e6),
  meeting: measure('Chance of meeting', '', 1e-6, 0.999),
  killing: measure('Chance of then killing', '', 1e-6, 1),
} satisfies Record<string, FigureInfo>;

export type FigureKey = keyof typeof FIGURES;
export const FIGURE_KEYS = Object.keys(FIGURES) as FigureKey[];
/** Null where the species has no such figure. */
export type Figures = Record<FigureKey, number | null>;
export type Asked = Partial<Record<FigureKey, number>>;

/** `crowding` times the most that a cell holds: at that many, each of half an adult's mass, deaths cancel r. */
export function crowdingForOne(species: Species, constants: Constants): number | null {
  const { r } = lifeCard(species, { constants, celsius: REFERENCE_CELSIUS });
  return r !== null && r > 0 ? r / (adultMass(species) / 2) : null;
}

export function figuresOf(species: Species, diet: readonly Species[], conditions: Conditions): Figures {
  const { instars, daysAsEgg, daysToFirstEggs, eggsInBatch, lifespan, daysUnfed } = lifeCard(species, conditions);
  const [hatchling, adult] = [instars[0], instars[instars.length - 1]];
  const forOne = crowdingForOne(species, conditions.constants);
  return {
    hatchlingLength: hatchling.length,
    hatchlingMass: hatchling.mass,
    adultLength: adult.length,
    adultMass: adult.mass,
    instars: species.instars,
    daysAsEgg,
    daysToFirstEggs,
    eggsInBatch,
    lifespan,
    daysUnfed,
    cellHolds: forOne && species.crowding ? forOne / species.crowding : null,
    ...(diet.length > 0 ? typicalChances(species, diet, conditions.constants) : { meeting: null, killing: null }),
  };
}

/** Whether the card shows the same for both: to a day or an egg, or to a few parts in a thousand. */
export function agree(key: FigureKey, a: number | null, b: number | null): boolean {
  if (a === null || b === null) return a === b;
  return FIGURES[key].whole ? Math.round(a) === Math.round(b) : Math.abs(a - b) <= 0.002 * Math.abs(b);
}
