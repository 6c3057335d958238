// The report of an experiment: the response on screen, the usual ones, its populations, its webs and its design.
import { rangeNameOf } from '../../../analysis/experiments/fitted-spread.ts';
import { countingLabel, LIVING_ANIMALS } from '../../../analysis/census.ts';
import { markup, type Markup } from '../../../analysis/markup.ts';
import type { ExperimentOutline } from '../../../workbench/api/types.ts';
import { api } from '../../state/api.svelte.ts';
import { dayAxis } from '../../figures/charts/chart-spec.ts';
import { type Drawing, onPaper } from '../../figures/drawing.ts';
import { drawUnseen } from '../../figures/figure-content.ts';
import FoodWeb from '../../figures/webs/FoodWeb.svelte';
import type { Timeline } from '../../figures/charts/timeline.ts';
import { panelGraphs } from '../../results/web/in-time/several-webs.ts';
import { thresholdOf, webCaption } from '../../results/web/web-figures.ts';
import { formatCount } from '../../../analysis/format.ts';
import { asRun } from '../../../write-up/as-run.ts';
import { eventTable } from '../../../write-up/events-in-words.ts';
import { experimentSubject } from '../../../write-up/experiment-design.ts';
import { blocksAsHtml } from '../../../write-up/blocks.ts';
import { factList, htmlPage, reportFooter } from '../../../write-up/page.ts';
import { parameterSections, wholeFile } from '../../../write-up/report-parameters.ts';
import { ANY, groupTreatments } from '../../../analysis/experiments/grouping.ts';
import { meanCommunities } from '../plots/mean-communities.ts';
import type { PlotChoices } from '../plots/plot-choices.ts';
import { populationSeries } from '../plots/population-series.ts';
import { timelineOfTreatments } from '../plots/treatment-timeline.svelte.ts';
import { chart, effectSection, figures, otherFactors } from './effect-section.ts';

const HALF = 420;
/** With more species than this, only all together are plotted. */
const MOST_SPECIES = 24;

async function treatmentSections(outline: ExperimentOutline, plot: PlotChoices, timeline: Timeline): Promise<Markup> {
  const { lines, notes } = groupTreatments(outline, plot.curvesBy, [plot.curvesBy], plot.held);
  const groups = lines.map(({ treatments }) => treatments);
  const populations: Drawing[] = [];
  for (const species of outline.species.length > MOST_SPECIES ? [undefined] : outline.species.keys()) {
    const curves = await api.experiments.curves(outline.name, groups, species, LIVING_ANIMALS);
    const series = populationSeries(outline, curves, lines);
    const spec = {
      x: dayAxis(outline.lastDay, timeline),
      y: { label: countingLabel(LIVING_ANIMALS), fromZero: true },
      series,
    };
    populations.push(onPaper(chart(spec, HALF, 240), outline.species[species ?? ANY] ?? 'All species'));
  }
  const communities = meanCommunities(
    outline,
    await api.experiments.meanWebs(outline.name, groups),
    lines.map(({ label }) => label),
  );
  const look = { linkMeasure: 'kills', nodeMeasure: 'abundance', showUnused: false, mainLinksOnly: true } as const;
  const graphs = communities.length > 0 ? panelGraphs(communities, look) : [];
  const threshold = thresholdOf(0, ...graphs);
  const webs = graphs.map((graph, index) =>
    onPaper(
      drawUnseen(FoodWeb, { graph, threshold }, HALF, 380),
      communities[index].title,
      webCaption('Means', graph, threshold),
    ),
  );
  return markup`<h2>Populations</h2><p>${[`Means, with ${rangeNameOf(outline.design)}s`, ...notes].join('. ')}.</p>${figures(populations)}
<h2>Mean food webs</h2>${otherFactors(notes)}${figures(webs)}`;
}

export async function composeExperimentReport(outline: ExperimentOutline, plot: PlotChoices): Promise<string> {
  const [basis, timeline, app] = await Promise.all([
    api.experiments.basis(outline.name),
    timelineOfTreatments(outline),
    api.desktop.about(),
  ]);
  const subject = experimentSubject(outline, basis);
  const runs = basis.simulated.map(asRun);
  const events = eventTable(runs.map(({ study }) => study));
  const usual = ['all', 'amount'].filter((measure) => measure !== plot.measure);
  const sections: Markup[] = [];
  for (const choices of [plot, ...usual.map((measure) => ({ ...plot, measure, species: ANY }))])
    sections.push(await effectSection(outline, choices));
  if (outline.design.kind !== 'screening') sections.push(await treatmentSections(outline, plot, timeline));

  const facts = [
    [
      'Finished runs',
      `${formatCount(basis.seeds.length)} of ${formatCount(outline.treatments * outline.design.replicates)}`,
    ],
    ['Seed', outline.design.seed],
    ['Run with', `Weaver Desktop ${basis.appVersions.join(', ')}`],
    ['Model version', basis.modelVersions.join(', ')],
  ];
  const body = markup`<h1>${outline.name}</h1>
${factList(facts)}
${outline.design.description ? markup`<p class="notes">${outline.design.description}</p>` : []}
<p>${subject.design}</p>
${sections}
<h2>Design and seeds</h2>
${blocksAsHtml(subject.designDetails)}
${events.length > 0 ? markup`<h2>Events</h2>${blocksAsHtml(events)}` : []}
${parameterSections(runs)}
${wholeFile('The run_params file before the factors changed it, to repeat the experiment', basis.base)}
${reportFooter(app.version)}`;
  return htmlPage(`${outline.name}: a Weaver Desktop experiment`, body);
}
