// Counts in the tidy form, as the CSV file in which a project and a fit store them.
import { findDecimalMark, readCellTable, usedWidth } from '../cell-table.ts';
import { cleanCell, numberIn } from '../cells.ts';
import { type CsvCell, writeCsv } from '../csv.ts';
import { mayMarkThousands } from '../grid.ts';
import { quote, suggestion } from '../problem.ts';
import { Refusal } from '../refusal.ts';
import { tidy } from '../values.ts';
import { areaIn, BadCell, countIn, type Place, stageNamed } from './cell-values.ts';
import { type Count, STAGES } from './count.ts';

const COLUMNS = ['treatment', 'replicate', 'day', 'species', 'stage', 'count', 'area'] as const;
type Column = (typeof COLUMNS)[number];
const REQUIRED: Column[] = ['day', 'species', 'count'];

/** The headings, and a row for each count. */
export const tidyTable = (counts: readonly Count[]): CsvCell[][] => [
  [...COLUMNS],
  ...counts.map((count) => COLUMNS.map((column) => count[column])),
];

export const writeTidyCounts = (counts: readonly Count[]): string => writeCsv(tidyTable(counts));

/** Each column's index, or -1. A misspelt heading is refused, since a lost stage or area would change every number. */
function findColumns(headings: string[], line: number): Record<Column, number> {
  const names = headings.map((heading) => heading.toLowerCase());
  const expected = `The columns of tidy counts are ${COLUMNS.join(', ')}.`;
  const missing = REQUIRED.find((column) => !names.includes(column));
  if (missing) throw new Refusal(`There is no column "${missing}". ${expected}`, line);
  names.forEach((name, index) => {
    if (COLUMNS.includes(name as Column)) {
      if (names.indexOf(name) < index) throw new Refusal(`There are two columns ${quote(name)}.`, line);
      return;
    }
    const absent = COLUMNS.filter((column) => !names.includes(column) && column[0] === name[0]);
    const hint = suggestion(name.replace(/[\s_(].*/, ''), absent);
    if (hint) throw new Refusal(`The column ${quote(headings[index])} is not known.${hint}`, line);
  });
  return Object.fromEntries(COLUMNS.map((column) => [column, names.indexOf(column)])) as Record<Column, number>;
}

/** A species must keep the very name that the study has for it, so only padding and quotes are removed. */
const exactCell = (cell: string): string => (/^\s*(=?".*"\s*$|')/.test(cell) ? cleanCell(cell) : tidy(cell));

/** Throws a `Refusal` that names the row and the column. Other columns, such as notes, are ignored. */
export function readTidyCounts(contents: Uint8Array | string): Count[] {
  const table = readCellTable(contents, exactCell);
  const start = table.rows.findIndex(({ cells }) => cells.some((cell) => /^(count|species)$/i.test(cell)));
  const [headings, ...rows] = table.rows.slice(Math.max(start, 0));
  const columns = findColumns(headings.cells, headings.line);
  if (rows.length === 0) throw new Refusal('The table has headings, but no counts.');
  const numbers = rows.flatMap(({ cells }) => [cells[columns.count] ?? '', cells[columns.area] ?? '']);
  const mark = findDecimalMark(numbers, table.separator);

  return rows.map(({ cells, line }) => {
    if (usedWidth(cells) > headings.cells.length) {
      throw new Refusal(`The row has ${cells.length} cells, but there are ${headings.cells.length} headings.`, line);
    }
    const text = (column: Column): string => cells[columns[column]] ?? '';
    const place = (column: Column): Place => ({ line, column: columns[column] + 1, heading: column });
    const refuse = (column: Column, fault: string): never => {
      throw new BadCell(place(column), text(column), fault);
    };
    const day = mayMarkThousands(text('day')) ? NaN : numberIn(text('day'));
    const area = areaIn(text('area'), mark, place('area'));
    return {
      treatment: text('treatment'),
      replicate: text('replicate'),
      day: Number.isSafeInteger(day) && day >= 0 ? day : refuse('day', 'is not a whole number of days from 0'),
      species: text('species') || refuse('species', 'does not name a species'),
      stage: stageNamed(text('stage')) ?? refuse('stage', `is not one of ${STAGES.join(', ')}`),
      count: countIn(text('count'), mark, place('count')),
      ...(area !== undefined && { area }),
    };
  });
}
