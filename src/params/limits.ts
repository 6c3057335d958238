/** What the reader refuses before anything is allocated. */
export const LIMITS = {
  fileBytes: 20 * 2 ** 20,
  nesting: 32,
  valuesInFile: 500_000,
  tableLines: 10_000,
  tableCells: 250_000,
  loggerBytes: 200 * 2 ** 20,
  loggerColumns: 2000,
  loggerCells: 100_000_000,
  cellsPerSide: 2048,
  species: 250,
  fungi: 50,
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
  nameLength: 80,
  /** The engine stores 32-bit floats, which end near 1e38 and 1e-38. */
  magnitude: 1e30,
  /** Past this many, further problems are only counted. */
  problems: 1000,
} as const;
