// The seasons of a run: by the calendar if it has dates, and otherwise around its warmest day.
import { range } from 'd3-array';
import { type Climate, YEAR } from '../../params/index.ts';
import { sum } from '../statistics/summaries.ts';

export interface Season {
  name: string;
  from: number;
  to: number;
}

const DAY_MS = 86_400_000;
const MONTHS = ['Dec to Feb', 'Mar to May', 'Jun to Aug', 'Sep to Nov'];
const NAMES = ['Summer', 'Autumn', 'Winter', 'Spring'];
/** Daily temperatures whose yearly wave has a smaller amplitude than this, in °C, have no seasons. */
const LEAST_AMPLITUDE = 0.5;

/** The peak of the yearly cosine that fits the temperature best, from day 1 to day 365. Undefined without seasons. */
export function warmestDayOf({ temperatures = [], seasonalAmplitude, warmestDay }: Climate): number | undefined {
  const angleOf = (day: number): number => (2 * Math.PI * day) / YEAR;
  // Only whole years are used, because part of a year would move the peak.
  const years = temperatures.slice(0, YEAR * Math.floor(temperatures.length / YEAR));
  const [x, y] = [Math.cos, Math.sin].map(
    (wave) =>
      seasonalAmplitude * wave(angleOf(warmestDay)) +
      (2 * sum(years.map((celsius, index) => celsius * wave(angleOf(index + 1))))) / Math.max(1, years.length),
  );
  if (seasonalAmplitude === 0 && Math.hypot(x, y) < LEAST_AMPLITUDE) return undefined;
  return (Math.round(Math.atan2(y, x) / angleOf(1)) + YEAR) % YEAR || YEAR;
}

function calendarSeason(day: number, startDate: string): string {
  const date = new Date(Date.parse(startDate) + (day - 1) * DAY_MS);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + 1];
  return `${MONTHS[Math.floor(month / 3) % 4]} ${month === 12 ? year + 1 : year}`;
}

/** Summer is the quarter of a year that has the warmest day in its middle. A season is in the year of its own middle. */
function seasonAround(day: number, warmestDay: number): string {
  const quarters = Math.round((4 * (day - warmestDay)) / YEAR);
  const middle = warmestDay + (quarters * YEAR) / 4;
  return `${NAMES.at(quarters % 4)}, year ${Math.ceil(middle / YEAR)}`;
}

/** The whole seasons of the run's last three years. There are none where the run has neither dates nor seasons. */
export function seasonsOf(lastDay: number, climate: Climate | undefined): Season[] {
  const [startDate, warmestDay] = [climate?.startDate, climate && warmestDayOf(climate)];
  if (!startDate && !warmestDay) return [];
  const nameOf = (day: number): string => (startDate ? calendarSeason(day, startDate) : seasonAround(day, warmestDay!));
  const days = range(Math.max(1, lastDay - 3 * YEAR), lastDay + 1);
  return [...Map.groupBy(days, nameOf)]
    .map(([name, own]) => ({ name, from: own[0], to: own.at(-1)! }))
    .filter(({ name, from, to }) => nameOf(from - 1) !== name && nameOf(to + 1) !== name);
}
