// What tells series apart where colour cannot.

export const DASHED = [5, 4];
const DASHES = [
  [],
  [7, 3],
  [1.5, 2.5],
  [8, 3, 1.5, 3],
  [3.5, 3],
  [14, 3],
  [8, 2.5, 1.5, 2.5, 1.5, 2.5],
  [1.5, 6],
  [14, 3, 4, 3],
];
/** A triangle is kept for a lower bound. */
const POINTS = ['circle', 'rect', 'rectRot'] as const;

export interface Pattern {
  dash: number[];
  point: (typeof POINTS)[number];
  hollow: boolean;
}

/** By label. Past nine labels the dashes repeat. */
export function patternsOf(
  series: readonly { label: string; dashed?: boolean }[],
  patterned = false,
): Map<string, Pattern> {
  const firsts = [...Map.groupBy(series, ({ label }) => label).values()].map(([first]) => first);
  return new Map(
    firsts.map(({ label, dashed }, index) => [
      label,
      patterned
        ? { dash: DASHES[index % DASHES.length], point: POINTS[index % POINTS.length], hollow: index % 2 === 1 }
        : { dash: dashed ? DASHED : [], point: 'circle', hollow: false },
    ]),
  );
}
