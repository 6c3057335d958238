// Logger exports, weather records and any other table of dates and values. A file goes through table.ts once;
// daily-means.ts and series.ts are then asked as often as needed.
export { isoDate } from '../time/calendar.ts';
export type { Column } from './column.ts';
export { type DailyMean, type DailyMeans, dailyMeans, median } from './daily-means.ts';
export * from '../time/date-order.ts';
export { Refusal } from '../refusal.ts';
export * from './series.ts';
export { type DatedTable, readDatedTable } from './table.ts';
export { WrongUnit } from './unit-check.ts';
export { TEMPERATURE_UNITS, type TemperatureUnit, UNIT_NAMES } from './units.ts';
export { finish, type Work } from '../work.ts';
