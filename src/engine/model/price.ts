// Price's identity, day by day.

/**
 * What some animals do to their species' mean by coming; by going, they do the opposite. `sum` is of their traits,
 * `before` is the mean at dawn, and `population` counts the eggs and animals at the day's end.
 */
export const pushOnMean = (sum: number, count: number, before: number, population: number): number =>
  (sum - count * before) / population;
