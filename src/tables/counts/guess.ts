// Guesses the shape of a table of counts, and the role of each column.
import { type CellTable, filledCells } from '../cell-table.ts';
import { isMissingWord, numberIn } from '../cells.ts';
import type { Row } from '../rows.ts';
import { stageNamed } from './cell-values.ts';
import type { Layout, Role, Shape } from './choices.ts';
import { type HeadingKind, isHeading, isUsualHeading, mayBeDensity, mentions, plainHeading } from './heading-words.ts';
import { timeIn } from './times.ts';

export interface Guess {
  layout: Layout;
  /** The roles for which other columns fit as well as those that were chosen. */
  doubts: Role[];
}

const TOP_ROWS = 30;
const SAMPLE_ROWS = 400;

const isNumber = (cell: string): boolean => !Number.isNaN(numberIn(cell));
const isDate = (cell: string): boolean => 'date' in (timeIn(cell) ?? {});

/** The top row with the most usual headings in it, or else the first row that is nearly as wide as the table. */
function findHeadingRow({ rows, width }: CellTable): number {
  const top = rows.slice(0, TOP_ROWS);
  const widest = Math.min(width, Math.max(...top.map(filledCells)));
  const full = top.filter((row) => filledCells(row) > widest / 2);
  const scores = full.map(({ cells }) => {
    const usual = cells.map(plainHeading).filter(isUsualHeading);
    // Rows of labels, such as the jar of each column, can stand above the headings.
    return usual.length + (usual.some((plain) => isHeading(plain, 'species')) ? 0.5 : 0);
  });
  const best = full[scores.indexOf(Math.max(...scores))];
  const next = rows[rows.indexOf(best) + 1];
  const kinds = ({ cells }: Row): string => cells.map((cell) => (isNumber(cell) ? 1 : isDate(cell) ? 2 : 0)).join('');
  const isLikeData = next && best.cells.some(isNumber) && kinds(best) === kinds(next);
  return Math.max(...scores) === 0 && isLikeData ? 0 : best.line;
}

/** A heading for each column. R leaves out the heading of its row numbers, so then the others move one to the right. */
export function headingsOf({ rows, width, separator }: CellTable, headingRow: number): string[] {
  const at = rows.findIndex(({ line }) => line === headingRow);
  const cells = rows[at]?.cells ?? [];
  const body = rows.slice(at + 1, at + 1 + SAMPLE_ROWS);
  const isShort =
    separator !== ',' && cells.length === width - 1 && body.every((row, index) => row.cells[0] === String(index + 1));
  return Array.from({ length: width }, (_, column) => cells[column - (isShort ? 1 : 0)] ?? '');
}

interface Column {
  index: number;
  heading: string;
  plain: string;
  /** A sample of its cells, without the missing ones. */
  values: string[];
  isNumeric: boolean;
}

const mostly = (values: string[], test: (value: string) => boolean): boolean =>
  values.filter(test).length > values.length / 2;

function describeColumns(table: CellTable, headingRow: number): Column[] {
  const body = table.rows.filter(({ line }) => line > headingRow);
  const step = Math.ceil(body.length / SAMPLE_ROWS);
  const sample = body.filter((_, index) => index % step === 0);
  return headingsOf(table, headingRow).map((heading, index) => {
    const values = sample.map(({ cells }) => cells[index] ?? '').filter((cell) => !isMissingWord(cell));
    return { index, heading, plain: plainHeading(heading), values, isNumeric: mostly(values, isNumber) };
  });
}

type Test = (column: Column) => boolean;
const named =
  (kind: HeadingKind): Test =>
  ({ plain }) =>
    isHeading(plain, kind);
const mentioning =
  (kind: HeadingKind): Test =>
  ({ plain }) =>
    mentions(plain, kind);

/** The roles of a table's columns, given out one role at a time. */
class Casting {
  readonly roles: Role[];
  readonly doubts: Role[] = [];
  readonly columns: Column[];

  constructor(columns: Column[], width: number) {
    this.columns = columns;
    this.roles = Array<Role>(width).fill('ignored');
  }

  get free(): Column[] {
    return this.columns.filter(({ index }) => this.roles[index] === 'ignored');
  }

  /** The free columns that pass the first test that any of them passes. */
  find(...tests: Test[]): Column[] {
    const filled = this.free.filter(({ values }) => values.length > 0);
    return tests.map((test) => filled.filter(test)).find((found) => found.length > 0) ?? [];
  }

  give(role: Role, columns: Column[]): void {
    for (const { index } of columns) this.roles[index] = role;
  }

  giveOne(role: Role, candidates: Column[]): void {
    this.give(role, candidates.slice(0, 1));
    if (candidates.length > 1) this.doubts.push(role);
  }
}

function castTime(casting: Casting, prefersDates: boolean): void {
  const parts = (['year', 'month', 'day'] as const).flatMap((kind) => casting.find(named(kind)).slice(0, 1));
  if (parts.length === 3) return casting.give('time', parts);
  const holdsDates: Test = ({ values }) => mostly(values, isDate);
  const withTimes =
    (test: Test): Test =>
    (column) =>
      test(column) && !timeIn(column.heading) && mostly(column.values, (value) => timeIn(value) !== undefined);
  const dates = [(column: Column) => named('date')(column) && holdsDates(column), holdsDates, named('date')];
  const others = [mentioning('day'), mentioning('week'), mentioning('time'), mentioning('date')].map(withTimes);
  const days = withTimes(named('day'));
  const candidates = casting.find(...(prefersDates ? [...dates, days] : [days, ...dates]), ...others, named('day'));
  // Of two dates, the later column is usually the day on which a trap was emptied.
  casting.giveOne('time', candidates.toReversed());
}

/** The row, at or above the headings, that has a time over the most columns of numbers. */
function findTimeRow(table: CellTable, headingRow: number, free: Column[]): { row: Row; times: number } | undefined {
  const scored = table.rows
    .slice(0, TOP_ROWS)
    .filter(({ line }) => line <= headingRow)
    .map((row) => {
      const times = free.flatMap(({ index }) => timeIn(row.cells[index] ?? '') ?? []);
      const stated = times.filter((time) => 'date' in time || time.unit).length;
      return { row, times: times.length, score: stated + times.length / (free.length + 1) };
    });
  return scored.filter(({ times }) => times > 0).sort((a, b) => b.score - a.score || b.row.line - a.row.line)[0];
}

function castDatesAcross(casting: Casting, table: CellTable, headingRow: number): Layout['labelRows'] {
  const { row } = findTimeRow(table, headingRow, casting.free) ?? {};
  if (!row) return { time: headingRow };
  const hasTime: Test = ({ index }) => timeIn(row.cells[index] ?? '') !== undefined;
  const first = casting.free.find(hasTime)!.index;
  // A date in a merged cell stands over the blank cells to its right. A mistyped date is kept, to be named later.
  const isCount: Test = (column) =>
    hasTime(column) || (column.index > first && column.isNumeric && !mentioning('other')(column));
  casting.give('count', casting.free.filter(isCount));
  const labelled = (kind: HeadingKind): number | undefined =>
    table.rows
      .slice(0, TOP_ROWS)
      .find(
        ({ line, cells }) =>
          line < headingRow && cells.slice(0, first).some((cell) => isHeading(plainHeading(cell), kind)),
      )?.line;
  return { time: row.line, treatment: labelled('treatment'), replicate: labelled('replicate') };
}

const NOT_SPECIES: HeadingKind[] = [
  'other',
  'condition',
  'replicate',
  'day',
  'date',
  'week',
  'month',
  'year',
  'time',
  'area',
];
const isNoSpecies: Test = ({ plain }) => plain === '' || NOT_SPECIES.some((kind) => mentions(plain, kind));

function castWideCounts(casting: Casting): void {
  // In "Total mites" and "No. of mites", the rest of the heading is a species.
  const unknown = casting.free.filter(
    (column) => !isNoSpecies({ ...column, plain: column.plain.replace(/^(total|no|nr) (?=.)/, '') }),
  );
  const counts = unknown.filter(({ isNumeric, values }) => isNumeric || values.length === 0);
  casting.give('count', counts);
  if (counts.length < unknown.length) casting.doubts.push('count');
}

function castLongCounts(casting: Casting): void {
  const numeric =
    (test: Test): Test =>
    (column) =>
      column.isNumeric && test(column);
  const isStage: Test = ({ plain }) => (stageNamed(plain) ?? 'animals') !== 'animals';
  const plainCount: Test = (column) => named('count')(column) && !mayBeDensity(column.heading);
  const stages = casting.find(numeric(isStage));
  if (stages.length > 0 && casting.find(plainCount).length === 0) return casting.give('count', stages);
  casting.giveOne(
    'count',
    casting.find(
      ({ plain }) => plain === 'count',
      numeric(plainCount),
      numeric((column) => mentioning('count')(column) && !isNoSpecies(column)),
      numeric((column) => !isNoSpecies(column)),
    ),
  );
}

export interface Hints {
  shape?: Shape;
  headingRow?: number;
  /** The roles that the user has given, by the column's index. No other column gets those roles. */
  given?: Map<number, Role>;
  /** The roles that no column gets. */
  without?: Role[];
  /** Day 0 is known, so a column of dates is chosen before one of days. */
  prefersDates?: boolean;
}

export function guessLayout(table: CellTable, hints: Hints = {}): Guess {
  const headingRow = hints.headingRow ?? findHeadingRow(table);
  const casting = new Casting(
    describeColumns(table, headingRow).filter(({ index }) => hints.given?.get(index) !== 'ignored'),
    table.width,
  );
  for (const [index, role] of hints.given ?? []) casting.roles[index] = role;
  const lacks = (role: Role): boolean => !casting.roles.includes(role) && !hints.without?.includes(role);
  const isText: Test = ({ isNumeric }) => !isNumeric;

  if (lacks('time') && hints.shape !== 'dates-across') castTime(casting, hints.prefersDates ?? false);
  if (lacks('species') && hints.shape !== 'wide') {
    const mentionsSpecies: Test = (column) => mentioning('species')(column) && isText(column);
    casting.giveOne('species', casting.find(named('species'), mentionsSpecies));
  }
  if (lacks('treatment')) casting.give('treatment', casting.find(named('treatment'), mentioning('treatment')));
  if (lacks('replicate')) {
    // Jar 1 of block 1 is not jar 1 of block 2, so all such columns are used together.
    const isId: Test = ({ plain }) => /^(unique )?id$/.test(plain);
    casting.give('replicate', casting.find(named('replicate'), isId));
  }
  if (lacks('stage')) {
    const holdsStages: Test = (column) => mentioning('stage')(column) && column.values.every(stageNamed);
    casting.giveOne('stage', casting.find(named('stage'), holdsStages));
  }
  if (lacks('area'))
    casting.giveOne(
      'area',
      casting.find((column) => mentioning('area')(column) && column.isNumeric),
    );
  if (lacks('treatment')) {
    const isCondition: Test = (column) => named('condition')(column) && new Set(column.values).size <= 8;
    casting.give('treatment', casting.find(isCondition).slice(0, 1));
  }

  const timesAcross = findTimeRow(table, headingRow, casting.columns)?.times ?? 0;
  const shape = hints.shape ?? (lacks('time') && timesAcross > 0 ? 'dates-across' : lacks('species') ? 'wide' : 'long');
  let labelRows: Layout['labelRows'] = {};
  if (shape === 'dates-across') {
    const rest = lacks('count')
      ? casting
      : new Casting(
          casting.columns.filter(({ index }) => casting.roles[index] === 'count'),
          table.width,
        );
    labelRows = castDatesAcross(rest, table, headingRow);
    const text = casting.find((column) => isText(column) && !isNoSpecies(column));
    if (lacks('species') && text.length > 0) {
      casting.give('species', text.slice(0, 1));
      casting.doubts.push('species');
    }
  } else if (lacks('count')) (shape === 'wide' ? castWideCounts : castLongCounts)(casting);
  return { layout: { shape, headingRow, roles: casting.roles, labelRows }, doubts: casting.doubts };
}

/** An earlier layout for a corrected file, whose columns may have moved. Undefined where a column that it used is gone. */
export function layoutAgain(table: CellTable, earlier: Layout, earlierHeadings: readonly string[]): Layout | undefined {
  for (const headingRow of new Set([earlier.headingRow, findHeadingRow(table)])) {
    const headings = headingsOf(table, headingRow);
    const unused: (string | undefined)[] = [...earlierHeadings];
    const guessed = guessLayout(table, { shape: earlier.shape, headingRow }).layout.roles;
    const roles = headings.map((heading, column): Role => {
      const index = unused.indexOf(heading);
      // A new date or species is read as the others are.
      if (index < 0) return earlier.shape !== 'long' && guessed[column] === 'count' ? 'count' : 'ignored';
      unused[index] = undefined;
      return earlier.roles[index];
    });
    if (unused.some((heading, index) => heading !== undefined && earlier.roles[index] !== 'ignored')) continue;
    const moved = Object.entries(earlier.labelRows).flatMap(([role, line]) =>
      line === undefined ? [] : [[role, line + headingRow - earlier.headingRow]],
    );
    return { shape: earlier.shape, headingRow, roles, labelRows: Object.fromEntries(moved) };
  }
  return undefined;
}
