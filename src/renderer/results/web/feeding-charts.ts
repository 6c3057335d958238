// One species' diet and deaths, and one link's amounts, through time.
import { addSeries, percentagesOf } from '../../../analysis/runs/daily-rates.ts';
import { sum } from '../../../analysis/statistics/summaries.ts';
import { isBasal } from '../../../analysis/webs/web.ts';
import type { Feeding, LinkCourse } from '../../../workbench/api/types.ts';
import { type ChartSpec, dayAxis, type Series } from '../../figures/charts/chart-spec.ts';
import { CAUSES } from '../monitor/census-charts.ts';
import type { RunResults } from '../run-results.ts';

interface Layer {
  label: string;
  color: string;
  amounts: number[];
}

/** Predators keep their own warm colours, so the other causes take cool and grey ones. */
const DEATH_COLORS: Record<keyof Feeding['otherDeaths'], string> = {
  starved: '#3c9a78',
  senesced: '#7d8a96',
  background: '#c3b9a5',
  heat: '#7a4fb3',
  drying: '#9c8a1f',
  crowding: '#4f9fd8',
  removal: 'var(--text)',
  unhatched: '#2d50be',
};

/** A stretch is drawn at its middle. */
const middlesOf = ({ days, length }: Feeding): number[] => days.map((day, index) => (index * length + 1 + day) / 2);

function sharesChart(run: RunResults, feeding: Feeding, label: string, layers: Layer[], most: number): ChartSpec {
  const x = middlesOf(feeding);
  const addUp = (some: Layer[]): number[] =>
    addSeries(
      some.map(({ amounts }) => amounts),
      x.length,
    );
  const totals = addUp(layers);
  const ranked = layers
    .map((layer) => ({ ...layer, shares: percentagesOf(layer.amounts, totals).map((share) => share ?? 0) }))
    .filter(({ shares }) => shares.some(Boolean))
    .sort((a, b) => sum(b.shares) - sum(a.shares));
  const rest = ranked.length > most + 1 ? ranked.slice(most) : [];
  const shown: Layer[] = ranked.slice(0, ranked.length - rest.length);
  if (rest.length > 0) shown.push({ label: `${rest.length} others`, color: 'var(--line)', amounts: addUp(rest) });
  return {
    x: dayAxis(run.lastDay, run.timeline),
    y: { label, min: 0, max: 100 },
    stacked: true,
    series: shown.map(({ label, color, amounts }) => ({
      label,
      color,
      x,
      y: percentagesOf(amounts, totals),
    })),
  };
}

/** Layers past the `most` greatest are pooled. */
export function dietChart(run: RunResults, feeding: Feeding, node: number, most: number): ChartSpec {
  const layers = feeding.links
    .filter(({ consumer }) => consumer === node)
    .map(({ resource, biomass }) => ({ ...run.nodes[resource], label: run.nodes[resource].name, amounts: biomass }));
  return sharesChart(run, feeding, '% of mass', layers, most);
}

/** For a fungus or a food, who grazed it. */
export function fateChart(run: RunResults, feeding: Feeding, node: number, most: number): ChartSpec {
  const isGrazed = isBasal(run.nodes[node].kind);
  const eaters = feeding.links
    .filter(({ resource }) => resource === node)
    .map(({ consumer, kills, biomass }) => ({
      label: `by ${run.nodes[consumer].name}`,
      color: run.nodes[consumer].color,
      amounts: isGrazed ? biomass : kills,
    }));
  const others = (Object.keys(DEATH_COLORS) as (keyof typeof DEATH_COLORS)[]).map((cause) => ({
    label: CAUSES[cause].label,
    color: DEATH_COLORS[cause],
    amounts: feeding.otherDeaths[cause],
  }));
  return sharesChart(run, feeding, isGrazed ? '% of mass' : '% of deaths', [...eaters, ...others], most);
}

/** By title. Grazing has biomass alone. */
export function linkCharts(run: RunResults, feeding: Feeding, link: LinkCourse): [string, ChartSpec][] {
  const x = middlesOf(feeding);
  const chart = (label: string, series: Series[]): ChartSpec => ({
    x: dayAxis(run.lastDay, run.timeline),
    y: { label, fromZero: true },
    series,
  });
  const { color, kind } = run.nodes[link.resource];
  const counts = chart('A day', [
    { label: 'Encounters', color: 'var(--line-strong)', x, y: link.encounters },
    { label: 'Kills', color: run.nodes[link.consumer].color, x, y: link.kills },
  ]);
  const charts: [string, ChartSpec][] = [
    ['Encounters and kills', counts],
    ['Biomass eaten', chart('mg a day', [{ label: 'Biomass eaten', color, x, y: link.biomass, filled: true }])],
  ];
  return charts.slice(isBasal(kind) ? 1 : 0);
}
