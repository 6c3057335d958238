// The report of a fit: the three questions as on screen, and then its method and its parameters.
import type { FitCheck } from '../../../analysis/fitting/checks.ts';
import type { FitOutline } from '../../../analysis/fitting/design.ts';
import { checksOn, estimatesInWords, QUESTIONS } from '../../../analysis/fitting/verdicts.ts';
import { formatCount } from '../../../analysis/format.ts';
import { markup, type Markup } from '../../../analysis/markup.ts';
import type { FitResult } from '../../../workbench/api/types.ts';
import { asRun } from '../../../write-up/as-run.ts';
import { blocksAsHtml } from '../../../write-up/blocks.ts';
import { fitSubject } from '../../../write-up/fit-design.ts';
import { referencesIn } from '../../../write-up/methods.ts';
import { factList, htmlPage, reportFooter } from '../../../write-up/page.ts';
import { parameterSections, wholeFile } from '../../../write-up/report-parameters.ts';
import { chart, figures } from '../../experiments/report/effect-section.ts';
import { onPaper } from '../../figures/drawing.ts';
import { api } from '../../state/api.svelte.ts';
import { treatmentLabel } from '../../state/counts.svelte.ts';
import * as charts from './parameter-charts.ts';
import { needsLogScale, predictionPanels } from './prediction-charts.ts';

const HALF = 420;

const panels = (caption: string, titled: charts.TitledChart[]): Markup[] =>
  titled.length === 0
    ? []
    : [markup`<p>${caption}.</p>${figures(titled.map(({ title, spec }) => onPaper(chart(spec, HALF, 240), title)))}`];

const answer = (question: FitCheck['question'], checks: FitCheck[]): Markup =>
  markup`<h2>${QUESTIONS[question]}</h2>${checksOn(question, checks).map(
    ({ severity, finding, advice }) =>
      markup`<p>${severity === 'note' ? [] : markup`<b>${severity === 'failure' ? 'Failure' : 'Warning'}:</b> `}${finding} ${advice}</p>`,
  )}`;

export async function composeFitReport(name: string, outline: FitOutline, result: FitResult): Promise<string> {
  const [basis, app] = await Promise.all([api.fits.basis(name), api.desktop.about()]);
  const subject = fitSubject(name, outline, result, basis);
  const [used, heldOut] = [false, true].map((isHeldOut) => {
    const found = predictionPanels(outline, result.predictions, {
      heldOut: isHeldOut,
      log: needsLogScale(outline.points),
    });
    return panels(
      found.caption,
      [...found.charts].map(([treatment, spec]) => ({ title: treatmentLabel(treatment), spec })),
    );
  });
  const facts = [
    ['Trials', formatCount(result.trials.all)],
    ['Kept sets', result.kept.length],
    ['Seed', outline.design.seed],
    ['Run with', `Weaver Desktop ${basis.appVersions.join(', ')}`],
    ['Model version', basis.modelVersion],
  ];
  const method = [subject.design, ...subject.designDetails];
  const body = markup`<h1>${name}</h1>
${factList(facts)}
${outline.design.description ? markup`<p class="notes">${outline.design.description}</p>` : []}
${answer('reach', result.checks)}${used}
${answer('predict', result.checks)}${heldOut}
${answer('parameters', result.checks)}${blocksAsHtml([estimatesInWords(result)])}
${panels(charts.RANGES_CAPTION, charts.rangeCharts(result))}
${panels(`${charts.PAIRS_TITLE}. ${charts.PAIRS_CAPTION}`, charts.pairCharts(result))}
<h2>Method</h2>
${blocksAsHtml([...method, ...referencesIn(method)])}
${parameterSections(basis.simulated.map(asRun))}
${wholeFile('The run_params file before the fitted values and the treatments changed it', basis.document)}
${reportFooter(app.version)}`;
  return htmlPage(`${name}: a Weaver Desktop fit`, body);
}
