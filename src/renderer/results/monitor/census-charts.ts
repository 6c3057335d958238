import { daysOfLoss } from '../../../analysis/losses/presence.ts';
import type { Census, CensusMeasure, DeathCause, Deaths } from '../../../workbench/api/types.ts';
import { type ChartSpec, dayAxis, type Series } from '../../figures/charts/chart-spec.ts';
import type { Timeline } from '../../figures/charts/timeline.ts';
import type { ColoredNode, RunResults } from '../run-results.ts';

export const CENSUS_LABELS: Record<CensusMeasure, string> = {
  population: 'Animals and eggs',
  living: 'Living animals',
  eggs: 'Eggs and unhatched founders',
  active: 'Active animals',
  reproducing: 'Reproducing animals',
  births: 'Eggs laid a day',
  biomass: 'Biomass, mg',
};

export const CAUSES: Record<DeathCause, Pick<Series, 'label' | 'color' | 'dashed'>> = {
  predated: { label: 'Eaten', color: 'var(--error)' },
  starved: { label: 'Starved', color: 'var(--accent)', dashed: true },
  senesced: { label: 'Old age', color: 'var(--text)' },
  background: { label: 'Background', color: 'var(--line-strong)', dashed: true },
  heat: { label: 'Heat', color: 'var(--warm)', dashed: true },
  drying: { label: 'Drying', color: 'var(--warning)' },
  crowding: { label: 'Crowding', color: 'var(--cool)' },
  removal: { label: 'Removed', color: 'var(--text)', dashed: true },
  unhatched: { label: 'Did not hatch', color: 'var(--cool)', dashed: true },
};

/** Other causes are listed only where they occur. */
const USUAL_CAUSES = ['predated', 'starved', 'senesced', 'background'];

const linesOf = (nodes: ColoredNode[], { days, series }: Census): Series[] =>
  nodes.map(({ id, name, color }) => ({ label: name, color, x: days, y: Array.from(series[id]) }));

export function populationChart(run: RunResults, census: Census, measure: CensusMeasure, log: boolean): ChartSpec {
  const lastDay = census.days.at(-1)!;
  return {
    x: dayAxis(lastDay, run.timeline),
    y: { label: CENSUS_LABELS[measure], log, fromZero: true, whole: measure !== 'biomass' },
    series: linesOf(run.animals, census),
    events: run.animals.flatMap((node) =>
      daysOfLoss(node).flatMap((x) => (x > lastDay ? [] : { x, label: node.name, color: node.color })),
    ),
    labelEnds: true,
  };
}

/** Fungus is often grazed to nothing and then regrown, which a log scale shows as its end: so it has a switch of its own. */
export function fungusChart(run: RunResults, census: Census, log: boolean): ChartSpec {
  return {
    x: dayAxis(census.days.at(-1)!, run.timeline),
    y: { label: 'Biomass, mg', log, fromZero: true },
    series: linesOf(run.basal, census),
  };
}

export function deathsChart(deaths: Deaths, timeline?: Timeline): ChartSpec {
  return {
    x: dayAxis(deaths.days.at(-1) ?? 0, timeline),
    y: { label: 'Deaths a day', fromZero: true, whole: true },
    series: Object.entries(CAUSES).flatMap(([cause, look]) => {
      const y = deaths[cause as DeathCause];
      return USUAL_CAUSES.includes(cause) || y.some(Boolean) ? { ...look, x: deaths.days, y } : [];
    }),
  };
}
