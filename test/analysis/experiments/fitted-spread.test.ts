import { expect, test } from 'vitest';
import { effectsInWords, effectTable } from '../../../src/analysis/experiments/effect-table.ts';
import { drawsFor, normalDraws } from '../../../src/analysis/fitting/draws.ts';
import { mean, range } from '../../engine/worlds.ts';
import { effectsWith, factorial, near, SHARE } from './made-up.ts';

function withFit(replicates, levels = [[0, 1]]) {
  const outline = factorial(levels, replicates, { isPaired: true });
  return { ...outline, design: { ...outline.design, fit: { name: 'jars', caveats: ['It was not tested.'] } } };
}

test('the range is that of the replicates’ own effects', () => {
  const effects = effectsWith(withFit(20), ([heat], replicate) => (heat ? 50 + 2 * replicate : 100));
  const [control, { summary, contrast }] = effects.rows[0];
  expect(control.summary).toMatchObject({ mean: 100, low: null });
  expect(summary).toMatchObject(near(69, 51, 87));
  expect(contrast).toMatchObject({ difference: near(-31, -49, -13), percentChange: near(-31, -49, -13) });
  expect(effectsInWords(effects)[0].note).toMatch(
    /^Each.*“jars”.*include the fit’s uncertainty.*narrower\. It was not tested/,
  );
  expect(effectTable(effects)[0].join()).not.toContain('95%');
});

test('more replicates do not make the range narrower, and it holds about 90% of further replicates', () => {
  const figures = [10, 40, 160].map((replicates) => {
    const ranges = range(150).map((seed) => {
      const effects = normalDraws(drawsFor(seed, 'question', replicates), replicates);
      return effectsWith(withFit(replicates), ([heat], replicate) => 1000 + 9 * replicate + heat * effects[replicate])
        .rows[0][1].contrast.difference;
    });
    const further = normalDraws(drawsFor(1, 'band'), 2000);
    return {
      width: mean(ranges.map(({ low, high }) => high - low)),
      held: mean(ranges.map(({ low, high }) => mean(further.map((one) => +(low <= one && one <= high))))),
    };
  });
  for (const { width } of figures) expect(width / (2 * 1.645)).toSatisfy((ratio) => ratio > 0.9 && ratio < 1.04);
  expect(figures[2].width).toBeGreaterThan(0.98 * figures[0].width);
  for (const { held } of figures.slice(1)) expect(held).toSatisfy((share) => share > 0.86 && share < 0.92);
});

test('a factor that does nothing has no effect, however much the parameter sets differ', () => {
  const effects = effectsWith(
    withFit(4, [
      [0, 1],
      [0, 1],
    ]),
    (_, replicate) => 10 ** replicate,
  );
  const { contrast, interaction } = effects.rows[1][1];
  for (const estimate of [contrast.difference, contrast.logRatio, interaction])
    expect(estimate).toEqual({ mean: 0, low: null, high: null });
  expect(effectsInWords(effects)[0].note).toContain('With fewer than 10 replicates');
});

test('replicates that die out give −100%, a control that does gives no range, and a share keeps its spread', () => {
  const changeOf = (readingOf) => effectsWith(withFit(10), readingOf).rows[0][1].contrast.percentChange;
  expect(changeOf(([heat], replicate) => (heat ? replicate : 9))).toEqual(near(-50, -100, 0));
  expect(changeOf(([heat], replicate) => (heat ? 9 : replicate))).toMatchObject({ low: null, high: null });
  const { summary } = effectsWith(withFit(400), (_, replicate) => replicate % 2, { scale: SHARE }).rows[0][0];
  expect(summary).toMatchObject(near(0.5, 0, 1));
});
