import { max } from 'd3-array';
import { daysOfLoss, isPresent } from '../../../analysis/losses/presence.ts';
import { binEdge, densitiesOf, type Histogram, spreadAround, withWiderBins } from '../../../analysis/runs/traits.ts';
import { sum } from '../../../analysis/statistics/summaries.ts';
import { founderRange } from '../../../engine/model/founders.ts';
import { ALL_TRAIT_KEYS, type Species, type TraitKey, TRAITS } from '../../../params/index.ts';
import type { TraitChange, TraitCourse } from '../../../workbench/api/types.ts';
import { type ChartSpec, dayAxis, type Guide, type Series } from '../../figures/charts/chart-spec.ts';
import { divergingScale } from '../../figures/color-scales.ts';
import type { Table } from '../../figures/figure-content.ts';
import type { HeatGrid } from '../../figures/maps/heat-grid.ts';
import type { Timeline } from '../../figures/charts/timeline.ts';
import { formatCount } from '../../../analysis/format.ts';
import { type ColoredNode, type RunResults } from '../run-results.ts';

export const traitOptions = (traits: readonly TraitKey[]): { value: TraitKey; label: string }[] =>
  traits.map((key) => ({ value: key, label: TRAITS[key].label }));

const traitAxisLabel = (trait: TraitKey): string =>
  [TRAITS[trait].label, TRAITS[trait].unit].filter(Boolean).join(', ');

export function changeGrid(run: RunResults, changes: TraitChange[], day: number): HeatGrid {
  const values = run.traits.map((key) => changes.map(({ change }) => change[key] ?? null));
  return {
    rows: run.traits.map((key) => ({ label: TRAITS[key].label })),
    columns: run.animals.map((node) => ({
      label: node.name,
      color: node.color,
      kind: node.kind,
      muted: !isPresent(node, day),
    })),
    rowTitle: 'Trait',
    columnTitle: 'Species',
    values,
    scale: divergingScale(Math.max(1, max(values.flat(), (value) => Math.abs(value ?? 0)) ?? 0)),
    unit: 'Change of the mean, in founder SDs',
    dotted: {
      cells: values.flatMap((cells, row) => cells.flatMap((value, column) => (value === null ? { row, column } : []))),
      meaning: 'absent or invariant',
    },
    write: (value) => (Math.abs(value) < 0.05 ? '0' : value.toFixed(1).replace('-', '−')),
  };
}

/** Without the species' parameters, the founders' range is left out. */
export function courseChart(
  node: ColoredNode,
  trait: TraitKey,
  { days, mean, sd }: TraitCourse,
  lastDay: number,
  species?: Species,
  timeline?: Timeline,
): ChartSpec {
  const range = species?.traitRanges[ALL_TRAIT_KEYS.indexOf(trait)];
  const founders = range && founderRange(range, species.restrict);
  return {
    x: dayAxis(lastDay, timeline),
    y: { label: traitAxisLabel(trait) },
    series: [{ label: node.name, color: node.color, x: days, y: mean, ...spreadAround(mean, sd) }],
    intervalName: 'Mean ± SD',
    guides: founders ? [{ axis: 'y', value: founders.min, to: founders.max, label: 'Founders’ range' }] : [],
    events: daysOfLoss(node).map((x) => ({ x, label: 'extinct', color: node.color })),
  };
}

export interface DatedHistogram extends Histogram {
  day: number;
}

const labelOf = ({ day }: DatedHistogram): string => (day === 0 ? 'Founders' : `Day ${day}`);

/** Each day has bins of its own width, so the two are drawn as densities, with an area of 1 each. */
export function distributionChart(node: ColoredNode, trait: TraitKey, histograms: DatedHistogram[]): ChartSpec {
  const stepsOf = (histogram: DatedHistogram): Series => {
    const { low, high, counts, day } = histogram;
    return {
      label: `${labelOf(histogram)}, n = ${formatCount(sum(counts))}`,
      color: day === 0 || day < histograms.at(-1)!.day ? 'var(--line-strong)' : node.color,
      filled: true,
      x: [low, ...counts.flatMap((_, bin) => [binEdge(histogram, bin), binEdge(histogram, bin + 1)]), high],
      y: [0, ...densitiesOf(histogram).flatMap((density) => [density, density]), 0],
    };
  };
  // Few animals get few bins, and both days get bins of about one width.
  const binWidth =
    max(histograms, ({ low, high, counts }) => (high - low) / Math.min(counts.length, 1.5 * Math.sqrt(sum(counts)))) ??
    0;
  const alike = histograms.filter(({ low, high }) => low === high);
  const guides = [...Map.groupBy(alike, ({ low }) => low)].map(([value, days]): Guide => ({
    axis: 'x',
    value,
    label: `${days.map(labelOf).join(' and ')}: all alike`,
  }));
  return {
    x: { label: traitAxisLabel(trait) },
    y: { label: 'Probability density', fromZero: true },
    series: histograms
      .filter(({ low, high }) => low < high)
      .map((histogram) => stepsOf(withWiderBins(histogram, binWidth))),
    guides,
  };
}

export function distributionTable(histograms: DatedHistogram[]): Table {
  return [
    ['Day', 'From', 'To', 'Animals and eggs'],
    ...histograms.flatMap((histogram) =>
      histogram.counts
        .slice(0, histogram.low === histogram.high ? 1 : undefined)
        .map((count, bin) => [histogram.day, binEdge(histogram, bin), binEdge(histogram, bin + 1), count]),
    ),
  ];
}
