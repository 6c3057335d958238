// The figures of the card that can be typed, and what a species has for each.
import type { Constants, Species } from '../../params/study.ts';
import { daysUnfed, fedLife, growthRate } from './card.ts';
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
  eggsInLife: count('Eggs in a life', 'eggs', 1_000_000),
  lifespan: count('Lifespan', 'days', LONGEST_LIFE),
  daysUnfed: count('Days without food', 'days', LONGEST_LIFE),
  cellHolds: measure('Most that a cell holds', 'animals', 1e-6, 1e6),
  meeting: measure('Chance of meeting', '', 1e-6, 0.999),
  killing: measure('Chance of then killing', '', 1e-6, 1),
} satisfies Record<string, FigureInfo>;

export type FigureKey = keyof typeof FIGURES;
export const FIGURE_KEYS = Object.keys(FIGURES) as FigureKey[];
export const HUNTING_FIGURES: readonly FigureKey[] = ['meeting', 'killing'];
const SAME_AT_ALL_TEMPERATURES: readonly FigureKey[] = [
  'hatchlingLength',
  'hatchlingMass',
  'instars',
  'cellHolds',
  ...HUNTING_FIGURES,
];

/** `Lifespan at 20 °C`, for the cards of one or more species. */
export function figureLabelAt(key: FigureKey, temperatures: readonly number[]): string {
  const { label } = FIGURES[key];
  if (SAME_AT_ALL_TEMPERATURES.includes(key)) return label;
  return new Set(temperatures).size === 1 ? `${label} at ${temperatures[0]} °C` : `${label} at each card’s temperature`;
}

/** Null where the species has no such figure. */
export type Figures = Record<FigureKey, number | null>;
export type Asked = Partial<Record<FigureKey, number>>;

/** A figure that the card should show at a temperature. */
export interface Target {
  key: FigureKey;
  value: number;
  celsius: number;
}

export const targetsOf = (asked: Asked, celsius: number): Target[] =>
  FIGURE_KEYS.flatMap((key) => (asked[key] === undefined ? [] : { key, value: asked[key], celsius }));

/** Why a number cannot be this figure in any species, if it cannot. */
export function figureFault(key: FigureKey, value: number): string | undefined {
  const { label, min, max, whole } = FIGURES[key];
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return undefined;
  return `${label} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`;
}

/** `crowding` times the most that a cell holds: at that many, each of half an adult's mass, deaths cancel r. */
export function crowdingForOne(species: Species, constants: Constants): number | null {
  const r = growthRate(species, { constants, celsius: REFERENCE_CELSIUS });
  return r !== null && r > 0 ? r / (adultMass(species) / 2) : null;
}

export function figuresOf(species: Species, diet: readonly Species[], conditions: Conditions): Figures {
  const { instars, daysAsEgg, daysToFirstEggs, eggsInBatch, eggsInLife, lifespan } = fedLife(species, conditions);
  const [hatchling, adult] = [instars[0], instars[instars.length - 1]];
  const forOne = species.crowding && crowdingForOne(species, conditions.constants);
  return {
    hatchlingLength: hatchling.length,
    hatchlingMass: hatchling.mass,
    adultLength: adult.length,
    adultMass: adult.mass,
    instars: species.instars,
    daysAsEgg,
    daysToFirstEggs,
    eggsInBatch,
    eggsInLife,
    lifespan,
    daysUnfed: daysUnfed(species, conditions),
    cellHolds: forOne && species.crowding ? forOne / species.crowding : null,
    ...(diet.length > 0 ? typicalChances(species, diet, conditions.constants) : { meeting: null, killing: null }),
  };
}

/** Whether the card shows the same for both: to a day or an egg, or to a few parts in a thousand. */
export function agree(key: FigureKey, a: number | null, b: number | null): boolean {
  if (a === null || b === null) return a === b;
  return FIGURES[key].whole ? Math.round(a) === Math.round(b) : Math.abs(a - b) <= 0.002 * Math.abs(b);
}

/** Eggs come in whole batches, so the eggs of a life may be off by half a batch, but by no more than this share. */
const MOST_EGGS_OFF = 0.05;

/** Whether a card with these figures shows the one that was asked for. */
export function shows(figures: Partial<Figures>, { key, value }: Pick<Target, 'key' | 'value'>): boolean {
  const found = figures[key] ?? null;
  if (agree(key, found, value)) return true;
  const allowed = Math.min((figures.eggsInBatch ?? 0) / 2, MOST_EGGS_OFF * value);
  return key === 'eggsInLife' && found !== null && Math.abs(found - value) <= allowed;
}

/** The figures at any temperature, each set of them computed once. */
export function figuresByCelsius(
  species: Species,
  diet: readonly Species[],
  constants: Constants,
): (celsius: number) => Figures {
  const known = new Map<number, Figures>();
  return (celsius) => {
    if (!known.has(celsius)) known.set(celsius, figuresOf(species, diet, { constants, celsius }));
    return known.get(celsius)!;
  };
}

export interface MovedFigure {
  key: FigureKey;
  from: number | null;
  to: number | null;
}

export const movedFigures = (before: Figures, after: Figures): MovedFigure[] =>
  FIGURE_KEYS.filter((key) => !agree(key, after[key], before[key])).map((key) => ({
    key,
    from: before[key],
    to: after[key],
  }));

/** Species of all sizes use about the same energy in a cell, so one that is made heavier becomes rarer (Damuth's rule). */
export const cellHoldsAfterGain = (cellHolds: number, gain: number): number => cellHolds * gain ** -0.75;

/** A hunter that is made heavier needs more prey, and reaches further for it. */
export const meetingAfterGain = (meeting: number, gain: number): number => meeting * Math.sqrt(gain);
