// Logger exports, weather records and any other table of dates and values. A file goes through table.ts once;
// daily-means.ts and series.ts are then asked as often as needed.
export { isoDate } from './calendar.ts';
export type { Column } from './column.ts';
export { type DailyMean, type DailyMeans, dailyMeans, median } from './daily-means.ts';
export * from './date-order.ts';
export { Refusal } from './refusal.ts';
export * from './series.ts';
export { type DatedTable, readDatedTable } from './table.ts';
export { refuseIfTooLarge } from './text.ts';
export { TEMPERATURE_UNITS, type TemperatureUnit } from './units.ts';
export { finish, type Work } from './work.ts';
