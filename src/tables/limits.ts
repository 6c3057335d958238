/** What the readers of users' files refuse before anything is allocated. */
export const READING_LIMITS = {
  fileBytes: 20 * 2 ** 20,
  tableLines: 10_000,
  tableCells: 250_000,
  loggerBytes: 200 * 2 ** 20,
  loggerColumns: 2000,
  loggerCells: 100_000_000,
  countsBytes: 50 * 2 ** 20,
  countsRows: 1_000_000,
  countsCells: 10_000_000,
  workbookBytes: 50 * 2 ** 20,
  unpackedWorkbookBytes: 150 * 2 ** 20,
  workbookCells: 10_000_000,
  species: 250,
  fungi: 50,
  nameLength: 80,
  /** The engine stores 32-bit floats, which end near 1e38 and 1e-38. */
  magnitude: 1e30,
  /** Past this many, further problems are only counted. */
  problems: 1000,
} as const;
