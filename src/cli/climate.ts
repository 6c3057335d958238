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
  UNIT_NAMES,
  WrongUnit,
} from '../tables/dated/index.ts';
import { LIMITS } from '../params/limits.ts';
import { quote } from '../tables/problem.ts';
import { withSheetOf } from './table-file.ts';

interface Flags {
  sheet?: string;
  column?: number;
  unit?: TemperatureUnit;
  dateOrder?: DateOrder;
  json?: boolean;
}

function contentsOf({ isDate, readings, unreadable, lowest, highest, unit }: Column): string {
  if (isDate) return 'date or time';
  if (unreadable.count > readings) return `text, such as ${quote(unreadable.text)}`;
  return readings === 0
    ? 'no readings'
    : `${readings} readings, ${lowest} to ${highest}${unit ? ` ${UNIT_NAMES[unit]}` : ''}`;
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
    throw new Refusal(
      `The file gives no unit for ${table.columns[column - 1].name}. Add --unit C, F, K, tenths-C or tenths-F.`,
    );
  for (const note of means.notes) console.error(note);
  const days = means.days.map(({ day, mean, readings }) => ({
    date: isoDate(day),
    celsius: Number(mean.toFixed(4)),
    readings,
  }));
  if (flags.json) return JSON.stringify({ days });
  return ['date\tcelsius\treadings', ...days.map((day) => Object.values(day).join('\t'))].join('\n');
}

export function climate(file: string, flags: Flags): Promise<void> {
  return withSheetOf(file, LIMITS.loggerBytes, flags.sheet, ({ contents }) => {
    const table = finish(readDatedTable(contents));
    for (const note of table.notes) console.error(note);
    try {
      console.log(flags.column === undefined ? listColumns(table, flags.json) : listMeans(table, flags.column, flags));
    } catch (error) {
      throw error instanceof WrongUnit ? new Refusal(`${error.message} The flag is --unit ${error.likely}.`) : error;
    }
  });
}
