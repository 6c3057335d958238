// What the user must be told about a fit, in sentences, each with what to do next.
import { formatCount, formatNumber, formatPercent, plural } from '../format.ts';
import type { ParameterEstimate } from './estimates.ts';
import type { Findings, TrialTally } from './findings.ts';
import type { HeldOutError } from './held-out.ts';
import { nameOfCounted } from './points.ts';
import type { Prediction } from './predictions.ts';

/** By kind of check: the question that it helps to answer, and whether it is bad news. */
const KINDS = {
  'cannot-reach': ['reach', 'failure'],
  reaches: ['reach', 'note'],
  'discarded-trials': ['reach', 'warning'],
  'nothing-held-out': ['predict', 'warning'],
  'no-better-than-guess': ['predict', 'failure'],
  'beats-guess': ['predict', 'note'],
  'no-guess': ['predict', 'warning'],
  'outside-intervals': ['predict', 'warning'],
  'incomplete-predictions': ['predict', 'warning'],
  'says-little': ['parameters', 'warning'],
  'range-too-narrow': ['parameters', 'warning'],
  'trade-off': ['parameters', 'warning'],
  'rough-intervals': ['parameters', 'warning'],
  'more-generations': ['parameters', 'warning'],
} as const;

export type CheckKind = keyof typeof KINDS;

export interface FitCheck {
  kind: CheckKind;
  question: (typeof KINDS)[CheckKind][0];
  severity: (typeof KINDS)[CheckKind][1];
  finding: string;
  advice: string;
  /** The parameters whose intervals must not be shown without it, by index. */
  parameters: number[];
}

const WIDEST_INTERVAL = 0.7;
const MOST_WEIGHT_AT_AN_END = 0.25;
const STRONGEST_CORRELATION = 0.8;
const LEAST_SAMPLE_SIZE = 20;
const MOST_STILL_IMPROVING = 0.05;
const LARGEST_GAP = 3;
const MOST_POINTS_NAMED = 8;

function check(kind: CheckKind, finding: string, advice: string, parameters: number[] = []): FitCheck {
  const [question, severity] = KINDS[kind];
  return { kind, question, severity, finding, advice, parameters };
}

export const isOutOfReach = ({ heldOut, gap }: Prediction): boolean => !heldOut && Math.abs(gap) > LARGEST_GAP;

function describeMiss(point: Prediction): string {
  const { treatment, day, observed, median } = point;
  const predicted = median === Infinity ? 'past the population limit' : formatNumber(median);
  const place = `${nameOfCounted(point)} on day ${day}${treatment ? ` in “${treatment}”` : ''}`;
  return `${place} (counted ${formatNumber(observed)}, predicted ${predicted})`;
}

function checkReach({ predictions, parameters }: Findings): FitCheck {
  const used = plural(predictions.filter(({ heldOut }) => !heldOut).length, 'point');
  const missed = predictions.filter(isOutOfReach).sort((a, b) => Math.abs(b.gap) - Math.abs(a.gap));
  if (missed.length === 0)
    return check(
      'reaches',
      `The model comes near the counts that it was fitted to (${used}).`,
      'A wrong model can do that too, so judge it by the counts that were held out.',
    );
  const named = missed.slice(0, MOST_POINTS_NAMED).map(describeMiss);
  if (missed.length > named.length) named.push(`and ${formatCount(missed.length - named.length)} more`);
  return check(
    'cannot-reach',
    `The model cannot reach ${formatCount(missed.length)} of the ${used} that it was fitted to: ${named.join('; ')}. The intervals therefore understate the uncertainty.`,
    'Check that the treatments and the units match your experiment. Then widen the ranges, fit other parameters, or add what the study lacks, such as a food.',
    [...parameters.keys()],
  );
}

export function describeDiscarded({ all, pastLimit, invalid, firstFault }: TrialTally): string {
  const causes = [
    pastLimit > 0 && `${formatCount(pastLimit)} passed the population limit`,
    invalid > 0 && `${formatCount(invalid)} had values that make an invalid study`,
  ];
  const example = firstFault ? ` The first invalid study had this error: ${firstFault}` : '';
  return `Of ${plural(all, 'trial')}, ${causes.filter(Boolean).join(', and ')}. Such a trial is never kept.${example}`;
}

export function adviceOnDiscarded({ pastLimit }: TrialTally): string {
  const limit = pastLimit > 0 ? ', or with a higher population limit (maxPopulation)' : '';
  return `make a new fit with narrower ranges${limit}.`;
}

function checkTrials({ trials }: Findings): FitCheck[] {
  if (trials.pastLimit + trials.invalid === 0) return [];
  const advice = `If that is a large share of the trials, ${adviceOnDiscarded(trials)}`;
  return [check('discarded-trials', describeDiscarded(trials), advice)];
}

/** With enough digits to tell them apart. */
function formatFactors(factors: number[]): string[] {
  const digits = [3, 4, 5].find((some) => new Set(factors.map((one) => formatNumber(one, some))).size > 1);
  return factors.map((factor) => (factor === Infinity ? 'infinity' : formatNumber(factor, digits)));
}

function checkHeldOut(error: HeldOutError): FitCheck[] {
  const { species, points, inside, compared, factor, guessFactor, beatsGuess } = error;
  const coverage = `The 90% intervals hold ${formatCount(inside)} of ${plural(points, 'held-out point')}.`;
  if (factor === null || guessFactor === null)
    return [
      check(
        'no-guess',
        `No counts of ${species} in the same stage were used for fitting, so there is no guess to compare the model with. ${coverage}`,
        'Judge these predictions on the plot, or make a new fit that uses some of these counts.',
      ),
    ];
  const [ofModel, ofGuess] = formatFactors([factor, guessFactor]);
  const scope = compared < points ? ` Both factors cover only the ${plural(compared, 'point')} with a guess.` : '';
  const errors = `Its predictions are typically off by a factor of ${ofModel}, and a guess with no model is off by ${ofGuess}.${scope} ${coverage}`;
  if (!beatsGuess)
    return [
      check(
        'no-better-than-guess',
        `The model has predicted nothing about ${species}, because it does not beat the guess. ${errors}`,
        `Do not rely on what this fit says about ${species} in new conditions. If you change the study, test it on counts that you have not yet compared it with.`,
      ),
    ];
  const beats = check(
    'beats-guess',
    `The model predicts ${species} better than the guess. ${errors}`,
    'Expect errors of at least this size when you ask about other conditions.',
  );
  if (inside >= points / 2) return [beats];
  const finding = `Most held-out counts of ${species} lie outside their 90% intervals.`;
  return [beats, check('outside-intervals', finding, 'Treat the intervals of its predictions as too narrow.')];
}

function checkPredictions({ predictions, heldOut, kept }: Findings): FitCheck[] {
  const incomplete = (key: 'setsPastLimit' | 'setsInvalid', what: string, advice: string): FitCheck[] => {
    const affected = predictions.filter((point) => point[key] > 0);
    const most = affected.reduce((count, point) => Math.max(count, point[key]), 0);
    const treatments = [...new Set(affected.map(({ treatment }) => `“${treatment}”`))].join(', ');
    const finding = `Up to ${most} of the ${kept.length} kept sets ${what}`;
    const where = treatments === '“”' ? '' : ` This concerns ${treatments}.`;
    return most === 0 ? [] : [check('incomplete-predictions', finding + where, advice)];
  };
  const untested = check(
    'nothing-held-out',
    'No counts were held out, so nothing shows whether this fit can predict.',
    'Make a new fit that holds out a treatment or the last days.',
  );
  return [
    ...(predictions.some((point) => point.heldOut) ? heldOut.flatMap(checkHeldOut) : [untested]),
    ...incomplete(
      'setsPastLimit',
      'passed the population limit, and count as infinitely many animals in the predictions.',
      'To get a number for them, make a new fit with a higher population limit (maxPopulation).',
    ),
    ...incomplete(
      'setsInvalid',
      'make an invalid study with a treatment, and are left out of its predictions.',
      'Check that what the treatment sets is allowed over the whole range of each parameter.',
    ),
  ];
}

function checkParameter(estimate: ParameterEstimate, index: number): FitCheck[] {
  const { label, shares, weightAtEnds, min, max, unit } = estimate;
  const width = shares.high - shares.low;
  if (width > WIDEST_INTERVAL)
    return [
      check(
        'says-little',
        `The counts say little about “${label}”: its 90% interval covers ${formatPercent(width)} of the range that you gave.`,
        'Do not quote its median as an estimate. Take its value from other sources, or add counts that depend on it.',
        [index],
      ),
    ];
  return weightAtEnds.flatMap((weight, end) => {
    if (weight <= MOST_WEIGHT_AT_AN_END) return [];
    const limit = `${formatNumber(end === 0 ? min : max, 6)} ${unit}`.trim();
    return check(
      'range-too-narrow',
      `The range of “${label}” may be too narrow: ${formatPercent(weight)} of the weight lies in its ${end === 0 ? 'lowest' : 'highest'} tenth.`,
      `If values ${end === 0 ? 'below' : 'above'} ${limit} are possible, make a new fit with a wider range.`,
      [index],
    );
  });
}

function checkPairs({ parameters, correlations }: Findings): FitCheck[] {
  return correlations.flatMap((row, first) =>
    row.flatMap((correlation, second) => {
      if (second <= first || Math.abs(correlation) <= STRONGEST_CORRELATION) return [];
      return check(
        'trade-off',
        `“${parameters[first].label}” and “${parameters[second].label}” trade off: a higher value of one fits as well with a ${correlation > 0 ? 'higher' : 'lower'} value of the other (correlation ${formatNumber(correlation, 2)}).`,
        'Use their values only together, as in a kept set. To separate them, measure one of the two.',
        [first, second],
      );
    }),
  );
}

function checkSampling({ effectiveSampleSize, generations, parameters }: Findings): FitCheck[] {
  const { shareBetter } = generations.at(-1)!;
  const rough = check(
    'rough-intervals',
    `The intervals are rough, because a few kept sets carry most of the weight. The effective sample size is ${Math.floor(effectiveSampleSize)}, and should be at least ${LEAST_SAMPLE_SIZE}.`,
    'Make a new fit that keeps more trials.',
    [...parameters.keys()],
  );
  const unfinished = check(
    'more-generations',
    generations.length === 1
      ? 'More generations would help: the fit has had only one.'
      : `More generations would help: ${formatPercent(shareBetter)} of the trials in the last generation still improved on the sets that were kept before.`,
    'Add more generations. The intervals may then become narrower.',
    [...parameters.keys()],
  );
  return [
    // Equal weights can add up to a hair under their number.
    ...(effectiveSampleSize < LEAST_SAMPLE_SIZE - 1e-9 ? [rough] : []),
    ...(shareBetter > MOST_STILL_IMPROVING ? [unfinished] : []),
  ];
}

/** In the order of the three questions. A fit that is not final has none, since its predictions look too good. */
export function checksOf(findings: Findings): FitCheck[] {
  if (!findings.isFinal) return [];
  return [
    checkReach(findings),
    ...checkTrials(findings),
    ...checkPredictions(findings),
    ...findings.parameters.flatMap(checkParameter),
    ...checkPairs(findings),
    ...checkSampling(findings),
  ];
}
