import { type Counting, inUnit, withUnit } from '../../../analysis/census.ts';
import { daysOfLoss } from '../../../analysis/losses/presence.ts';
import type { RealSize } from '../../../params/real-size.ts';
import type { Census, DeathCause, Deaths } from '../../../workbench/api/types.ts';
import { type ChartSpec, countAxis, dayAxis, type Series } from '../../figures/charts/chart-spec.ts';
import type { Timeline } from '../../figures/charts/timeline.ts';
import type { ColoredNode, RunResults } from '../run-results.ts';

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

const linesOf = (nodes: ColoredNode[], { days, series }: Census, real?: RealSize): Series[] =>
  nodes.map(({ id, name, color }) => ({ label: name, color, x: days, y: inUnit(series[id], real) }));

export function populationChart(run: RunResults, census: Census, counting: Counting, log: boolean): ChartSpec {
  const lastDay = census.days.at(-1)!;
  return {
    x: dayAxis(lastDay, run.timeline),
    y: countAxis(counting, log),
    series: linesOf(run.animals, census, counting.perSquareMetre ? run.realSize : undefined),
    events: run.animals.flatMap((node) =>
      daysOfLoss(node).flatMap((x) => (x > lastDay ? [] : { x, label: node.name, color: node.color })),
    ),
    labelEnds: true,
  };
}

/** Fungus is often grazed to nothing and then regrown, which a log scale shows as its end: so it has a switch of its own. */
export function fungusChart(run: RunResults, census: Census, log: boolean, real?: RealSize): ChartSpec {
  return {
    x: dayAxis(census.days.at(-1)!, run.timeline),
    y: { label: withUnit('Biomass, mg', Boolean(real)), log, fromZero: true },
    series: linesOf(run.basal, census, real),
  };
}

export function deathsChart(deaths: Deaths, timeline?: Timeline, real?: RealSize): ChartSpec {
  return {
    x: dayAxis(deaths.days.at(-1) ?? 0, timeline),
    y: { label: withUnit('Deaths a day', Boolean(real)), fromZero: true, whole: !real },
    series: Object.entries(CAUSES).flatMap(([cause, look]) => {
      const y = deaths[cause as DeathCause];
      return USUAL_CAUSES.includes(cause) || y.some(Boolean) ? { ...look, x: deaths.days, y: inUnit(y, real) } : [];
    }),
  };
}
