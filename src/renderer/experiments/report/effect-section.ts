// One response in an experiment's report, with the same plots and tables as on screen.
import { type Cell, effectsInWords, missingValuesInWords } from '../../../analysis/experiments/effect-table.ts';
import { effectsOf } from '../../../analysis/experiments/effects.ts';
import { markup, type Markup } from '../../../analysis/markup.ts';
import type { ExperimentOutline } from '../../../workbench/api/types.ts';
import { table } from '../../../write-up/table.ts';
import type { ChartSpec } from '../../figures/charts/chart-spec.ts';
import Chart from '../../figures/charts/Chart.svelte';
import { type Drawing, onPaper, svgDocument } from '../../figures/drawing.ts';
import { drawUnseen } from '../../figures/figure-content.ts';
import { api } from '../../state/api.svelte.ts';
import { effectChart } from '../plots/effect-chart.ts';
import { eventCaption, eventChart, runsToDraw } from '../plots/event-chart.ts';
import { chosenResponse, type PlotChoices } from '../plots/plot-choices.ts';
import RankingPlot from '../plots/RankingPlot.svelte';

const WIDE = 880;

export const figures = (drawings: Drawing[]): Markup => markup`<div class="figures">${drawings.map(svgDocument)}</div>`;
export const chart = (spec: ChartSpec, width: number, height: number): Drawing =>
  drawUnseen(Chart, { spec, description: '' }, width, height);

/** Says which factors are held at one level, and which have their levels pooled. */
export const otherFactors = (notes: string[]): Markup[] =>
  notes.length > 0 ? [markup`<p>${notes.join('. ')}.</p>`] : [];
const inOneLine = ({ text, detail }: Cell): string => (detail ? `${text} (${detail})` : text);

export async function effectSection(outline: ExperimentOutline, plot: PlotChoices): Promise<Markup> {
  const response = chosenResponse(outline, plot);
  const lead = markup`<h2>${response.label}</h2><p>${response.definition}</p>`;
  if (outline.design.kind === 'screening') {
    const ranking = await api.experiments.ranking(outline.name, response.query);
    const drawing = drawUnseen(RankingPlot, { factors: outline.factors, ranking }, WIDE, 400);
    return markup`${lead}${figures([onPaper(drawing, 'Which parameters matter', 'μ*, with 95% intervals over the trajectories')])}`;
  }
  const measured = await api.experiments.measure(outline.name, response.query);
  const effects = effectsOf(response, measured, plot);
  const { spec, caption } = effectChart(effects);
  const drawings = [onPaper(chart(spec, WIDE, 320), response.label, caption)];
  if (response.setting.event) {
    const { runs, all } = runsToDraw(effects);
    const courses = await api.experiments.eventCourses(outline.name, response.query, runs);
    drawings.push(
      onPaper(chart(eventChart(effects, courses), WIDE, 320), 'What was measured', eventCaption(courses.length, all)),
    );
  }
  const tables = effectsInWords(effects, true).map(
    ({ header, rows, note }) =>
      markup`${table(
        header,
        rows.map((cells) => cells.map(inOneLine)),
      )}<p>${note}</p>`,
  );
  return markup`${lead}${figures(drawings)}${missingValuesInWords(measured).map((sentence) => markup`<p>${sentence}</p>`)}${otherFactors(effects.grouping.notes)}${tables}`;
}
