import { type Estimate, isRoundingError, mean, studentCritical95, sum, withoutInterval } from './summaries.ts';

export interface StraightLine {
  intercept: number | null;
  slope: Estimate;
}

/** By least squares. The slope has the HC3 standard error, which allows the scatter to change along the line. */
export function fitLine(x: readonly number[], y: readonly number[]): StraightLine {
  if (new Set(x).size < 2) return { intercept: null, slope: withoutInterval(null) };
  const [meanX, meanY] = [mean(x)!, mean(y)!];
  const offsets = x.map((value) => value - meanX);
  const squares = sum(offsets.map((offset) => offset ** 2));
  const slope = sum(offsets.map((offset, point) => offset * (y[point] - meanY))) / squares;
  const intercept = meanY - slope * meanX;
  const influences = offsets.map((offset, point) => {
    const leverage = 1 / x.length + offset ** 2 / squares;
    return (offset * (y[point] - meanY - slope * offset)) / (1 - leverage) / squares;
  });
  const error = Math.sqrt(sum(influences.map((influence) => influence ** 2)));
  if (x.length < 3 || !Number.isFinite(error) || isRoundingError(error * Math.sqrt(squares), y))
    return { intercept, slope: withoutInterval(slope) };
  const margin = studentCritical95(x.length - 2) * error;
  return { intercept, slope: { mean: slope, low: slope - margin, high: slope + margin } };
}
