// What a response can read of one finished run of an experiment.

/** The numbers that are kept beside the run, so that thousands of runs open quickly. */
export interface RunOutcome {
  species: {
    population: number;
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

export type DailyQuantity = 'abundance' | 'biomass';

export interface FinishedRun {
  run: number;
  /** The day on which the design has it end. */
  lastDay: number;
  outcome: RunOutcome;
  /** By day from 0 to `lastDay`, for one species or for all together. It opens the run's results. */
  daily(of: DailyQuantity, species?: number): Float64Array;
}

/** Undefined for a run that has not finished. */
export type FinishedRuns = (run: number) => FinishedRun | undefined;
