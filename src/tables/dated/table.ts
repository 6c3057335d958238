// Reads every row of a dated table once, into columns from which any daily means can be taken.
import { READING_LIMITS } from '../limits.ts';
import { printable, quote } from '../problem.ts';
import { Alignment } from './alignment.ts';
import { cleanCell } from '../cells.ts';
import { Column } from './column.ts';
import { findLayout, type Layout } from './layout.ts';
import { dateText, isCutShort, UndatedRows } from './odd-rows.ts';
import { counted, Refusal } from '../refusal.ts';
import { countLines, rowsFrom } from '../rows.ts';
import type { WrittenDate } from '../time/date-order.ts';
import { textOf } from './text.ts';
import { scaleOf, unitInCell, unitNamed } from './units.ts';
import type { Work } from '../work.ts';

export interface DatedTable {
  columns: Column[];
  /** Each date once, in the file's order. */
  dates: WrittenDate[];
  /** For each row: its date's index, its seconds since midnight or NaN, and its line. */
  dateOfRow: Int32Array;
  secondsOfRow: Float64Array;
  lineOfRow: Int32Array;
  /** The first rows, as they were split. */
  preview: string[][];
  /** What was assumed or left out. */
  notes: string[];
}

const PREVIEW_ROWS = 20;
const HEADING_LENGTH = 120;

function headingOf({ headingRows }: Layout, index: number): string {
  const words = headingRows.map((cells) => cells[index]).filter(Boolean);
  return printable(words.join(', '), HEADING_LENGTH);
}

/** From its heading, a title line that starts with its name, its own cells, or a column of units. */
function findUnit(column: Column, columns: Column[], { headingRows, titles, sample }: Layout): Column['unit'] {
  const index = column.number - 1;
  const headings = headingRows.map((cells) => cells[index] ?? '');
  const legend = titles.filter(
    (title) => headings[0] && title.replace(/^[#\s]+/, '').split(/[\s:=]/)[0] === headings[0],
  );
  const named = [
    ...[...headings, ...legend].map(unitNamed),
    ...[...headings.slice(1), sample[0]?.[index] ?? ''].map(unitInCell),
  ].find(Boolean);
  // Above numbers with decimals, "0.1 °C" is the sensor's resolution.
  if (named) return column.isWhole ? named : scaleOf(named);
  const beside = [columns[index - 1], columns[index + 1]].find((other) => /^(units?|einheit)$/i.test(other?.heading));
  const units = new Set([...(beside?.words.keys() ?? [])].map(unitInCell));
  if (units.has('C') && units.has('F'))
    throw new Refusal(`The readings are partly in °C and partly in °F, says ${beside!.name}.`);
  return units.size === 1 ? [...units][0] : undefined;
}

/** Throws a `Refusal` for a file that cannot be read, or that has no readings. */
export function* readDatedTable(contents: Uint8Array | string): Work<DatedTable> {
  const text = typeof contents === 'string' ? contents : yield* textOf(contents);
  const layout = yield* findLayout(text);
  yield 0;
  const capacity = countLines(text);
  const columns: Column[] = [];
  const widen = (width: number): void => {
    if (width > READING_LIMITS.loggerColumns || width * capacity > READING_LIMITS.loggerCells) {
      const limits = `${counted(READING_LIMITS.loggerColumns, 'column')} and ${counted(READING_LIMITS.loggerCells, 'cell')}`;
      throw new Refusal(
        `The table has ${counted(capacity, 'line')} of ${counted(width, 'column')}. The limits are ${limits}.`,
      );
    }
    for (let index = columns.length; index < width; index++) {
      columns.push(new Column(index + 1, headingOf(layout, index), capacity));
      columns[index].isDate = layout.dates.columns.includes(index);
    }
  };
  widen(Math.max(layout.headingRows[0]?.length ?? 0, ...layout.dates.columns.map((column) => column + 1)));

  const [alignment, undated] = [new Alignment(layout), new UndatedRows(layout)];
  const [dateOfRow, lineOfRow] = [new Int32Array(capacity), new Int32Array(capacity)];
  const secondsOfRow = new Float64Array(capacity);
  const dates: WrittenDate[] = [];
  const dateIndices = new Map<number, number>();
  const preview: string[][] = [];
  const notes = layout.dates.note ? [layout.dates.note] : [];
  let count = 0;

  for (const { rows, done } of rowsFrom(text, layout.separator, layout.first)) {
    // A logger that lost power, or a download that broke off, may have stopped in the middle of a number.
    if (done === 1 && !/[\r\n]\s*$/.test(text.slice(-100)) && isCutShort(rows, layout)) {
      notes.push(`Line ${rows.pop()!.line}, the last, is incomplete and is ignored.`);
    }
    for (const row of rows) {
      const stamp = layout.dates.read(row.cells);
      if (!stamp) {
        undated.add(row);
        continue;
      }
      undated.beforeDatedRow();
      const cells = alignment.cellsOf(row);
      const { parts } = stamp;
      const key = (parts[0] * 10_000 + parts[1]) * 10_000 + parts[2];
      let date = dateIndices.get(key);
      if (date === undefined) {
        date = dates.push({ parts, line: row.line, text: dateText(cells, layout) }) - 1;
        dateIndices.set(key, date);
      }
      dateOfRow[count] = date;
      secondsOfRow[count] = stamp.seconds;
      lineOfRow[count] = row.line;
      if (cells.length > columns.length) widen(cells.length);
      for (let index = 0; index < cells.length; index++) {
        if (!columns[index].isDate) columns[index].add(count, row.line, cells[index], layout.thousands);
      }
      if (count++ < PREVIEW_ROWS) preview.push(cells.map((cell) => printable(cleanCell(cell))));
    }
    yield done;
  }

  const isUnused = ({ heading, isDate, readings, words }: Column): boolean =>
    !heading && !isDate && readings + words.size === 0;
  while (isUnused(columns.at(-1)!) && preview.every((cells) => !cells[columns.length - 1])) columns.pop();
  if (columns.every(({ readings }) => readings === 0)) {
    throw new Refusal(
      `The file has no readings: there is no number beside the date in its ${counted(count, 'dated row')}.`,
    );
  }
  for (const column of columns) if (column.readings > 0) column.unit = findUnit(column, columns, layout);
  const { skipped } = undated;
  if (skipped.count > 0) {
    notes.push(
      `Left out: ${counted(skipped.count, 'line')} with no date, from ${quote(skipped.text)} on line ${skipped.line}.`,
    );
  }
  return {
    columns,
    dates,
    dateOfRow: dateOfRow.subarray(0, count),
    secondsOfRow: secondsOfRow.subarray(0, count),
    lineOfRow: lineOfRow.subarray(0, count),
    preview,
    notes: [...notes, ...alignment.notes],
  };
}
