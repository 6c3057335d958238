import {
  type Column,
  dailyMeans,
  type DatedTable,
  type DateOrder,
  describeReading,
  findDateOrders,
  finish,
  isoDate,
  readDatedTable,
  Refusal,
  type TemperatureUnit,
} from '../tables/dated/index.ts';
import { LIMITS } from '../params/limits.ts';
import { quote } from '../tables/problem.ts';
import { explainError } from '../workbench/files/explain-error.ts';
import { readSmallFile } from '../workbench/files/small-file.ts';
import { EXIT_BAD_INPUT } from './options.ts';

interface Flags {
  column?: number;
  unit?: TemperatureUnit;
  dateOrder?: DateOrder;
  json?: boolean;
}

function contentsOf({ isDate, readings, unreadable, lowest, highest, unit }: Column): string {
  if (isDate) return 'date or time';
  if (unreadable.count > readings) return `text, such as ${quote(unreadable.text)}`;
  return readings === 0 ? 'no readings' : `${readings} readings, ${lowest} to ${highest}${unit ? ` °${unit}` : ''}`;
}

function listColumns({ columns }: DatedTable, json: boolean | undefined): string {
  if (!json) return columns.map((column) => `${column.name}: ${contentsOf(column)}`).join('\n');
  return JSON.stringify({
    columns: columns.map(({ number, heading, isDate, readings, unit }) => ({
      column: number,
      heading,
      isDate,
      readings,
      unit: unit ?? null,
    })),
  });
}

function chooseOrder({ dates }: DatedTable): DateOrder {
  const { possible, likeliest } = findDateOrders(dates);
  const [first, ...others] = possible.map(describeReading);
  if (!likeliest)
    throw new Refusal(`The dates may be ${first} or ${others.join(' or ')}. Say which with --date-order.`);
  if (others.length > 0) {
    console.error(`The dates are read as ${first}. If they are ${others.join(' or ')}, give --date-order.`);
  }
  return likeliest;
}

function listMeans(table: DatedTable, column: number, flags: Flags): string {
  const order = flags.dateOrder ?? chooseOrder(table);
  const unit = flags.unit ?? table.columns[column - 1]?.unit;
  // A wrong column is named before a missing unit is.
  const means = finish(dailyMeans(table, { column, order, unit }));
  if (!unit)
    throw new Refusal(`The file gives no unit for ${table.columns[column - 1].name}. Add --unit C or --unit F.`);
  for (const note of means.notes) console.error(note);
  const days = means.days.map(({ day, mean, readings }) => ({
    date: isoDate(day),
    celsius: Number(mean.toFixed(4)),
    readings,
  }));
  if (flags.json) return JSON.stringify({ days });
  return ['date\tcelsius\treadings', ...days.map((day) => Object.values(day).join('\t'))].join('\n');
}

export function climate(file: string, flags: Flags): void {
  try {
    const table = finish(readDatedTable(readSmallFile(file, LIMITS.loggerBytes)));
    for (const note of table.notes) console.error(note);
    console.log(flags.column === undefined ? listColumns(table, flags.json) : listMeans(table, flags.column, flags));
  } catch (error) {
    console.error(error instanceof Refusal ? `${file}: ${error.message}` : explainError(error));
    process.exitCode = EXIT_BAD_INPUT;
  }
}
