import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readRunParams, withValue } from '../../src/params/index.ts';
import { designInWords } from '../../src/renderer/experiments/report/experiment-work.ts';
import { splitAtNames } from '../../src/renderer/figures/export/italics.ts';
import { pictureBox } from '../../src/renderer/figures/export/page.ts';
import { blocksAsHtml, blocksAsText } from '../../src/write-up/blocks.ts';
import { composeMethods } from '../../src/write-up/methods.ts';

const example = (name) =>
  readRunParams(readFileSync(new URL(`../../resources/examples/${name}/run_params`, import.meta.url))).document;
const methodsOf = (document, rest) =>
  composeMethods({
    name: 'N',
    document,
    variants: [],
    appVersions: ['9.9.9'],
    modelVersions: [1],
    days: 100,
    design: 'One run.',
    designDetails: [],
    ...rest,
  });
const textOf = (...details) => blocksAsText(methodsOf(...details));

test('the manual’s world has its true founders and its constants’ standing, and none of the rules that were off', () => {
  const text = textOf(withValue(example('one_island'), ['model', 'fearFloor'], '0.3'));
  expect(text).toMatch(/Weaver Desktop 9\.9\.9 \(model version 1\), an independent reconstruction/);
  expect(text).toContain('began with 3,000 animals');
  expect(text).toContain('Temperature was a constant 18 °C');
  expect(text).toMatch(/^col1\t1,414\t/m);
  expect(text).toMatch(/\tAssumed\tmodel\.satiationMargin$/m);
  expect(text).toMatch(/\t0\.3\t.*Set for this study, in place of [\d.]+\tmodel\.fearFloor$/m);
  expect(text).not.toMatch(/^(Refuge|Crowding|Mutation|Dispersal|Heat)\t|Deutsch|Morris|nutrients|outputDirectory/m);
  expect(text.match(/^\d\. \w+/gm)).toEqual([
    '1. Purpose',
    '2. Entities',
    '3. Process',
    '4. Design',
    '5. Initialization',
    '6. Input',
    '7. Submodels',
  ]);
});

test('events are told as far as the run got, and users’ names stay text', () => {
  const events = [
    { type: 'drought', day: '90', untilDay: '150', wetness: '0.6', name: '<b>dry</b>' },
    { type: 'heat', day: '300', degrees: '11' },
  ];
  const blocks = methodsOf(withValue(example('forest_floor'), ['simulation', 'events'], events));
  const text = blocksAsText(blocks);
  expect(text).toContain('moisture was multiplied by 0.6 on days 90 to 100.');
  expect(text).not.toMatch(/raised by|events\[1\]/);
  expect(text).toMatch(/^Refuge\t/m);
  expect(text).toMatch(/the rule is assumed\tlifespan$/m);
  expect(
    blocksAsHtml(blocks)
      .map(({ source }) => source)
      .join(''),
  ).not.toContain('<b>');
});

test('what an experiment varies is not given as the base study has it', () => {
  const base = example('one_island');
  const variants = ['10', '25'].map((celsius) => withValue(base, ['world', 'soil', 'temperature'], celsius));
  variants[1] = withValue(variants[1], ['world', 'life', 'animals', 0, 'genetics', 'heredity'], 'false');
  const text = textOf(base, { variants });
  expect(text).toContain('Temperature\tVaried: 10 | 25\t°C\tSet by the design');
  expect(text).toMatch(/^No heredity\tara1, in some treatments/m);
});

test('a design says what was paired, and which runs are missing', () => {
  const outline = {
    design: { replicates: 5, seed: 3, factors: [{ values: [0, 4] }] },
    factors: [{ parameter: 'world.climate.warming', label: 'Warming', unit: '°C', values: [0, 4] }],
    treatments: 2,
    isPaired: true,
    lastDay: 730,
  };
  const words = designInWords(outline, {
    seeds: Array(7),
    unfinished: { failed: 1, 'left-out': 0, running: 0, waiting: 2 },
  });
  expect(words).toMatch(
    /Warming \(0 and 4 °C\), which gave 2 treatments, with 5 replicates.*paired.*7 of the 10 runs: 1 failed and 2 had not finished\.$/,
  );
});

test('a name is set in italics only where it is a word of its own', () => {
  expect(splitAtNames('by mite (a+b)†, not termite', ['mite', 'mite (a+b)'])).toEqual([
    'by ',
    'mite (a+b)',
    '†, not termite',
  ]);
});

test('text of 11 pixels comes out at the chosen size on a page of the chosen width', () => {
  const { width } = pictureBox({ widthMm: 254, heightMm: 100, points: 8 });
  expect((11 * 720) / (width + 8)).toBeCloseTo(8, 2);
});
