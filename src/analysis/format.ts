// Numbers for the screen. They always have a decimal point, as the output files do; no value shows as a dash.
import { format } from 'd3-format';

type Maybe = number | null | undefined;

const NO_VALUE = '–';
const known = (value: Maybe): value is number => typeof value === 'number' && Number.isFinite(value);

/** 1,234,567 */
export const formatCount = (value: Maybe): string => (known(value) ? format(',d')(value) : NO_VALUE);

/** 0.0123, 45.6, 1,235 or 1.2e-7: `digits` significant figures, but never fewer than the whole part has. */
export function formatNumber(value: Maybe, digits = 3): string {
  if (!known(value)) return NO_VALUE;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) return format(`.${digits - 1}~e`)(value);
  return size >= 10 ** digits ? formatCount(value) : format(`,.${digits}~r`)(value);
}

/** 950, 12.3k, 1.23M, 4.5B */
export function formatCompact(value: Maybe): string {
  if (!known(value) || Math.abs(value) < 1000) return formatNumber(value);
  return format('.3~s')(value).replace('G', 'B');
}

/** 0.256 is 26%. */
export const formatPercent = (share: Maybe, decimals = 0): string =>
  known(share) ? format(`.${decimals}%`)(share) : NO_VALUE;

/** 512 B, 1.2 MB, 34 GB */
export function formatBytes(bytes: Maybe): string {
  if (!known(bytes)) return NO_VALUE;
  return bytes < 1000 ? `${Math.round(bytes)} B` : format('.3~s')(bytes).replace(/([a-z]?)$/i, ' $1B');
}

/** 45 s, 3 min 20 s, 25 min, 2 h 5 min */
export function formatDuration(seconds: Maybe): string {
  if (!known(seconds)) return NO_VALUE;
  const whole = Math.round(seconds);
  if (whole < 60) return seconds > 0 && whole === 0 ? 'under 1 s' : `${whole} s`;
  if (whole < 600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(whole / 60);
  return minutes < 60 ? `${minutes} min` : `${formatCount(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}

/** 21 Dec 2026, 04:30, in the computer's time zone. */
export function formatDate(iso: string): string {
  const date = new Date(iso);
  return known(date.getTime()) ? date.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }) : NO_VALUE;
}

/** 1 run, 2 runs; give `many` for an irregular plural. */
export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;
