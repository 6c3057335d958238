// What a response can read of one finished run of an experiment.
import type { Study } from '../../params/index.ts';
import type { RealSize } from '../../params/real-size.ts';
import type { CensusMeasure } from '../census.ts';
import type { MeanTraits } from '../life/garden.ts';

/** In the order of summary.csv. */
export const STAGES = ['adults', 'juveniles', 'eggs'] as const;
export type Stage = (typeof STAGES)[number];
export const isStage = (quantity: string): quantity is Stage => STAGES.some((stage) => stage === quantity);

/** The numbers that are kept beside the run, so that thousands of runs open quickly. */
export interface RunOutcome {
  species: {
    population: number;
    /** On the last day. Null where the run did not record a stage. */
    stages: Record<Stage, number | null>;
    /** On the last day. Null for a species that is absent then. */
    meanTraits: MeanTraits | null;
    /** Null for a survivor, and 0 for a species that was never there. */
    extinctionDay: number | null;
    /** In founder SDs, in the order of ALL_TRAIT_KEYS. */
    traitChanges: (number | null)[];
    crossings: number | null;
    curve: number[];
  }[];
  /** Over all days: resource, consumer, encounters, kills and biomass. */
  links: number[][];
  means: { days: number; abundance: number[]; biomass: number[] };
  metrics: Record<'whole' | 'end', Record<string, number | null>>;
}

export type DailyQuantity = CensusMeasure | 'adultBiomass';

export interface FinishedRun {
  run: number;
  /** The day on which the design has it end. */
  lastDay: number;
  outcome: RunOutcome;
  /** By day from 0 to `lastDay`, for one species or for all together. NaN where the run did not record it. */
  daily(of: DailyQuantity, species?: number): Float64Array;
  /** The same for what a predator killed of one prey, or of all. */
  dailyKills(predator: number, prey?: number): Float64Array;
  study(): Study;
  realSize(): RealSize | undefined;
}

/** Undefined for a run that has not finished. */
export type FinishedRuns = (run: number) => FinishedRun | undefined;
