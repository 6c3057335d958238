// An experiment's design, and the treatments that it gives.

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

/** What does not change as an experiment runs. Run r is treatment (r − 1) mod `treatments`, counted from 0. */
export interface ExperimentOutline {
  name: string;
  design: Design;
  treatments: number;
  factors: FactorOutline[];
  species: string[];
  fungi: string[];
  /** By species. */
  hunts: boolean[];
  isPaired: boolean;
  lastDay: number;
}
