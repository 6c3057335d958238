// Lists the cells that hold counts, each with the labels of its row and its column. Nothing is converted yet.
import { type CellTable, usedWidth } from '../cell-table.ts';
import { numberIn } from '../cells.ts';
import { READING_LIMITS } from '../limits.ts';
import { quote } from '../problem.ts';
import { counted, Refusal, Tally } from '../refusal.ts';
import type { Row } from '../rows.ts';
import { columnName } from './cell-values.ts';
import { type Answers, ask, type Findings, type Layout, type Role, type RowRole } from './choices.ts';
import { headingsOf } from './guess.ts';
import { isHeading, plainHeading } from './heading-words.ts';
import { timeIn, type WrittenTimes } from './times.ts';

/** Every value is the text in the table. */
export interface Entry {
  treatment: string;
  replicate: string;
  time: string;
  name: string;
  stage: string;
  count: string;
  area: string;
  line: number;
  /** The count's, from 0. */
  column: number;
}

export interface Entries {
  entries: Entry[];
  times: WrittenTimes;
  headings: string[];
}

export const columnsWith = ({ roles }: Layout, role: Role): number[] =>
  [...roles.keys()].filter((column) => roles[column] === role);

/** The name of the counts in a table that names no species. */
const UNNAMED = 'count';
const SUMMARY = /^(grand )?(totals?|sum|summe|mean|average|mittelwert):?$/i;
/** `12`, `<1` and `12?` have a digit before any letter. A unit such as `ind/m2` does not. */
const LIKE_A_COUNT = /^\P{L}*\d/u;

/** One column, or the year, month and day in that order. */
function timeColumns(layout: Layout, headings: string[]): number[] {
  const columns = columnsWith(layout, 'time');
  if (columns.length < 2) return columns;
  const parts = (['year', 'month', 'day'] as const).flatMap(
    (kind) => columns.find((column) => isHeading(plainHeading(headings[column]), kind)) ?? [],
  );
  if (columns.length === 3 && parts.length === 3) return parts;
  throw new Refusal('Only one column can give the time, or three with the headings year, month and day.');
}

/** A row's label for each column of counts. A merged cell leaves blanks to its right. */
function labelsAcross(table: CellTable, layout: Layout, role: RowRole): string[] {
  const line = layout.shape === 'dates-across' ? layout.labelRows[role] : undefined;
  if (line === undefined) return [];
  const cells =
    line === layout.headingRow ? headingsOf(table, line) : table.rows.find((row) => row.line === line)?.cells;
  const labels: string[] = [];
  let last = '';
  for (const column of columnsWith(layout, 'count')) labels[column] = last = cells?.[column] || last;
  return labels;
}

/** A row whose cells may have moved is never read silently. */
function checkWidths({ separator }: CellTable, body: Row[], width: number, { notes }: Findings): void {
  const short = new Tally();
  for (const { cells, line } of body) {
    const isLong = usedWidth(cells) > width && (separator === ' ' || !Number.isNaN(numberIn(cells[width])));
    if ((isLong && ', '.includes(separator)) || (separator === ' ' && cells.length < width)) {
      const cause = separator === ',' ? 'A number or a name may have a comma in it.' : 'A name may have a space in it.';
      throw new Refusal(`Row ${line} has ${cells.length} cells, but there are ${width} headings. ${cause}`);
    }
    if (cells.length < width) short.add(line, '');
  }
  if (short.count > 0) {
    notes.push(
      `The last cells are absent in ${counted(short.count, 'row')}, from row ${short.line}. They are read as blank.`,
    );
  }
}

/** The rows of data, with any blank labels settled. */
function dataRows(table: CellTable, layout: Layout, headings: string[], answers: Answers, findings: Findings): Row[] {
  const body = table.rows.filter(({ line }) => line > layout.headingRow);
  const used = (role: Role): number[] =>
    columnsWith(layout, role).filter((column) => body.some(({ cells }) => cells[column]));
  const [counts, times] = [columnsWith(layout, 'count'), columnsWith(layout, 'time')];
  const needed = [...used('treatment'), ...times, ...columnsWith(layout, 'species')];
  const labels = [...needed, ...used('replicate')];
  const sampleLabels = labels.filter((column) => layout.roles[column] !== 'species');

  const [skipped, blank] = [new Tally(), new Tally()];
  const rows = body.filter(({ cells, line }) => {
    const isText =
      !counts.some((column) => LIKE_A_COUNT.test(cells[column] ?? '')) &&
      ((usedWidth(cells) === 1 && needed.length > 1) ||
        (needed.length > 0 && needed.every((column) => !cells[column])) ||
        times.some((column) => cells[column] && !/\d/.test(cells[column]) && !timeIn(cells[column])));
    const isHeadings = labels.length > 0 && labels.every((column) => cells[column] === headings[column]);
    if (isText || isHeadings || sampleLabels.some((column) => SUMMARY.test(cells[column] ?? ''))) {
      skipped.add(line, cells.find(Boolean)!);
      return false;
    }
    const lacking = needed.find((column) => !cells[column]);
    if (lacking !== undefined) blank.add(line, columnName(lacking + 1, headings[lacking]));
    return true;
  });
  if (skipped.count > 0) {
    const first = `${quote(skipped.text)} in row ${skipped.line}`;
    findings.notes.push(`Left out: ${counted(skipped.count, 'row')} of headings, notes or totals, from ${first}.`);
  }
  const written = table.rows.find(({ line }) => line === layout.headingRow)?.cells.length;
  if (written) checkWidths(table, rows, Math.max(usedWidth(headings), Math.min(written, table.width)), findings);
  if (blank.count === 0) return rows;

  const meaning = ask(findings, answers, {
    key: 'blankLabels',
    text: `A label is blank in ${counted(blank.count, 'row')}, from row ${blank.line}, ${blank.text}.`,
    options: [
      ['leave-out', 'Leave those rows out'],
      ['copy-down', 'Copy the label from the row above'],
    ],
  });
  let above: string[] = [];
  const copied = (row: Row): Row => {
    const cells = [...row.cells];
    for (const column of labels) cells[column] ||= above[column] ?? '';
    above = cells;
    return { ...row, cells };
  };
  return (meaning === 'copy-down' ? rows.map(copied) : rows).filter(({ cells }) =>
    needed.every((column) => cells[column]),
  );
}

/** "Control" and "control." are usually one treatment, but the genotypes "Aa" and "aa" are two. */
function mergeSpellings(entries: Entry[], answers: Answers, findings: Findings): void {
  const labels = ['treatment', 'name'] as const;
  const firstSpellings = labels.map((label) => {
    const written = new Set(entries.map((entry) => entry[label]));
    const alike = Map.groupBy(written, (text) => text.toLowerCase().replace(/[\s_\p{Cc}]|[.,;]$/gu, ''));
    return new Map([...alike.values()].flatMap(([first, ...others]) => others.map((other) => [other, first] as const)));
  });
  const [example] = firstSpellings.flatMap((spellings) => [...spellings]);
  if (!example) return;
  const meaning = ask(findings, answers, {
    key: 'spellings',
    text: `Some names are almost the same, such as ${quote(example[1])} and ${quote(example[0])}.`,
    options: [
      ['different', 'They are different'],
      ['same', 'They are the same'],
    ],
  });
  if (meaning === 'different') return;
  labels.forEach((label, index) => {
    for (const entry of entries) entry[label] = firstSpellings[index].get(entry[label]) ?? entry[label];
  });
}

export function listEntries(table: CellTable, layout: Layout, answers: Answers, findings: Findings): Entries {
  const headings = headingsOf(table, layout.headingRow);
  const [treatments, replicates, species, stages, areas, counts] = (
    ['treatment', 'replicate', 'species', 'stage', 'area', 'count'] as const
  ).map((role) => columnsWith(layout, role));
  if (stages.length > 1 || areas.length > 1) {
    throw new Refusal(`Only one column can give the ${stages.length > 1 ? 'stage' : 'area'}.`);
  }
  const whenColumns = timeColumns(layout, headings);
  const rows = dataRows(table, layout, headings, answers, findings);
  if (rows.length === 0) throw new Refusal('The table has no rows of counts.');
  if (rows.length * counts.length > READING_LIMITS.countsRows) {
    throw new Refusal(`The table has more than ${counted(READING_LIMITS.countsRows, 'count')}, which is the limit.`);
  }

  const [timeAbove, treatmentAbove, replicateAbove] = (['time', 'treatment', 'replicate'] as const).map((role) =>
    labelsAcross(table, layout, role),
  );
  const isAcross = layout.shape === 'dates-across';
  const headingsAreLabels = isAcross && Object.values(layout.labelRows).includes(layout.headingRow);
  const headingsAreStages = !isAcross && species.length > 0 && counts.length > 1;
  const names = headings.map((heading, column) => (headingsAreLabels ? UNNAMED : heading || columnName(column + 1)));
  const times: WrittenTimes = new Map();
  const entries: Entry[] = [];
  for (const { cells, line } of rows) {
    const textOf = (columns: number[], between: string): string =>
      columns.length === 1 ? (cells[columns[0]] ?? '') : columns.flatMap((column) => cells[column] || []).join(between);
    const [treatment, replicate] = [textOf(treatments, ', '), textOf(replicates, ', ')];
    const [when, name] = [textOf(whenColumns, '-'), textOf(species, ' ')];
    for (const column of counts) {
      const time = isAcross ? (timeAbove[column] ?? '') : when;
      if (!times.has(time) && isAcross) times.set(time, { line: layout.labelRows.time ?? 0, column: column + 1 });
      else if (!times.has(time) && time)
        times.set(time, { line, column: whenColumns[0] + 1, heading: headings[whenColumns[0]] });
      entries.push({
        treatment: both(treatment, treatmentAbove[column]),
        replicate: both(replicate, replicateAbove[column]),
        time,
        name: name || names[column],
        stage: headingsAreStages ? headings[column] : (cells[stages[0]] ?? ''),
        count: cells[column] ?? '',
        area: cells[areas[0]] ?? '',
        line,
        column,
      });
    }
  }
  mergeSpellings(entries, answers, findings);
  return { entries, times, headings };
}

const both = (first: string, second = ''): string => (first && second ? `${first}, ${second}` : first || second);
