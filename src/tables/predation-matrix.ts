// A predationOnSpecies file on its own, from this app, from any release of Weaver, or from a spreadsheet.
import { READING_LIMITS } from './limits.ts';
import { error, hasErrors, type Problem, quote, shortlist, suggestion, warning } from './problem.ts';
import { parseNumber } from './values.ts';
import { at, type Cell, decimalMarks, DELIMITERS, type Grid, mayMarkThousands, splitGrid, tableText } from './grid.ts';

export interface PredationMatrix {
  /** In the order of the file's columns, and then the resources. */
  names: string[];
  /** Those that have a row and no column, if any do: later releases of Weaver list plants and fungi so. */
  resources?: string[];
  /** `counts[row][column]` as the file has them, both in the order of `names`. A resource has no column. */
  counts: number[][];
  /** What the corner cell says that the rows are, if it says. */
  rows?: 'prey' | 'predators';
}

interface Layout {
  corner: string;
  headings: Cell[];
  body: Cell[][];
  problems: Problem[];
  /** How many names are on both edges: the reading with the most is the right one. */
  shared: number;
}

const MOST_NAMES = READING_LIMITS.species + READING_LIMITS.fungi;

/** As in a study, letter case does not tell names apart. */
const identity = ({ text }: Cell): string => text.toLowerCase();

function layoutsOf({ rows: ragged, problems }: Grid): Layout[] {
  const rows = ragged.map((row) => row.slice(0, row.findLastIndex(({ text }) => text) + 1));
  return rows.slice(0, 10).map((header, top) => {
    const body = rows.slice(top + 1);
    const rowNames = new Set(body.map(([name]) => identity(name)));
    const [first, ...rest] = header;
    const hasCorner = !rowNames.has(identity(first)) || rest.map(identity).includes(identity(first));
    const headings = hasCorner ? rest : header;
    const shared = headings.filter((cell) => rowNames.has(identity(cell))).length;
    return { corner: hasCorner ? first.text : '', headings, body, problems, shared };
  });
}

function checkNames(edge: Cell[]): Problem[] {
  const seen = new Set<string>();
  return edge.flatMap((cell) => {
    const { text } = cell;
    const refuse = (message: string): Problem[] => [at(cell, error([], message))];
    if (text === '') return refuse('A species name is missing here.');
    if (text.length > READING_LIMITS.nameLength || /\p{Cc}/u.test(text))
      return refuse(`${quote(text)} cannot be a species name.`);
    if (seen.has(identity(cell))) return refuse(`The name ${quote(text)} is repeated.`);
    seen.add(identity(cell));
    return [];
  });
}

const absentFrom = (other: Cell[], edge: Cell[]): Cell[] =>
  edge.filter((cell) => cell.text !== '' && !other.some((name) => identity(name) === identity(cell)));

function unmatched(edge: Cell[], other: Cell[], missing: string): Problem[] {
  const names = other.map(({ text }) => text);
  return absentFrom(other, edge).map((cell) => {
    const message = `${quote(cell.text)} has no ${missing}. Both edges must name the same species.`;
    return at(cell, error([], message + suggestion(cell.text, names)));
  });
}

const isTotal = ({ text }: Cell): boolean => /^(totals?|sum)$/i.test(text);

/** The corner of later releases, `prey\predator`, names the rows first. */
function rowsNamedBy(corner: string): PredationMatrix['rows'] {
  const [, rows] = /^(prey|predator)s?(?: ?[\\/] ?(?:prey|predator)s?)?$/.exec(corner.toLowerCase()) ?? [];
  return rows === 'predator' ? 'predators' : rows === 'prey' ? rows : undefined;
}

function readCounts(body: Cell[][], width: number, problems: Problem[]): number[][] {
  const marks = decimalMarks(body.flatMap((row) => row.slice(1, width + 1)));
  return body.map(([name, ...cells]) => {
    if (cells.length !== width) {
      problems.push(
        at(
          name,
          error([], `The row of ${quote(name.text)} has ${cells.length} values, but there are ${width} species.`),
        ),
      );
      return [];
    }
    return cells.map((cell) => {
      const { text } = cell;
      const count = parseNumber(text) ?? NaN;
      if (!(count >= 0 && count <= READING_LIMITS.magnitude)) {
        problems.push(
          at(cell, error([], `The count is ${text ? quote(text) : 'empty'}, but must be a number of at least 0.`)),
        );
      } else if (mayMarkThousands(text) && !marks.has(text.at(-4) as string)) {
        problems.push(
          at(
            cell,
            error([], `In ${text}, the separator could mark thousands or decimals. Write counts in digits alone.`),
          ),
        );
      }
      return count;
    });
  });
}

function readLayout({ corner, headings, body, problems }: Layout): PredationMatrix | undefined {
  const size = Math.max(headings.length, body.length);
  if (size > MOST_NAMES)
    problems.push(at(headings[0], error([], `The matrix has ${size} species, and the limit is ${MOST_NAMES}.`)));
  if (problems.length > 0) return undefined;

  const rows = rowsNamedBy(corner);
  const rowNames = body.map(([name]) => name);
  problems.push(...checkNames(headings), ...checkNames(rowNames), ...unmatched(headings, rowNames, 'row'));
  if (rows === 'predators') problems.push(...unmatched(rowNames, headings, 'column'));
  const values = readCounts(body, headings.length, problems);
  if (hasErrors(problems)) return undefined;

  const last = headings[headings.length - 1];
  const hasTotals = headings.length > 1 && isTotal(last);
  if (hasTotals) problems.push(at(last, warning([], `The row and the column ${quote(last.text)} are left out.`)));
  const columns = headings.slice(0, hasTotals ? -1 : undefined);
  const extraRows = absentFrom(headings, rowNames);
  for (const cell of extraRows) {
    const fate = isTotal(cell) ? 'left out' : 'taken for a resource, such as a fungus';
    if (isTotal(cell) || !corner.includes('\\'))
      problems.push(at(cell, warning([], `The row ${quote(cell.text)} has no column, so it is ${fate}.`)));
  }
  const resources = extraRows.filter((cell) => !isTotal(cell));
  const order = [...columns, ...resources].map((name) =>
    rowNames.findIndex((cell) => identity(cell) === identity(name)),
  );
  return {
    names: order.map((row) => rowNames[row].text),
    counts: order.map((row) => values[row].slice(0, columns.length)),
    rows,
    ...(resources.length > 0 && { rows: 'prey', resources: resources.map(({ text }) => text) }),
  };
}

/** Never throws. In a problem, the column is counted in cells. */
export function readPredationMatrix(input: Uint8Array | string): { matrix?: PredationMatrix; problems: Problem[] } {
  const { text, problems } = tableText(input);
  if (text === undefined) return { problems };
  const layouts = [...DELIMITERS, ' '].flatMap((delimiter) => layoutsOf(splitGrid(text, delimiter)));
  const [layout] = layouts.filter(({ shared }) => shared > 0).sort((a, b) => b.shared - a.shared);
  if (!layout) {
    const message =
      'This is not a predation matrix, which has the same species names along its top and down its left side.';
    return { problems: [{ ...error([], message), line: 1 }, ...problems] };
  }
  const matrix = readLayout(layout);
  return { matrix, problems: shortlist([...problems, ...layout.problems]) };
}
