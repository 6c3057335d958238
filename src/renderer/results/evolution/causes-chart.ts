import { addSeries } from '../../../analysis/runs/daily-rates.ts';
import { inFounderSds } from '../../../analysis/runs/traits.ts';
import { type TraitKey, TRAITS } from '../../../params/index.ts';
import type { TraitCause, TraitCauses } from '../../../workbench/api/types.ts';
import { type ChartSpec, dayAxis, type Series } from '../../figures/charts/chart-spec.ts';
import type { RunResults } from '../run-results.ts';

/** Predators keep their own warm colours. */
const LOOKS: Record<Exclude<TraitCause, 'predation'>, Pick<Series, 'label' | 'color' | 'dashed'>> = {
  births: { label: 'Births', color: '#1e78c3' },
  arrivals: { label: 'Arrivals', color: '#1e78c3', dashed: true },
  starvation: { label: 'Starved', color: '#3c9a78' },
  old_age: { label: 'Old age', color: '#7d8a96' },
  background: { label: 'Background', color: '#7d8a96', dashed: true },
  heat: { label: 'Heat', color: '#8a63c2' },
  drying: { label: 'Drying', color: '#9c8a1f' },
  crowding: { label: 'Crowding', color: '#2fb0c0' },
  removal: { label: 'Removed', color: '#8a63c2', dashed: true },
  unhatched: { label: 'Did not hatch', color: '#3c9a78', dashed: true },
};

/** Each cause's part of the change, added up over time. Those past the `most` greatest are pooled. */
export function causesChart(
  run: RunResults,
  trait: TraitKey,
  { founderSd, days, causes }: TraitCauses,
  most: number,
): ChartSpec {
  const reachOf = ({ y }: { y: number[] }): number => Math.max(...y.map(Math.abs));
  const lines = causes
    .map(({ cause, consumer, totals }) => {
      const { name, color } = run.nodes[consumer ?? 0];
      const look = cause === 'predation' ? { label: `Eaten by ${name}`, color } : LOOKS[cause];
      return { ...look, x: days, y: totals.map((total) => inFounderSds(total, founderSd)) };
    })
    .sort((a, b) => reachOf(b) - reachOf(a));
  const addUp = (some: typeof lines): number[] =>
    addSeries(
      some.map(({ y }) => y),
      days.length,
    );
  const rest = lines.length > most + 1 ? lines.slice(most) : [];
  return {
    x: dayAxis(run.lastDay, run.timeline),
    y: { label: founderSd ? 'Founders’ SDs' : `Change${TRAITS[trait].unit ? `, ${TRAITS[trait].unit}` : ''}` },
    series: [
      { label: 'All together', color: 'var(--text)', x: days, y: addUp(lines) },
      ...lines.slice(0, lines.length - rest.length),
      ...(rest.length > 0
        ? [{ label: `${rest.length} others`, color: 'var(--line-strong)', dashed: true, x: days, y: addUp(rest) }]
        : []),
    ],
    guides: [{ axis: 'y', value: 0 }],
  };
}
