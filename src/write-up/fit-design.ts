// A fit, as its methods and its report describe it.
import { describeDiscarded, type FitCheck } from '../analysis/fitting/checks.ts';
import type { FitOutline, FitPoint } from '../analysis/fitting/design.ts';
import type { Findings } from '../analysis/fitting/findings.ts';
import { nameOfCounted } from '../analysis/fitting/points.ts';
import { estimatesInWords, rangeInWords } from '../analysis/fitting/verdicts.ts';
import { formatCount, formatNumber, plural } from '../analysis/format.ts';
import { sum } from '../analysis/statistics/summaries.ts';
import type { Simulated } from './as-run.ts';
import { type Block, listed, paragraph } from './blocks.ts';
import type { MethodsSubject } from './methods.ts';

/** What a fit was really run with. */
export interface FitBasis {
  /** Some kept sets in every treatment. They include the least and the greatest kept value of each parameter. */
  simulated: Simulated[];
  appVersions: string[];
  modelVersion: number;
}

type Result = Findings & { checks: FitCheck[] };

const MOST_NAMED = 6;
const MOST_POINTS_LISTED = 300;

const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)];

function daysInWords(points: FitPoint[]): string {
  const days = distinct(points.map(({ day }) => day)).sort((a, b) => a - b);
  if (days.length > MOST_NAMED) return `on ${days.length} days from day ${days[0]} to day ${days.at(-1)}`;
  return `on ${days.length === 1 ? 'day' : 'days'} ${listed(days.map(String))}`;
}

function treatmentsInWords(names: string[]): string {
  const count = plural(names.length, 'treatment');
  return names.length > MOST_NAMED || names[0] === ''
    ? count
    : `${count} (${listed(names.map((name) => `“${name}”`))})`;
}

function dataInWords({ design, points }: FitOutline): string {
  const used = points.filter(({ heldOut }) => !heldOut);
  const tested = points.filter(({ heldOut }) => heldOut);
  const whole = design.treatments
    .filter(({ name, heldOut }) => heldOut && tested.some(({ treatment }) => treatment === name))
    .map(({ name }) => name);
  const heldOut = [
    whole.length > 0 && treatmentsInWords(whole),
    tested.some(({ treatment }) => !whole.includes(treatment)) && `all days after day ${design.fitUntilDay}`,
  ].filter((part) => part !== false);
  return paragraph(
    `We fitted the model to ${plural(sum(used.map(({ counts }) => counts.length)), 'count')} of ${listed(distinct(used.map(nameOfCounted)))}, made ${daysInWords(used)} in ${treatmentsInWords(distinct(used.map(({ treatment }) => treatment)))}.`,
    `The counts of one treatment, day, species and stage form a point, which gave ${plural(used.length, 'point')}.`,
    points.some(({ area }) => area) && 'Simulated numbers were scaled to the area that was sampled.',
    tested.length > 0 && `To test the fit, we held out ${listed(heldOut)}, with ${plural(tested.length, 'point')}.`,
  );
}

function algorithmInWords({ design, parameters }: FitOutline, result: Result): string {
  const { trials, generations, effectiveSampleSize } = result;
  const priors = parameters.map((parameter) =>
    `“${parameter.label}”, ${parameter.scale === 'log' ? 'log-uniform' : 'uniform'} from ${rangeInWords({ ...parameter, scale: 'linear' })} ${parameter.unit}`.trim(),
  );
  return paragraph(
    'We used approximate Bayesian computation, by adaptive population Monte Carlo (Lenormand et al. 2013), with each weight computed from the proposals of all generations.',
    `The ${parameters.length === 1 ? 'fitted parameter and its prior were' : 'fitted parameters and their priors were:'} ${priors.join('; ')}.`,
    'The distance of a trial was the root mean square over the points of a gap plus a standard normal draw, which stands for the error of sampling. The gap was the difference in ln(count + 1) between the run and the mean count, divided by the uncertainty of that mean.',
    `We made ${plural(trials.all, 'trial')} in ${plural(generations.length, 'generation')}, and kept the closest ${design.keep}. The final tolerance was ${formatNumber(generations.at(-1)!.tolerance)}, and the effective sample size was ${formatCount(Math.floor(effectiveSampleSize))}.`,
    'For the predictions, each kept set was run again in every treatment, with a new seed.',
  );
}

/** The screen's findings, without the parts that speak to the user. */
function findingsInWords({ checks, heldOut, trials }: Result): string {
  const findings = checks.map(({ kind, finding }) =>
    kind === 'discarded-trials'
      ? describeDiscarded({ ...trials, firstFault: undefined })
      : finding.replace('the range that you gave', 'its prior'),
  );
  return paragraph(
    ...findings,
    heldOut.some(({ compared }) => compared > 0) &&
      'The guess with no model was the count on the nearest used day: of the same treatment, or else the mean on a log scale of the used treatments.',
  );
}

function treatmentTable({ design }: FitOutline): Block[] {
  if (design.treatments.every(({ set = {} }) => Object.keys(set).length === 0)) return [];
  const rows = design.treatments.map(({ name, heldOut, set = {} }) => [
    name,
    heldOut ? 'held out' : 'used',
    Object.entries(set)
      .map(([path, value]) => `${path} = ${value}`)
      .join('; ') || 'none',
  ]);
  return [{ header: ['Treatment', 'Counts', 'Changes to the study'], rows }];
}

function pointTable({ predictions }: Result): Block {
  if (predictions.length > MOST_POINTS_LISTED)
    return 'The fit’s predictions.csv gives the mean count and the prediction at every point.';
  const count = (value: number): string => (value === Infinity ? 'past the limit' : formatNumber(value));
  return {
    header: ['Treatment', 'Day', 'Species', 'Counts', 'Held out', 'Mean count', 'Predicted', '90% interval'],
    rows: predictions.map((point) => [
      point.treatment,
      point.day,
      nameOfCounted(point) + (point.area ? ` in ${formatNumber(point.area)} cm²` : ''),
      point.counts.length,
      point.heldOut ? 'yes' : 'no',
      count(point.observed),
      count(point.median),
      `${count(point.low)} to ${count(point.high)}`,
    ]),
  };
}

export function fitSubject(name: string, outline: FitOutline, result: Result, basis: FitBasis): MethodsSubject {
  if (!result.isFinal) throw new Error(`The fit "${name}" has not finished, so there is nothing to write about yet.`);
  const { design, parameters } = outline;
  const estimates = estimatesInWords(result);
  return {
    name,
    simulated: basis.simulated,
    hasFittedValues: true,
    appVersions: basis.appVersions,
    modelVersions: [basis.modelVersion],
    design: paragraph(dataInWords(outline), algorithmInWords(outline, result), findingsInWords(result)),
    designDetails: [
      paragraph(
        'With k counts of mean y and standard deviation s, the uncertainty of a point was the largest of 0.1, s/(√k (y + 1)) and 1/√(k (y + 1)). With one count, it was the larger of 0.3 and 1/√(y + 1).',
        'A prediction’s interval lies between the weighted 5% and 95% quantiles, and includes that uncertainty.',
        `The seeds were derived from the number ${design.seed}, and the population limit was ${formatCount(design.maxPopulation)}.`,
        result.trials.cutShort > 0 &&
          `${formatCount(result.trials.cutShort)} of the trials were stopped early, once they could no longer be kept.`,
      ),
      {
        header: [...estimates.header, 'Key'],
        rows: estimates.rows.map((row, index) => [...row, parameters[index].parameter]),
      },
      ...treatmentTable(outline),
      pointTable(result),
    ],
  };
}
