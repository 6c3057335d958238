import { dailyMeans, findDateOrders, finish, isoDate, readDatedTable } from '../../../src/tables/dated/index.ts';

export const tableOf = (file) => finish(readDatedTable(typeof file === 'string' ? Buffer.from(file) : file));

/** A column's means by date, with every note. The order of dates and the unit are the file's own unless given. */
export function read(file, column = 2, asked = {}) {
  const table = tableOf(file);
  const order = asked.order ?? findDateOrders(table.dates).likeliest;
  if (!order) throw new Error('The order of the dates is open.');
  const unit = table.columns[column - 1]?.unit ?? 'C';
  const { days, notes } = finish(dailyMeans(table, { column, order, unit, ...asked }));
  const means = Object.fromEntries(days.map(({ day, mean }) => [isoDate(day), Number(mean.toFixed(6))]));
  return { table, days, means, notes: [...table.notes, ...notes] };
}
