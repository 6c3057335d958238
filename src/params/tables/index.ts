// Tables that users exchange with spreadsheets. Apart from ../index.ts, so that a run does not load them.
export { writeCsv } from './csv.ts';
export { parseGrid } from './grid.ts';
export { type PredationMatrix, readPredationMatrix } from './predation-matrix.ts';
export { readSpeciesTable, writeSpeciesTable } from './species-table.ts';
