// Each treatment's mean, and how far it is from its control.
import { difference, type Estimate, logResponseRatio, type Samples, treatmentMean } from './intervals.ts';
import { mean, type MeanInterval } from '../statistics/summaries.ts';
import type { ExperimentOutline } from './design.ts';
import type { Measurements } from './measurements.ts';
import { type FactorClass, fineClasses, type Grouping, titleOf } from './grouping.ts';
import type { Response } from './responses.ts';

export interface EffectRow {
  line: string;
  level: FactorClass;
  runs: number;
  censored: number;
  summary: MeanInterval;
  /** Absent for the control itself. */
  contrast?: { pairs?: number; difference: Estimate; logRatio: Estimate };
}

export const classesAcross = (outline: ExperimentOutline, across: number): FactorClass[] =>
  outline.factors[across] ? fineClasses(outline, across) : [{ label: 'The study', value: 0, treatments: [0] }];

/** The class of the level that the design lists first. */
export const usualControl = (classes: FactorClass[]): number =>
  Math.max(
    0,
    classes.findIndex(({ treatments }) => treatments.includes(0)),
  );

/** By line, and then by class. */
export function effectRows(
  outline: ExperimentOutline,
  across: number,
  { lines }: Grouping,
  { scale }: Response,
  measured: Measurements,
  control: number,
): EffectRow[][] {
  const classes = classesAcross(outline, across);
  const censored = new Set(measured.censored);
  const byTreatment = Map.groupBy(
    measured.runs.map((run, index) => ({ run, value: measured.values[index] })),
    ({ run }) => (run - 1) % outline.treatments,
  );
  type Point = { run: number; value: number };
  const replicateOf = ({ run }: Point): number => Math.ceil(run / outline.treatments);
  /** Paired treatments that are pooled share their chance, so a replicate counts once. */
  const unitsOf = (points: Point[]): number[] =>
    outline.isPaired
      ? [...Map.groupBy(points, replicateOf)]
          .sort(([a], [b]) => a - b)
          .map(([, some]) => mean(some.map(({ value }) => value))!)
      : points.map(({ value }) => value);
  const partnerKey = (point: Point): string =>
    [
      replicateOf(point),
      ...outline.factors.toSpliced(across, 1).map(({ values }) => values[(point.run - 1) % outline.treatments]),
    ].join();

  function samplesOf(...sides: [Point[], Point[]]): Samples {
    const keys = sides.map((points) => new Set(points.map(partnerKey)));
    const [treated, control] = sides.map((points, side) =>
      unitsOf(outline.isPaired ? points.filter((point) => keys[1 - side].has(partnerKey(point))) : points),
    );
    return { treated, control, isPaired: outline.isPaired };
  }

  return lines.map((line) => {
    const members = new Set(line.treatments);
    const points = classes.map(({ treatments }) =>
      treatments.flatMap((one) => (members.has(one) && byTreatment.get(one)) || []),
    );
    return classes.map((level, index): EffectRow => {
      const samples = samplesOf(points[index], points[control] ?? []);
      return {
        line: line.label,
        level,
        runs: points[index].length,
        censored: points[index].filter(({ run }) => censored.has(run)).length,
        summary: treatmentMean(unitsOf(points[index]), scale),
        contrast:
          index === control
            ? undefined
            : {
                pairs: outline.isPaired ? samples.treated.length : undefined,
                difference: difference(samples, scale),
                logRatio: logResponseRatio(samples, scale),
              },
      };
    });
  });
}

export function effectTable(
  outline: ExperimentOutline,
  across: number,
  heading: string,
  response: Response,
  rows: EffectRow[],
): (string | number | null)[][] {
  const three = (name: string): string[] => [name, `${name}, 95% low`, `${name}, 95% high`];
  const cells = (one?: Estimate): (number | null)[] => [one?.mean ?? null, one?.low ?? null, one?.high ?? null];
  const factor = outline.factors[across];
  return [
    [
      ...['Response', heading, factor ? titleOf(factor) : 'Treatment', 'Runs', 'n'],
      ...(response.censoredAs ? [response.censoredAs] : []),
      ...[...three('Mean'), 'Pairs', ...three('Difference'), ...three('Log response ratio')],
    ],
    ...rows.map(({ line, level, runs, censored, summary, contrast }) => [
      ...[response.label, line, level.label, runs, summary.count],
      ...(response.censoredAs ? [censored] : []),
      ...[...cells(summary), contrast?.pairs ?? null, ...cells(contrast?.difference), ...cells(contrast?.logRatio)],
    ]),
  ];
}
