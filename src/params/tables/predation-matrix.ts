// A predationOnSpecies file on its own, from this app, from any release of Weaver, or from a spreadsheet.
import { LIMITS } from '../limits.ts';
import { error, hasErrors, type Problem, quote, shortlist, suggestion, warning } from '../problem.ts';
import { parseNumber } from '../values.ts';
import { at, type Cell, decimalMarks, DELIMITERS, type Grid, mayMarkThousands, splitGrid, tableText } from './grid.ts';

export interface PredationMatrix {
  /** In the order of the file's columns. */
  names: string[];
  /** `counts[row][column]` as the file has them, both in the order of `names`. */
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

const MOST_NAMES = LIMITS.species + LIMITS.fungi;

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

function checkEdge(edge: Cell[], other: Cell[], missing: string): Problem[] {
  const otherNames = new Set(other.map(identity));
  const seen = new Set<string>();
  return edge.flatMap((cell) => {
    const { text } = cell;
    const refuse = (message: string): Problem[] => [at(cell, error([], message))];
    if (text === '') return refuse('A species name is missing here.');
    if (text.length > LIMITS.nameLength || /\p{Cc}/u.test(text))
      return refuse(`${quote(text)} cannot be a species name.`);
    if (seen.has(identity(cell))) return refuse(`The name ${quote(text)} is repeated.`);
    seen.add(identity(cell));
    return otherNames.has(identity(cell))
      ? []
      : refuse(
          `${quote(text)} has no ${missing}. Both edges must name the same species.${suggestion(
            text,
            other.map((name) => name.text),
          )}`,
        );
  });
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
      if (!(count >= 0 && count <= LIMITS.magnitude)) {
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

/** Never throws. In a problem, the column is counted in cells. */
export function readPredationMatrix(input: Uint8Array | string): { matrix?: PredationMatrix; problems: Problem[] } {
  const text = tableText(input);
  if (typeof text !== 'string') return { problems: [text] };
  const layouts = [...DELIMITERS, ' '].flatMap((delimiter) => layoutsOf(splitGrid(text, delimiter)));
  const [layout] = layouts.filter(({ shared }) => shared > 0).sort((a, b) => b.shared - a.shared);
  if (!layout) {
    const message =
      'This is not a predation matrix, which has the same species names along its top and down its left side.';
    return { problems: [{ ...error([], message), line: 1 }] };
  }
  const { corner, headings, body, problems } = layout;
  const size = Math.max(headings.length, body.length);
  if (size > MOST_NAMES)
    problems.push(at(headings[0], error([], `The matrix has ${size} species, and the limit is ${MOST_NAMES}.`)));
  if (problems.length > 0) return { problems };

  const rowNames = body.map(([name]) => name);
  problems.push(...checkEdge(headings, rowNames, 'row'), ...checkEdge(rowNames, headings, 'column'));
  const values = readCounts(body, headings.length, problems);
  if (hasErrors(problems)) return { problems: shortlist(problems) };

  const last = headings[headings.length - 1];
  const hasTotals = headings.length > 1 && /^(totals?|sum)$/i.test(last.text);
  if (hasTotals) problems.push(at(last, warning([], `The row and the column ${quote(last.text)} are left out.`)));
  const order = headings
    .slice(0, hasTotals ? -1 : undefined)
    .map((heading) => rowNames.findIndex((cell) => identity(cell) === identity(heading)));
  const names = order.map((row) => rowNames[row].text);
  const counts = order.map((row) => values[row].slice(0, names.length));
  const rows = /^preys?$/i.test(corner) ? 'prey' : /^predators?$/i.test(corner) ? 'predators' : undefined;
  return { matrix: { names, counts, rows }, problems };
}
