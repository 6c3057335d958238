import { expect, test } from 'vitest';
import { ANIMALS_PATH, EVENTS_PATH, withValue } from '../../src/params/index.ts';
import { pictureBox } from '../../src/renderer/figures/export/page.ts';
import { blocksAsHtml } from '../../src/write-up/blocks.ts';
import { changed } from '../engine/worlds.ts';
import { example, methodsOfRun, textOfExperiment, textOfRun } from './texts.ts';

const ISLAND = changed(example('one_island'), { simulation: { runDays: 100 } });
const withEvents = (...events) => withValue(ISLAND, EVENTS_PATH, changed(undefined, events));
const factor = (parameter, ...values) => ({ factors: [{ parameter, values }] });

test('the manual’s world has its true founders and its constants’ standing, and none of the rules that were off', () => {
  const text = textOfRun(withValue(ISLAND, ['model', 'fearFloor'], '0.3'));
  expect(text).toMatch(/Weaver Desktop 9\.9\.9 \(model version 1\), an independent reconstruction/);
  expect(text).toContain('began with 3,000 animals');
  expect(text).toContain('The temperature was a constant 18 °C.');
  expect(text).toMatch(/^col1\t1,414\t/m);
  expect(text).toMatch(/\tAssumed\tmodel\.satiationMargin$/m);
  expect(text).toMatch(/\t0\.3\t.*Set for this study, in place of [\d.]+\tmodel\.fearFloor$/m);
  expect(text).not.toMatch(/^(Refuge|Crowding|Mutation|Dispersal|Heat.*)\t|Deutsch|Morris|nutrients|outputDirectory/m);
  expect(text).not.toMatch(/treatment/);
  expect(text.match(/^\d\. \w+/gm).join()).toBe(
    '1. Purpose,2. Entities,3. Process,4. Design,5. Initialization,6. Input,7. Submodels',
  );
});

test('events are told as far as the run got, and users’ names stay text', () => {
  const document = withEvents(
    { type: 'drought', day: 70, untilDay: 150, wetness: 0.6, name: '<b>dry</b>' },
    { type: 'remove', species: 'col1', share: 0.1, day: 5, untilDay: 99, everyDays: 10 },
    { type: 'heat', day: 90, degrees: 11 },
  );
  const text = textOfRun(document, 80, { status: 'extinct' });
  expect(text).toContain('0.6 times its usual value on each day, starting on day 70 and ending on day 80.');
  expect(text).toContain('with probability 0.1 every 10 days, starting on day 5 and ending on day 75.');
  expect(text).toContain('a constant 18 °C');
  expect(text).toContain('lasted 80 days of the 100 planned. It ended when the last animal died.');
  expect(text).not.toContain('11 °C');
  expect(
    blocksAsHtml(methodsOfRun(document))
      .map(({ source }) => source)
      .join(''),
  ).not.toContain('<b>');
});

test('a list of weather is summed up over the days that were simulated', () => {
  const document = changed(ISLAND, { world: { climate: { temperatures: [10, 20, 30, 40], wetness: [1, 0.5, 0, 0] } } });
  const short = textOfRun(document, 2);
  expect(short).toContain('a mean of 15 °C, a minimum of 10 °C and a maximum of 20 °C');
  expect(short).toContain('a mean of 0.75, a minimum of 0.5 and a maximum of 1');
  expect(short).not.toMatch(/began again|mean 25/);
  expect(textOfRun(document, 5)).toMatch(/4 daily values, which began again.*a mean of 22 °C/);
});

test('a species whose share of the founders is rounded to 0 is not in the community', () => {
  const text = textOfRun(withValue(ISLAND, [...ANIMALS_PATH, 0, 'ecosystemSize'], '3'));
  expect(text).toContain('A run began with 3 animals');
  expect(text.split('\n')[2]).not.toContain('ara1');
});

test('a temperature that no run had is never stated', () => {
  const text = textOfExperiment(ISLAND, factor('world.soil.temperature', 5, 30));
  expect(text.match(/The temperature was a constant 5 or 30 °C, by treatment\./g)).toHaveLength(2);
  expect(text).toContain('Temperature\tVaried: 5 or 30\t°C\tSet by the design');
  expect(text).toMatch(/^col1\t5 or 30\t/m);
  expect(text).not.toMatch(/\b18 °C|^col1\t18\t/m);
});

test('a species or a rule that only some treatments had is said to be so', () => {
  const text = textOfExperiment(ISLAND, factor('world.life.animals[ara1].present', 'false', 'true'));
  expect(text).toContain('1 or 2 hunters (aca1, ara1), by treatment. In some treatments, ara1 was absent.');
  expect(textOfExperiment(ISLAND, factor('world.life.animals[ara1].genetics.heredity', 'false', 'true'))).toMatch(
    /^No heredity\tara1 \(in some treatments\)/m,
  );
});

test.each([
  ['names', 'Hot', 'Dry'],
  ['no names', '', ''],
  ['one name', 'Both', 'Both'],
])('events with %s are not confused when a treatment leaves out the first', (_, first, second) => {
  const base = withEvents(
    { type: 'heat', degrees: 4, day: 10, name: first },
    { type: 'drought', wetness: 0.5, day: 20, name: second },
  );
  const text = textOfExperiment(base, factor('simulation.events[0].on', 'false', 'true'));
  expect(text).toContain(
    'In some treatments, the temperature was 4 °C above its usual value on day 10. Moisture was 0.5 times its usual value on day 20.',
  );
});

test('random webs are described, and the base study’s diets are not given', () => {
  const text = textOfExperiment(example('four_islands'), { ...factor('connectance', 0.2, 0.3), replicates: 3 });
  expect(text).toContain('drawn at random, for each replicate and connectance');
  expect(text).toMatch(/^aca1\t.*\tmore than 4 different values$/m);
});

test('a design says what was paired, which runs ended early, and which are missing', () => {
  const design = { ...factor('world.climate.warming', 0, 4, 9), replicates: 2 };
  const text = textOfExperiment(ISLAND, design, { 2: 30, 3: null, 5: 44, 6: null });
  expect(text).toMatch(/\(0, 4 and 9 °C\), which gave 3 treatments, with 2 replicates.*paired/);
  expect(text).toContain('Runs were planned for 100 days, but 2 ended between days 30 and 44');
  expect(text).toContain('4 of the 6 runs: 2 had not finished. The description leaves out 1 treatment');
  expect(text).toContain('a constant 18 or 22 °C');
});

test('of many studies a sample is described, which has the whole range of each factor', () => {
  const values = Array.from({ length: 200 }, (_, index) => 5 + ((index * 7 + 3) % 200) / 10);
  const text = textOfExperiment(ISLAND, factor('world.soil.temperature', ...values));
  expect(text).toContain('a constant 5 to 24.9 °C, by treatment');
  expect(text).toMatch(/given for \d\d of the 200 different studies/);
});

test('text of 11 pixels comes out at the chosen size on a page of the chosen width', () => {
  const { width } = pictureBox({ widthMm: 254, heightMm: 100, points: 8 });
  expect((11 * 720) / (width + 8)).toBeCloseTo(8, 2);
});
