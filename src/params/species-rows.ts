// Finds the species in a user's table, and the cell that each of them has under each known heading.
import { at, type Cell, decimalMarks, DELIMITERS, type Grid, mayMarkThousands, splitGrid } from '../tables/grid.ts';
import { error, type Problem, quote, suggestion, warning } from '../tables/problem.ts';
import { foldKeyword, parseNumber } from '../tables/values.ts';
import { LIMITS } from './limits.ts';

export interface Column {
  /** As it is exported. */
  heading: string;
  /** Other headings that mean this column. */
  spellings: string[];
  label: string;
  /** Its numbers may have decimals. */
  hasDecimals: boolean;
}

export interface SpeciesRow {
  name: Cell;
  /** By the headings of their columns. */
  cells: Map<string, Cell>;
}

const NAME = 'name';

const foldHeading = (text: string): string => foldKeyword(text).replace(/[.,()[\]]/g, '');

/** Where two columns share a spelling, it means the later one. */
function columnFinder(columns: readonly Column[]): (cell?: Cell) => Column | undefined {
  const byHeading = new Map(
    columns.flatMap((column) => [column.heading, ...column.spellings].map((text) => [foldHeading(text), column])),
  );
  return (cell) => (cell && cell.text.length < 100 ? byHeading.get(foldHeading(cell.text)) : undefined);
}

interface Layout extends Grid {
  /** How many of the headings in its first row are known. */
  known: number;
}

/** The table from its headings down, turned if they run down the side. Titles above it are ignored. */
function layoutOf({ rows, problems }: Grid, columnOf: (cell?: Cell) => Column | undefined): Layout | undefined {
  const countKnown = (cells: Cell[]): number => new Set(cells.map(columnOf).filter(Boolean)).size;
  const layouts = rows.slice(0, 20).flatMap((row, top): Layout[] => {
    const side = row.findIndex((cell) => columnOf(cell)?.heading === NAME);
    if (side < 0) return [];
    const body = rows.slice(top);
    const [across, down] = [countKnown(row), countKnown(body.map((cells) => cells[side]))];
    if (across >= down || row.length * body.length > LIMITS.tableCells)
      return [{ rows: body, problems, known: across }];
    const turned = row
      .slice(side)
      .map(({ column }, index) => body.map((cells) => cells[side + index] ?? { ...cells[0], column, text: '' }));
    return [{ rows: turned.filter((cells) => cells.some(({ text }) => text)), problems, known: down }];
  });
  return layouts.sort((a, b) => b.known - a.known)[0];
}

function readHeadings(headings: Cell[], known: readonly Column[], problems: Problem[]): (Column | undefined)[] {
  const [columnOf, seen] = [columnFinder(known), new Set<Column>()];
  return headings.map((cell) => {
    const column = columnOf(cell);
    if (column && seen.has(column))
      problems.push(at(cell, error([], `The heading ${quote(cell.text)} is repeated. Keep only one.`)));
    else if (column) seen.add(column);
    else if (cell.text && problems.length < LIMITS.problems) {
      const nearest = suggestion(
        cell.text,
        known.map(({ heading }) => heading),
      );
      const message = `The heading ${quote(cell.text)} is not a parameter, so its values are left out.${nearest}`;
      problems.push(at(cell, warning([], message)));
    }
    return column;
  });
}

/** A row that does not line up with the headings would put values under the wrong ones. */
function shapeProblem(row: Cell[], headings: Cell[]): Problem | undefined {
  const width = headings.findLastIndex(({ text }) => text) + 1;
  const extra = row.slice(width).find(({ text }) => text);
  if (extra) {
    return at(
      extra,
      error(
        [],
        `${quote(extra.text)} has no heading. A number with a decimal comma needs quotes where commas also separate the cells.`,
      ),
    );
  }
  return row.length < width
    ? at(row[row.length - 1], error([], `This row has ${row.length} cells, but there are ${width} headings.`))
    : undefined;
}

/** Where a number such as `1,200` may have a thousands separator. `marks` are the table's decimal marks. */
function separatorProblem(cell: Cell, { label }: Column, marks: Set<string>): Problem | undefined {
  const { text } = cell;
  if (!mayMarkThousands(text)) return undefined;
  const advice = 'without a thousands separator';
  if (marks.size === 1 && !text.includes([...marks][0]))
    return at(
      cell,
      error(
        [],
        `${label} is ${text}, but the other numbers have a different decimal mark. Write it like them, ${advice}.`,
      ),
    );
  if (marks.size > 0 || !/,|0$/.test(text)) return undefined;
  return at(
    cell,
    warning(
      [],
      `${label} is ${text}, which was read as ${parseNumber(text)}. If you meant thousands, write it ${advice}.`,
    ),
  );
}

/** `columnsFor` is given the columns that the table seems to have, and says again which of two a shared spelling means. */
export function readSpeciesRows(
  text: string,
  known: readonly Column[],
  columnsFor: (found: Column[]) => readonly Column[],
): { rows: SpeciesRow[]; problems: Problem[] } {
  const refuse = (...problems: Problem[]): { rows: []; problems: Problem[] } => ({ rows: [], problems });
  const columnOf = columnFinder(known);
  const layouts = DELIMITERS.flatMap((delimiter) => layoutOf(splitGrid(text, delimiter), columnOf) ?? []);
  const [layout] = layouts.sort((a, b) => b.known - a.known);
  if (!layout)
    return refuse({
      ...error([], 'No heading "name" was found. Export the table to see the headings that it can have.'),
      line: 1,
    });
  const {
    rows: [headings, ...body],
    problems,
  } = layout;
  if (problems.length > 0) return { rows: [], problems };
  if (body.length === 0) return refuse(at(headings[0], error([], 'The table has headings, but no species.')));
  if (body.length > LIMITS.species)
    return refuse(
      at(body[LIMITS.species][0], error([], `There are ${body.length} species, and the limit is ${LIMITS.species}.`)),
    );

  const columns = readHeadings(headings, columnsFor(headings.flatMap((cell) => columnOf(cell) ?? [])), problems);
  const marks = decimalMarks(body.flatMap((row) => row.filter((_, index) => columns[index]?.hasDecimals)));
  const rows: SpeciesRow[] = [];
  for (const row of body) {
    const misshapen = shapeProblem(row, headings);
    if (misshapen) {
      problems.push(misshapen);
      continue;
    }
    problems.push(
      ...columns.flatMap((column, index) => (column?.hasDecimals && separatorProblem(row[index], column, marks)) || []),
    );
    const cells = new Map(columns.flatMap((column, index) => (column ? [[column.heading, row[index]] as const] : [])));
    const name = cells.get(NAME)!;
    if (name.text === '') problems.push(at(name, error([], 'This species has no name.')));
    else if (rows.some((other) => other.name.text === name.text))
      problems.push(at(name, error([], `The species ${quote(name.text)} is in the table twice.`)));
    else rows.push({ name, cells });
  }
  return { rows, problems };
}
