// Sorts treatments into the classes that a plot compares.
import { mean } from '../statistics/summaries.ts';
import type { ExperimentOutline, FactorOutline } from './design.ts';
import { formatNumber } from '../format.ts';

/** In place of an index: every species, every level of a factor, or no factor. */
export const ANY = -1;

/** One level of a factor or, where it has too many, a stretch of them. */
export interface FactorClass {
  label: string;
  /** For a table, where a level is not rounded. */
  cell: string | number;
  /** The level, or the mean of the stretch. */
  value: number;
  treatments: number[];
}

const MOST_LINES = 6;
const STRETCHES = { across: 6, split: 3 };

export const titleOf = ({ label, unit }: FactorOutline): string =>
  !unit ? label : label.endsWith(')') ? `${label}, ${unit}` : `${label} (${unit})`;

/** A level as a legend has it: 18 °C. */
export const withUnit = ({ unit }: FactorOutline, level: string): string => (unit ? `${level} ${unit}` : level);

export const describeLevel = ({ levels }: FactorOutline, value: number): string =>
  levels?.[value] ?? formatNumber(value, 6);

/** A level that was typed keeps its digits. Others, such as 4/3, are rounded as far as the levels stay distinct. */
function levelLabels(levels: number[]): string[] {
  for (let digits = 3; ; digits++) {
    const labels = levels.map((level) => formatNumber(level, Number(level.toPrecision(6)) === level ? 6 : digits));
    if (new Set(labels).size === levels.length || digits === 17) return labels;
  }
}

function classesOf({ values, levels: names }: FactorOutline, mostLevels: number, stretches: number): FactorClass[] {
  const levels = [...Map.groupBy(values.keys(), (treatment) => values[treatment])].sort(([a], [b]) => a - b);
  if (levels.length <= mostLevels) {
    const labels = levelLabels(levels.map(([value]) => value));
    return levels.map(([value, treatments], place) => ({
      label: names?.[value] ?? labels[place],
      cell: names?.[value] ?? value,
      value,
      treatments,
    }));
  }
  return [...Map.groupBy(levels, (_, rank) => Math.floor((rank * stretches) / levels.length)).values()].map(
    (stretch) => {
      const treatments = stretch.flatMap(([, members]) => members);
      const ends = new Set([stretch[0], stretch[stretch.length - 1]].map(([value]) => formatNumber(value)));
      const label = [...ends].join(' to ');
      return { label, cell: label, value: mean(treatments.map((one) => values[one])) ?? 0, treatments };
    },
  );
}

/** For the x axis, and for holding a factor fixed. */
export const fineClasses = ({ design, factors }: ExperimentOutline, factor: number): FactorClass[] =>
  classesOf(factors[factor], design.factors[factor].values ? 1000 : STRETCHES.across, STRETCHES.across);

export interface Grouping {
  /** A line each. Its `level` is its label without the unit, for tables. */
  lines: { label: string; level: string | number; treatments: number[] }[];
  /** What the lines' labels are levels of. */
  heading: string;
  /** That, and what became of the other factors, in words. */
  notes: string[];
  /** The labels of the factors whose levels are pooled. */
  pooled: string[];
}

/** A line for each class of the `split` factor. Factors not among `shown` are held or pooled. */
export function groupTreatments(
  outline: ExperimentOutline,
  split: number,
  shown: number[],
  held: Record<number, number>,
): Grouping {
  let kept = Array.from({ length: outline.treatments }, (_, treatment) => treatment);
  const keptAmong = ({ treatments }: FactorClass): number[] => {
    const members = new Set(treatments);
    return kept.filter((treatment) => members.has(treatment));
  };
  const pooled: string[] = [];
  const others = outline.factors.flatMap((factor, index) => {
    if (shown.includes(index)) return [];
    const classes = fineClasses(outline, index);
    const chosen = classes.length === 1 ? classes[0] : classes[held[index] ?? ANY];
    if (chosen) kept = keptAmong(chosen);
    else pooled.push(factor.label);
    return `${factor.label} ${chosen ? withUnit(factor, chosen.label) : 'pooled'}`;
  });
  const factor = outline.factors[split];
  const lines = factor
    ? classesOf(factor, MOST_LINES, STRETCHES.split).map((one) => ({
        label: factor.levels
          ? `${factor.label.replace(' (all species)', '')}: ${one.label}`
          : withUnit(factor, one.label),
        level: one.cell,
        treatments: keptAmong(one),
      }))
    : [{ label: 'All runs', level: 'All runs', treatments: kept }];
  const heading = factor ? titleOf(factor) : 'Series';
  return { lines, heading, pooled, notes: factor ? [`Lines: ${heading}`, ...others] : others };
}
