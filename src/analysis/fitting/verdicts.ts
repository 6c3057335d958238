// A fit's checks in short: as answers to three questions, and as warnings beside each fitted value.
import { formatNumber } from '../format.ts';
import type { CheckKind, FitCheck } from './checks.ts';
import type { ParameterEstimate } from './estimates.ts';

export const QUESTIONS: Record<FitCheck['question'], string> = {
  reach: 'Can the model reach these counts?',
  predict: 'Does it predict the held-out counts?',
  parameters: 'What do the counts say about each parameter?',
};

/** Failures come first. */
export const checksOn = (question: FitCheck['question'], checks: readonly FitCheck[]): FitCheck[] =>
  checks
    .filter((check) => check.question === question)
    .sort((a, b) => Number(b.severity === 'failure') - Number(a.severity === 'failure'));

export interface Verdict {
  words: string;
  severity: FitCheck['severity'];
}

export function verdictOn(question: 'reach' | 'predict', checks: readonly FitCheck[]): Verdict {
  const has = (kind: CheckKind): boolean => checks.some((check) => check.kind === kind);
  if (question === 'reach')
    return has('cannot-reach')
      ? { words: 'Not all of them.', severity: 'failure' }
      : { words: 'It comes near them.', severity: 'note' };
  if (has('no-better-than-guess'))
    return {
      words: has('beats-guess') ? 'For some species it is no better than a guess.' : 'It is no better than a guess.',
      severity: 'failure',
    };
  if (has('nothing-held-out')) return { words: 'This was not tested.', severity: 'warning' };
  if (!has('beats-guess')) return { words: 'There is no guess to compare it with.', severity: 'warning' };
  return checksOn(question, checks).some(({ severity }) => severity === 'warning')
    ? { words: 'It beats a guess, but see the warnings.', severity: 'warning' }
    : { words: 'It beats a guess.', severity: 'note' };
}

const CAUTIONS: Partial<Record<CheckKind, string>> = {
  'cannot-reach': 'The model misses some counts, so the real uncertainty is larger.',
  'says-little': 'The counts say little about it.',
  'range-too-narrow': 'The range may be too narrow.',
  'trade-off': 'It trades off with another parameter.',
  'rough-intervals': 'The interval is rough.',
  'more-generations': 'More generations would help.',
};

export const rangeInWords = ({ min, max, scale }: Pick<ParameterEstimate, 'min' | 'max' | 'scale'>): string =>
  `${formatNumber(min, 6)} to ${formatNumber(max, 6)}${scale === 'log' ? ', log scale' : ''}`;

/** No interval is given without the warnings that concern it. */
export function estimatesInWords({ parameters, checks }: { parameters: ParameterEstimate[]; checks: FitCheck[] }): {
  header: string[];
  rows: string[][];
} {
  return {
    header: ['Parameter', 'Range given', 'Median', '90% interval', 'Warnings'],
    rows: parameters.map((estimate, index) => {
      const { label, unit, low, median, high } = estimate;
      const digits = [3, 4, 5].find((some) => formatNumber(low, some) !== formatNumber(high, some));
      const cautions = checks.flatMap(({ kind, parameters: about }) => (about.includes(index) && CAUTIONS[kind]) || []);
      return [
        unit ? `${label}, ${unit}` : label,
        rangeInWords(estimate),
        formatNumber(median, digits),
        `${formatNumber(low, digits)} to ${formatNumber(high, digits)}`,
        [...new Set(cautions)].join(' '),
      ];
    }),
  };
}
