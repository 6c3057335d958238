// All species as one table: a row for each species, and a column for each parameter under its key in run_params.
import { checkDocument } from './check/document.ts';
import {
  ANIMALS_PATH,
  formatPath,
  getAt,
  type RunParams,
  type SpeciesDocument,
  startsWith,
  textAt,
  withValue,
} from './document.ts';
import { defaultSpecies, type Field, SPECIES_FIELDS } from './fields.ts';
import { LIMITS } from './limits.ts';
import { error, hasErrors, type Problem, quote, shortlist, suggestion, warning } from '../tables/problem.ts';
import { foldKeyword, plainNumber, tidy } from '../tables/values.ts';
import { parseValue, standardText } from './field-values.ts';
import { type CsvOptions, writeCsv } from '../tables/csv.ts';
import {
  at,
  type Cell,
  decimalMarks,
  DELIMITERS,
  type Grid,
  mayMarkThousands,
  splitGrid,
  tableText,
} from '../tables/grid.ts';

interface Column {
  heading: string;
  path: string[];
  /** Absent for the two diet lists. */
  field?: Field;
}

export interface SpeciesTableResult {
  /** The document with the table merged in; absent where the table has an error. */
  document?: RunParams;
  added: string[];
  updated: string[];
  problems: Problem[];
}

const FIELD_COLUMNS = SPECIES_FIELDS.map((field): Column => ({
  heading: field.path.join('.'),
  path: field.path,
  field,
}));
const DIET_COLUMNS = ['edibleAnimalSpecies', 'edibleFungusSpecies'].map((key): Column => ({
  heading: key,
  path: [key],
}));
/** The additions come last, so that the columns of 0.1.0 keep their places. */
const COLUMNS = FIELD_COLUMNS.toSpliced(2, 0, ...DIET_COLUMNS).sort(
  (a, b) => Number(a.field?.added ?? false) - Number(b.field?.added ?? false),
);
const [NAME] = COLUMNS;

function spellingsOf({ heading, field }: Column): string[] {
  if (!field) return [heading];
  const { key, path, label, unit, schema } = field;
  const short = path[0] === 'genetics' ? [key] : key === 'name' ? ['species'] : [];
  return [heading, label, `${label} (${unit})`, ...short, ...(schema['x-aliases'] ?? [])];
}

const foldHeading = (text: string): string => foldKeyword(text).replaceAll('.', '');
const BY_HEADING = new Map(COLUMNS.flatMap((column) => spellingsOf(column).map((text) => [foldHeading(text), column])));
const columnOf = (cell?: Cell): Column | undefined =>
  cell && cell.text.length < 100 ? BY_HEADING.get(foldHeading(cell.text)) : undefined;

// A name cannot hold a double quote, so quotes can enclose one that holds a separator.
const joinNames = (names: string[]): string =>
  names.map((name) => (/[,;|]/.test(name) ? `"${name}"` : name)).join('; ');
const splitNames = (text: string): string[] =>
  Array.from(text.matchAll(/ *"([^"]*)"|[^,;|\n]+/g), (match) => tidy(match[1] ?? match[0])).filter(Boolean);

export function writeSpeciesTable(document: RunParams, options: CsvOptions = {}): string {
  const cellOf = (species: SpeciesDocument, { path, field }: Column): string => {
    if (!field) return joinNames(getAt(species, path) as string[]);
    const text = textAt(species, path);
    if (typeof parseValue(text, field.schema) !== 'number') return text;
    return options.delimiter === ';' ? plainNumber(text).replace('.', ',') : plainNumber(text);
  };
  const rows = document.world.life.animals.map((species) => COLUMNS.map((column) => cellOf(species, column)));
  // Without a byte-order mark, Excel misreads accented names.
  return `\ufeff${writeCsv([COLUMNS.map(({ heading }) => heading), ...rows], options)}`;
}

interface Layout extends Grid {
  /** How many of the headings in its first row are known. */
  known: number;
}

/** The table from its headings down, turned if they run down the side. Titles above it are passed over. */
function layoutOf({ rows, problems }: Grid): Layout | undefined {
  const countKnown = (cells: Cell[]): number => new Set(cells.map(columnOf).filter(Boolean)).size;
  const layouts = rows.slice(0, 20).flatMap((row, top): Layout[] => {
    const side = row.findIndex((cell) => columnOf(cell) === NAME);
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

function readHeadings(headings: Cell[], problems: Problem[]): (Column | undefined)[] {
  const seen = new Set<Column>();
  return headings.map((cell) => {
    const column = columnOf(cell);
    if (column && seen.has(column))
      problems.push(at(cell, error([], `The heading ${quote(cell.text)} is repeated. Keep only one.`)));
    else if (column) seen.add(column);
    else if (cell.text && problems.length < LIMITS.problems) {
      const nearest = suggestion(
        cell.text,
        COLUMNS.map(({ heading }) => heading),
      );
      problems.push(
        at(
          cell,
          warning([], `The heading ${quote(cell.text)} is not a parameter, so its values are left out.${nearest}`),
        ),
      );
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
        `${quote(extra.text)} has no heading. A number with a decimal comma needs quotes where commas also part the cells.`,
      ),
    );
  }
  return row.length < width
    ? at(row[row.length - 1], error([], `This row has ${row.length} cells, but there are ${width} headings.`))
    : undefined;
}

/** A spreadsheet rewrites `0,5` as `0.5` and `1e-5` as `0.00001`, and neither is a change. */
const isSameValue = (text: string, present: string, { schema }: Field): boolean =>
  parseValue(text, schema) === parseValue(present, schema);

function fillSpecies(
  start: SpeciesDocument,
  cells: Map<Column, Cell>,
  marks: Set<string>,
  problems: Problem[],
): SpeciesDocument {
  let species = start;
  for (const [{ path, field }, cell] of cells) {
    const { text } = cell;
    if (!field) species = withValue(species, path, splitNames(text));
    else if (text === '' && field.added) species = withValue(species, path, undefined);
    else if (text !== '' && !isSameValue(text, textAt(species, path), field))
      species = withValue(species, path, standardText(text, field.schema));
    const otherMark = marks.size === 1 && !text.includes([...marks][0]);
    if (field?.kind === 'number' && mayMarkThousands(text) && otherMark) {
      const message = `${field.label} is ${text}, but the other numbers have a different decimal mark. Write it like them, without a thousands separator.`;
      problems.push(at(cell, error([], message)));
    }
  }
  return species;
}

/** What the table breaks or leaves broken, each at its cell. The rest of the document is not its concern. */
function mergeProblems(before: RunParams, after: RunParams, sources: Map<number, Map<Column, Cell>>): Problem[] {
  const identity = ({ path, message }: Problem): string => `${formatPath(path)} ${message}`;
  const earlier = new Set(checkDocument(before).problems.map(identity));
  return checkDocument(after).problems.flatMap((problem) => {
    const cells = startsWith(problem.path, ANIMALS_PATH)
      ? sources.get(problem.path[ANIMALS_PATH.length] as number)
      : undefined;
    const inner = problem.path.slice(ANIMALS_PATH.length + 1);
    const cell = [...(cells ?? [])].find(([column, { text }]) => text && startsWith(inner, column.path))?.[1];
    if (!cell && earlier.has(identity(problem))) return [];
    const place = cell ?? cells?.get(NAME);
    return [place ? at(place, problem) : problem];
  });
}

/**
 * Merges a table into a document by species name. A new name adds a species, with defaults for what the table leaves
 * out. Species that it does not list stay as they are, and so does a value whose cell is empty. But an empty diet
 * is no food, and an empty addition is none.
 */
export function readSpeciesTable(input: Uint8Array | string, document: RunParams): SpeciesTableResult {
  const { text, problems: ofBytes } = tableText(input);
  const refuse = (problems: Problem[]): SpeciesTableResult => ({
    added: [],
    updated: [],
    problems: shortlist([...ofBytes, ...problems]),
  });
  if (text === undefined) return refuse([]);
  const layouts = DELIMITERS.flatMap((delimiter) => layoutOf(splitGrid(text, delimiter)) ?? []);
  const [layout] = layouts.sort((a, b) => b.known - a.known);
  if (!layout) {
    return refuse([
      { ...error([], 'No heading "name" was found. Export the table to see the headings that it can have.'), line: 1 },
    ]);
  }
  const {
    rows: [headings, ...rows],
    problems,
  } = layout;
  if (problems.length > 0) return refuse(problems);
  if (rows.length === 0) return refuse([at(headings[0], error([], 'The table has headings, but no species.'))]);
  if (rows.length > LIMITS.species) {
    return refuse([
      at(rows[LIMITS.species][0], error([], `There are ${rows.length} species, and the limit is ${LIMITS.species}.`)),
    ]);
  }

  const columns = readHeadings(headings, problems);
  const marks = decimalMarks(rows.flatMap((row) => row.filter((_, index) => columns[index]?.field?.kind === 'number')));
  const animals = [...document.world.life.animals];
  const sources = new Map<number, Map<Column, Cell>>();
  const [added, updated]: string[][] = [[], []];
  for (const row of rows) {
    const misshapen = shapeProblem(row, headings);
    if (misshapen) {
      problems.push(misshapen);
      continue;
    }
    const cells = new Map(columns.flatMap((column, index) => (column ? [[column, row[index]] as const] : [])));
    const name = cells.get(NAME) as Cell;
    const known = animals.findIndex((species) => tidy(species.name) === name.text);
    if (name.text === '' || sources.has(known)) {
      problems.push(
        at(
          name,
          error([], name.text ? `The species ${quote(name.text)} is in the table twice.` : 'This species has no name.'),
        ),
      );
      continue;
    }
    const founders = textAt(animals, [0, 'ecosystemSize']);
    const start = animals[known] ?? { ...defaultSpecies(name.text), ...(founders && { ecosystemSize: founders }) };
    const index = known < 0 ? animals.length : known;
    animals[index] = fillSpecies(start, cells, marks, problems);
    sources.set(index, cells);
    if (known < 0) added.push(name.text);
    else if (JSON.stringify(animals[index]) !== JSON.stringify(start)) updated.push(name.text);
    else animals[index] = start;
  }

  const merged = withValue(document, ANIMALS_PATH, animals);
  problems.push(...mergeProblems(document, merged, sources));
  return hasErrors(problems)
    ? refuse(problems)
    : { document: merged, added, updated, problems: shortlist([...ofBytes, ...problems]) };
}
