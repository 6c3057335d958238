import { fateOf } from '../../../analysis/runs/islands.ts';
import type { IslandCensus } from '../../../workbench/api/types.ts';
import { type ChartSpec, dayAxis } from '../../figures/charts/chart-spec.ts';
import type { Table } from '../../figures/figure-content.ts';
import { ROLE_PALETTES } from '../../shared/species-colors.ts';
import type { RunResults } from '../run-results.ts';

/** A family at a time, so that neighbours differ. */
const COLORS = ROLE_PALETTES.grazer.flatMap((color, index) =>
  [color, ROLE_PALETTES.hunter[index], ROLE_PALETTES.fungus[index] ?? []].flat(),
);

export function islandsChart(run: RunResults, { days, series }: IslandCensus, log: boolean): ChartSpec {
  const looks = series.map((_, island) => ({ label: `Island ${island + 1}`, color: COLORS[island % COLORS.length] }));
  return {
    x: dayAxis(run.lastDay, run.timeline),
    y: { label: 'Animals and eggs', log, fromZero: true, whole: true },
    series: series.map((counts, island) => ({ ...looks[island], x: days, y: Array.from(counts) })),
    events: series.flatMap((counts, island) => {
      const { losses, returns } = fateOf(days, counts);
      return [
        ...losses.map((x) => ({ ...looks[island], x })),
        ...returns.map((x) => ({ ...looks[island], x, ring: true })),
      ];
    }),
  };
}

export const islandsTable = ({ islands, days, series }: IslandCensus): Table => [
  ['Island', 'Centre', 'Cells', 'At the end', 'Lost', 'Regained'],
  ...islands.map(({ cells, x, y, z }, island) => {
    const { losses, returns } = fateOf(days, series[island]);
    return [
      island + 1,
      [x, y, z].map(Math.round).join(', '),
      cells,
      series[island].at(-1) ?? 0,
      losses.length,
      returns.length,
    ];
  }),
];
