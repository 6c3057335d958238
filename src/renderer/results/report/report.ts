// The report and the methods of a run.
import { markup } from '../../../analysis/markup.ts';
import { METRICS } from '../../../analysis/webs/metric-definitions.ts';
import { checkDocument } from '../../../params/index.ts';
import type { RunInfo } from '../../../workbench/api/types.ts';
import { api } from '../../state/api.svelte.ts';
import { svgDocument } from '../../figures/drawing.ts';
import { eventMark } from '../../figures/charts/event-marks.ts';
import { describeSchedule } from '../../../write-up/schedule.ts';
import { describeStatus } from '../../state/runs.svelte.ts';
import { formatCount, formatDate, formatNumber } from '../../../analysis/format.ts';
import { factList, htmlPage, reportFooter } from '../../../write-up/page.ts';
import { asRun } from '../../../write-up/as-run.ts';
import type { Block } from '../../../write-up/blocks.ts';
import { composeMethods } from '../../../write-up/methods.ts';
import { parameterSections, wholeFile } from '../../../write-up/report-parameters.ts';
import { runSubject } from '../../../write-up/run-design.ts';
import { table } from '../../../write-up/table.ts';
import { readPostMortems, WHAT_WAS_COUNTED } from '../monitor/post-mortems.ts';
import { describeDays, runResults } from '../run-results.ts';
import { describeLinks } from '../../../analysis/webs/species-links.ts';
import { communityOf } from '../web/web-figures.ts';
import { reportFigures } from './report-figures.ts';

export async function composeRunMethods({ id, name, record }: RunInfo): Promise<Block[]> {
  const outline = await api.results.outline(id);
  if (!outline || !record) throw new Error(`"${name}" has no results to write about yet.`);
  return composeMethods(runSubject(name, record, await api.runs.parameters(id), outline.lastDay));
}

export async function composeReport(info: RunInfo): Promise<string> {
  const { id, name, notes, record } = info;
  const outline = await api.results.outline(id);
  if (!outline || !record) throw new Error(`"${name}" has no results to report yet.`);
  const parameters = await api.runs.parameters(id);
  const run = runResults(id, name, outline, checkDocument(parameters).study);
  const [web, firstDay, lastDay, tallies, app] = await Promise.all([
    api.results.web(id, { from: Math.min(1, run.lastDay), to: run.lastDay }),
    api.results.web(id, { from: 0, to: 0 }),
    api.results.web(id, { from: run.lastDay, to: run.lastDay }),
    api.results.eventTallies(id),
    api.desktop.about(),
  ]);

  const facts = [
    ['Status', `${describeStatus(info)}, at day ${formatCount(run.lastDay)} of ${formatCount(record.plannedDays)}`],
    ['Seed', record.seed],
    ['Started', formatDate(record.createdAt)],
    ['Run with', `Weaver Desktop ${record.appVersion}`],
    ['Model version', record.modelVersion],
  ];
  const species = run.animals.map(({ id, name, kind, stays, extinctionDay }) => [
    name,
    kind,
    formatCount(firstDay.abundance[id]),
    formatNumber(web.abundance[id]),
    formatCount(lastDay.abundance[id]),
    formatNumber(lastDay.biomass[id]),
    stays.length > 0 ? formatCount(extinctionDay) : 'never there',
  ]);
  const events = (run.study?.events ?? []).flatMap((event, index) => {
    if (event.day > run.lastDay) return [];
    const mark = eventMark(
      { ...event, untilDay: Math.min(event.untilDay, run.lastDay) },
      run.animals.map((animal) => animal.name),
    );
    const tally = tallies.find((one) => one.event === index);
    return [[event.name ?? '', mark.effect, describeSchedule(mark), formatCount(tally?.animals)]];
  });
  const losses = await readPostMortems(run);
  const metrics = METRICS.map(({ key, label, definition }) => [label, formatNumber(web.metrics[key], 4), definition]);

  const body = markup`<h1>${name}</h1>
${factList(facts)}
${[record.reason, notes].flatMap((text) => (text ? markup`<p class="notes">${text}</p>` : []))}
<div class="figures">${(await reportFigures(run, web)).map(svgDocument)}</div>
<h2>Species</h2>
${table(['Species', 'Role', 'Founders', 'Mean population', 'Last population', 'Last biomass, mg', 'Extinct on day'], species)}
${events.length > 0 ? markup`<h2>Events</h2>${table(['Name', 'Event', 'When', 'Animals and eggs removed or brought'], events)}` : []}
${losses.length > 0 ? markup`<h2>Species lost or collapsing</h2>${losses.map(({ name, sentences, advice }) => markup`<p><b>${name}.</b> ${sentences.join(' ')} Advice: ${advice.map(({ text }) => text.replace(/…$/, '')).join('. ')}.</p>`)}<p>${WHAT_WAS_COUNTED}</p>` : []}
<h2>Food-web metrics, ${describeDays(web)}</h2>
<p>${describeLinks(communityOf(run, web))}</p>
${table(['Metric', 'Value', 'Definition'], metrics)}
${parameterSections([asRun({ document: parameters, days: run.lastDay })])}
${wholeFile('The whole run_params file, unused keys included, to repeat the run', parameters)}
${reportFooter(app.version)}`;
  return htmlPage(`${name}: a Weaver Desktop run`, body);
}
