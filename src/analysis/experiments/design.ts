// An experiment's design, and the treatments that it gives.
import type { TraitKey } from '../../params/index.ts';
import type { FittedSets } from '../fitting/question.ts';

export const MAX_RUNS = 100_000;

/** Either `values`, or in a Latin hypercube or a screening `min` and `max`. */
export interface FactorDesign {
  /** `connectance`, `islandGap`, `noise`, or a path such as `world.life.animals[*].restrict`. */
  parameter: string;
  /** Words, for a factor that has named levels. */
  values?: (number | string)[];
  min?: number;
  max?: number;
}

/** How the treatments are chosen. A factorial design has every combination of the factors' values. */
export type DesignLayout =
  { kind: 'factorial' } | { kind: 'hypercube'; samples: number } | { kind: 'screening'; trajectories: number };

export type DesignKind = DesignLayout['kind'];

export type Design = DesignLayout & {
  replicates: number;
  seed: number;
  factors: FactorDesign[];
  /** Whether the treatments of a replicate share a seed. By default they do in a full factorial of format 2. */
  paired?: boolean;
  /** Each replicate takes one of these sets before the factors are applied. Only for a paired full factorial. */
  fit?: FittedSets;
  outputs?: 'summary' | 'all';
  description?: string;
};

export interface FactorOutline {
  parameter: string;
  label: string;
  unit: string;
  /** Its value in each treatment. */
  values: number[];
  /** Where its levels are not numbers, a value is a place in this list. */
  levels?: string[];
}

export interface DayWindow {
  from: number;
  to: number;
}

/** An event that some treatments have and others lack. Events that share a name count as one. */
export interface EventOutline {
  name: string;
  /** By treatment: the first and last day on which it acts, or would act if it were on. */
  days: DayWindow[];
  /** By treatment: the same treatment without the event. A treatment without the event is its own control. */
  controls: (number | undefined)[];
  /** The runs without the event get days to recover too, as they did in 0.2.0. */
  measuresControls?: boolean;
}

/** What does not change as an experiment runs. Run r is treatment (r − 1) mod `treatments`, counted from 0. */
export interface ExperimentOutline {
  name: string;
  design: Design;
  treatments: number;
  factors: FactorOutline[];
  species: string[];
  fungi: string[];
  foods?: string[];
  /** By species. */
  hunts: boolean[];
  traits: TraitKey[];
  events: EventOutline[];
  isPaired: boolean;
  /** Its cells have a size, so that numbers can be given per m². */
  hasRealSize: boolean;
  /** The usual temperature of a common garden: that of the study before any factor changes it. */
  celsius: number;
  lastDay: number;
}

/** From 0. */
export const treatmentOf = ({ treatments }: ExperimentOutline, run: number): number => (run - 1) % treatments;

/** From 1. */
export const replicateOf = ({ treatments }: ExperimentOutline, run: number): number => Math.ceil(run / treatments);
