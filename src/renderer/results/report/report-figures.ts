import { LIVING_ANIMALS } from '../../../analysis/census.ts';
import type { WindowWeb } from '../../../workbench/api/types.ts';
import { api } from '../../state/api.svelte.ts';
import type { ChartSpec } from '../../figures/charts/chart-spec.ts';
import Chart from '../../figures/charts/Chart.svelte';
import { onPaper, type Drawing } from '../../figures/drawing.ts';
import { drawUnseen } from '../../figures/figure-content.ts';
import FoodWeb from '../../figures/webs/FoodWeb.svelte';
import GridMap from '../../figures/maps/GridMap.svelte';
import type { HeatGrid } from '../../figures/maps/heat-grid.ts';
import HeatMap from '../../figures/maps/HeatMap.svelte';
import { changeGrid } from '../evolution/trait-figures.ts';
import { deathsChart, fungusChart, populationChart } from '../monitor/census-charts.ts';
import { basalTitle, type ColoredNode, describeDays, type RunResults } from '../run-results.ts';
import { describeMap, loadMap, type MapKind } from '../space/map-figures.ts';
import { communityOf, huntersOf, predationGrid, thresholdOf, webCaption, webGraph } from '../web/web-figures.ts';

const [WIDE, HALF] = [880, 420];

const chart = (spec: ChartSpec, width: number, height: number): Drawing =>
  drawUnseen(Chart, { spec, description: '' }, width, height);

const heatMap = (grid: HeatGrid): Drawing =>
  drawUnseen(HeatMap, { grid, description: '' }, WIDE, Math.min(WIDE, 200 + 22 * grid.rows.length));

async function map(run: RunResults, title: string, kind: MapKind, nodes: ColoredNode[]): Promise<Drawing> {
  const request = { runId: run.id, kind, subject: nodes.map(({ id }) => id), depth: null, day: run.frames.at(-1) ?? 0 };
  const grid = await loadMap(request);
  return onPaper(drawUnseen(GridMap, { grid, description: '' }, HALF, HALF), title, describeMap(request));
}

/** The figures of a report, the same whatever is chosen on screen. */
export async function reportFigures(run: RunResults, web: WindowWeb): Promise<Drawing[]> {
  const community = communityOf(run, web);
  const graph = webGraph(community, { linkMeasure: 'kills', nodeMeasure: 'abundance', showUnused: true });
  const census = await api.results.census(run.id, 'living');
  const fungus = onPaper(chart(fungusChart(run, census, false), HALF, 260), basalTitle(run));
  const fungusMap = await map(run, basalTitle(run), 'fungus', run.basal);
  if (run.animals.length === 0) return [fungus, fungusMap];

  const threshold = thresholdOf(0, graph);
  const days = describeDays(web);
  const changes = await api.results.traitChanges(run.id, run.lastDay);
  return [
    onPaper(drawUnseen(FoodWeb, { graph, threshold }, WIDE, 580), 'Food web', webCaption(days, graph, threshold)),
    onPaper(
      chart(populationChart(run, census, LIVING_ANIMALS, true), WIDE, 420),
      'Populations',
      '× marks an extinction',
    ),
    fungus,
    onPaper(chart(deathsChart(await api.results.deaths(run.id, null), run.timeline), HALF, 260), 'Deaths'),
    ...(huntersOf(community).length > 0
      ? [onPaper(heatMap(predationGrid(community, 'kills')), 'Predation matrix', days)]
      : []),
    onPaper(heatMap(changeGrid(run, changes, run.lastDay)), 'Trait change', `from the founders to day ${run.lastDay}`),
    await map(run, 'All animals', 'animals', run.animals),
    fungusMap,
  ];
}
