import { expect, test } from 'vitest';
import { weightsAlongRange } from '../../../src/analysis/fitting/histogram.ts';
import { estimatesInWords, verdictOn } from '../../../src/analysis/fitting/verdicts.ts';

const check = (kind, question, severity, parameters = []) => ({ kind, question, severity, parameters });
const beats = check('beats-guess', 'predict', 'note');
const loses = check('no-better-than-guess', 'predict', 'failure');

test('one species that does not beat the guess makes the verdict a failure', () => {
  expect(verdictOn('predict', [beats]).severity).toBe('note');
  expect(verdictOn('predict', [beats, check('outside-intervals', 'predict', 'warning')]).severity).toBe('warning');
  expect(verdictOn('predict', [beats, loses])).toEqual({
    words: 'For some species it is no better than a guess.',
    severity: 'failure',
  });
  expect(verdictOn('predict', [check('nothing-held-out', 'predict', 'warning')]).words).toBe('This was not tested.');
  expect(verdictOn('reach', [check('cannot-reach', 'reach', 'failure')]).severity).toBe('failure');
});

test('a narrow interval has two different ends, and only its own warnings', () => {
  const narrow = { label: 'A', unit: 'mg', min: 1, max: 2, low: 1.5001, median: 1.501, high: 1.502 };
  const checks = [
    check('cannot-reach', 'reach', 'failure', [0, 1]),
    check('says-little', 'parameters', 'warning', [1]),
  ];
  const { rows } = estimatesInWords({ parameters: [narrow, { ...narrow, label: 'B' }], checks });
  expect(rows[0]).toEqual([
    'A, mg',
    '1 to 2',
    '1.501',
    '1.5 to 1.502',
    expect.stringMatching(/^The model misses[^.]*\.$/),
  ]);
  expect(rows[1][4]).toContain('The counts say little about it.');
});

test('sets that are spread as the prior is give every bin the same weight', () => {
  const parameter = { min: 1, max: 1024, scale: 'log', whole: true };
  const kept = Array.from({ length: 20 }, (_, index) => ({ place: [(index + 0.5) / 20], weight: 0.05 }));
  expect(weightsAlongRange(parameter, kept, 0)).toEqual(
    Array.from({ length: 10 }, (_, bin) => ({ from: 2 ** bin, to: 2 ** (bin + 1), weight: 0.1 })),
  );
  expect(weightsAlongRange(parameter, [{ place: [1], weight: 1 }], 0).at(-1).weight).toBe(1);
});
