// All species as one table: a row for each species, and a column for each parameter under its key in run_params.
import { type CsvOptions, writeCsv } from '../tables/csv.ts';
import { at, tableText } from '../tables/grid.ts';
import { hasErrors, type Problem, shortlist } from '../tables/problem.ts';
import { plainNumber, tidy } from '../tables/values.ts';
import { checkDocument } from './check/document.ts';
import {
  ANIMALS_PATH,
  formatPath,
  getAt,
  type RunParams,
  type Section,
  type SpeciesDocument,
  startsWith,
  textAt,
  withValue,
} from './document.ts';
import { DIET_KEYS } from './edits/diet.ts';
import { withFollowers } from './edits/midpoints.ts';
import { parseValue, standardText } from './field-values.ts';
import { defaultSpecies, type Field, SPECIES_FIELDS } from './fields.ts';
import { type Column, readSpeciesRows, type SpeciesRow } from './species-rows.ts';

interface ParameterColumn extends Column {
  path: string[];
  /** Absent for the two diet lists. */
  field?: Field;
}

export interface MergedRow extends SpeciesRow {
  /** Its place among the study's species. */
  index: number;
  /** The headings of the parameters whose cells changed the species. */
  changed: string[];
}

/** Columns that are not parameters, and what they do. */
export interface TableExtension {
  columns: readonly Column[];
  /** The species that a new row starts from, where that is not the default one. Empty cells leave it as it is. */
  startOf(row: SpeciesRow): Section | undefined;
  /** Called once the parameters of all rows are merged. */
  finish(merged: RunParams, rows: readonly MergedRow[], problems: Problem[]): RunParams;
}

export interface SpeciesTableResult {
  /** The document with the table merged in; absent where the table has an error. */
  document?: RunParams;
  added: string[];
  updated: string[];
  problems: Problem[];
}

function columnOfField(field: Field): ParameterColumn {
  const { key, path, label, unit, kind, schema } = field;
  const short = path[0] === 'genetics' ? [key] : key === 'name' ? ['species'] : [];
  const spellings = [label, `${label} (${unit})`, ...short, ...(schema['x-aliases'] ?? [])];
  return { heading: path.join('.'), spellings, label, hasDecimals: kind === 'number', path, field };
}

const DIET_COLUMNS = Object.values(DIET_KEYS).map((key): ParameterColumn => ({
  heading: key,
  spellings: key === DIET_KEYS.animals ? ['prey'] : [],
  label: key,
  hasDecimals: false,
  path: [key],
}));
/** The additions come last, so that the columns of 0.1.0 keep their places. */
const COLUMNS = SPECIES_FIELDS.map(columnOfField)
  .toSpliced(2, 0, ...DIET_COLUMNS)
  .sort((a, b) => Number(a.field?.added ?? false) - Number(b.field?.added ?? false));

/** A row with such a value describes a species by its parameters, and not by figures of its life. */
export const isTraitHeading = (heading: string): boolean => /^(min|max)Trait/.test(heading);

// A name cannot hold a double quote, so quotes can enclose one that holds a separator.
const joinNames = (names: string[]): string =>
  names.map((name) => (/[,;|]/.test(name) ? `"${name}"` : name)).join('; ');
const splitNames = (text: string): string[] =>
  Array.from(text.matchAll(/ *"([^"]*)"|[^,;|\n]+/g), (match) => tidy(match[1] ?? match[0])).filter(Boolean);

/** `extra` holds further columns: their headings, and then a row for each species. */
export function writeSpeciesTable(
  document: RunParams,
  options: CsvOptions = {},
  extra: (string | number | null)[][] = [],
): string {
  const cellOf = (species: SpeciesDocument, { path, field }: ParameterColumn): string => {
    if (!field) return joinNames(getAt(species, path) as string[]);
    const text = textAt(species, path);
    if (typeof parseValue(text, field.schema) !== 'number') return text;
    return options.delimiter === ';' ? plainNumber(text).replace('.', ',') : plainNumber(text);
  };
  const rows = document.world.life.animals.map((species) => COLUMNS.map((column) => cellOf(species, column)));
  const table = [COLUMNS.map(({ heading }) => heading), ...rows].map((row, index) => [...row, ...(extra[index] ?? [])]);
  // Without a byte-order mark, Excel misreads accented names.
  return `\ufeff${writeCsv(table, options)}`;
}

/** The species itself where the cell changes nothing. A spreadsheet rewrites `0,5` as `0.5`, and that is no change. */
function withCell(species: SpeciesDocument, { path, field }: ParameterColumn, text: string): SpeciesDocument {
  if (!field) {
    const isSame = joinNames(splitNames(text)) === joinNames((getAt(species, path) as string[]).map(tidy));
    return isSame ? species : withValue(species, path, splitNames(text));
  }
  if (parseValue(text, field.schema) === parseValue(textAt(species, path), field.schema)) return species;
  if (text === '') return field.added ? withValue(species, path, undefined) : species;
  return withValue(species, path, standardText(text, field.schema));
}

function fillSpecies(
  start: SpeciesDocument,
  { cells }: SpeciesRow,
  ignoresEmptyCells: boolean,
): { species: SpeciesDocument; changed: string[] } {
  let species = start;
  const changed: string[] = [];
  for (const column of COLUMNS) {
    const text = cells.get(column.heading)?.text;
    if (text === undefined || (text === '' && ignoresEmptyCells)) continue;
    const filled = withCell(species, column, text);
    if (filled !== species) changed.push(column.heading);
    species = filled;
  }
  return { species, changed };
}

/** It hunts only if the row gives it prey. */
function defaultFor({ name, cells }: SpeciesRow): Section {
  const species = defaultSpecies(name.text);
  return cells.get(DIET_KEYS.animals)?.text ? species : { ...species, huntingMode: 'does_not_hunt' };
}

/** What the table breaks or leaves broken, each at its cell. The rest of the document is not its concern. */
function mergeProblems(before: RunParams, after: RunParams, rows: readonly MergedRow[]): Problem[] {
  const identity = ({ path, message }: Problem): string => `${formatPath(path)} ${message}`;
  const earlier = new Set(checkDocument(before).problems.map(identity));
  return checkDocument(after).problems.flatMap((problem) => {
    const row = rows.find(({ index }) => startsWith(problem.path, [...ANIMALS_PATH, index]));
    const inner = problem.path.slice(ANIMALS_PATH.length + 1);
    const cell = row?.cells.get(COLUMNS.find(({ path }) => startsWith(inner, path))?.heading ?? '');
    if (!cell?.text && earlier.has(identity(problem))) return [];
    const place = cell?.text ? cell : row?.name;
    return [place ? at(place, problem) : problem];
  });
}

/**
 * Merges a table into a document by species name. A new name adds a species, with defaults for what the table leaves
 * out. Species that it does not list stay as they are, and so does a value whose cell is empty. But an empty diet
 * is no food, and an empty addition is none.
 */
export function readSpeciesTable(
  input: Uint8Array | string,
  document: RunParams,
  extension?: TableExtension,
): SpeciesTableResult {
  const { text, problems: ofBytes } = tableText(input);
  if (text === undefined) return { added: [], updated: [], problems: ofBytes };
  const extras = extension?.columns ?? [];
  // "Lifespan" is both a parameter and a figure of the life card. It is the figure only in a table of such figures.
  const hasFigures = (found: Column[]): boolean =>
    found.some((column) => extras.includes(column)) && !found.some(({ heading }) => isTraitHeading(heading));
  const parametersFirst = [...extras, ...COLUMNS];
  const { rows, problems } = readSpeciesRows(text, parametersFirst, (found) =>
    hasFigures(found) ? [...COLUMNS, ...extras] : parametersFirst,
  );

  const before = document.world.life.animals;
  const animals = [...before];
  const ecosystemSize = textAt(animals, [0, 'ecosystemSize']);
  const mergedRows = rows.map((row): MergedRow => {
    const known = before.findIndex(({ name }) => tidy(name) === row.name.text);
    const typical = known < 0 ? extension?.startOf(row) : undefined;
    const start = before[known] ?? { ...(typical ?? defaultFor(row)), ...(ecosystemSize && { ecosystemSize }) };
    const { species, changed } = fillSpecies(start, row, typical !== undefined);
    const index = known < 0 ? animals.length : known;
    animals[index] = known < 0 ? species : (withFollowers(start, species) as SpeciesDocument);
    return { ...row, index, changed };
  });
  const filled = withValue(document, ANIMALS_PATH, animals);
  const merged = extension?.finish(filled, mergedRows, problems) ?? filled;
  problems.push(...mergeProblems(document, merged, mergedRows));

  const listed = shortlist([...ofBytes, ...problems]);
  if (hasErrors(problems)) return { added: [], updated: [], problems: listed };
  const names = merged.world.life.animals.map(({ name }) => tidy(name));
  const updated = names.filter(
    (_, index) => index < before.length && merged.world.life.animals[index] !== before[index],
  );
  return { document: merged, added: names.slice(before.length), updated, problems: listed };
}
