/** The indices worth drawing of a long line: its ends, and each stretch's lowest value, highest value and first gap. */
export function thinnedIndices(values: readonly (number | null)[] | Float64Array, stretches: number): number[] {
  const length = Math.ceil(values.length / stretches);
  if (length <= 2) return [...values.keys()];
  const kept = new Set([0, values.length - 1]);
  for (let start = 0; start < values.length; start += length) {
    let [lowest, highest, gap] = [-1, -1, -1];
    for (let index = start; index < Math.min(start + length, values.length); index++) {
      const value = values[index];
      if (value === null) {
        if (gap < 0) gap = index;
        continue;
      }
      if (lowest < 0 || value < values[lowest]!) lowest = index;
      if (highest < 0 || value > values[highest]!) highest = index;
    }
    kept.add(lowest).add(highest).add(gap);
  }
  kept.delete(-1);
  return [...kept].sort((a, b) => a - b);
}
