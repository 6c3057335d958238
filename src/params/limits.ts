import { READING_LIMITS } from '../tables/limits.ts';

/** What the reader of run_params refuses before anything is allocated. */
export const LIMITS = {
  ...READING_LIMITS,
  nesting: 32,
  valuesInFile: 500_000,
  cellsPerSide: 2048,
  loci: 1000,
  alleles: 256,
  days: 1_000_000,
  /** What the engine's arrays can hold. Cells are counted with a wall around the world. */
  cells: 2 ** 28,
  moistCells: 2 ** 27,
  moistCellsTimesSpecies: 2 ** 28,
  founders: 2 ** 25,
  events: 1000,
  weatherDays: 100_000,
  randomPatches: 100_000,
} as const;
