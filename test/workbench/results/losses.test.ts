// Runs built to die of one cause each, and what is then said of them.
import { expect, test } from 'vitest';
import { postMortem } from '../../../src/analysis/losses/post-mortem.ts';
import { readResults } from '../../../src/workbench/results/database.ts';
import { readLossTotals } from '../../../src/workbench/results/loss-totals.ts';
import { readLosses } from '../../../src/workbench/results/losses.ts';
import { readOutline } from '../../../src/workbench/results/outline.ts';
import { IDLERS } from '../../engine/pens.ts';
import { box, changed, everywhere, FUNGUS, MITE, SPRINGTAIL, studyWith } from '../../engine/worlds.ts';
import { newRun, runHere } from '../run-process/run-folders.ts';

async function runOf(species, { events = [], others = [], runDays = 60 } = {}) {
  const design = {
    soil: { ...box(1, 1, 1), temperature: 15, minK: 1e5, maxK: 1e5 },
    animals: [changed(SPRINGTAIL, { ...IDLERS, founders: 1537, ...species }), ...others],
    fungi: [changed(FUNGUS, { patches: everywhere(1) })],
    model: { maxPreyMassRatio: 10 },
    simulation: { runDays, events },
  };
  const folder = newRun(design, { outputs: 'summary' });
  await runHere(folder);
  return { design, folder };
}

async function afterRunOf(species, settings) {
  const { design, folder } = await runOf(species, settings);
  return readResults(folder, (results) => {
    const scene = { nodes: readOutline(results).nodes, study: studyWith(design), describeEvent: ({ type }) => type };
    return readLosses(results)
      .map((loss) => postMortem(loss, scene))
      .map(({ sentences, advice }) => ({
        text: sentences.join(' '),
        keys: advice.map(({ path, values }) => values ?? path.at(-1)),
      }));
  });
}

const on10 = (event) => ({ events: [{ day: 10, ...event }] });

test.each([
  [
    'heat',
    { heatLimit: 30 },
    on10({ type: 'heat', degrees: 20 }),
    /^It fell from 1,537 on day 9 to none on day 10. In those days 1,537 died of heat \(usually 0\). It laid no eggs. “heat” began on day 10.$/,
    [{ degrees: '10' }, 'heatLimit'],
  ],
  [
    'drying',
    { dryBelow: 80, desiccation: 9 },
    on10({ type: 'drought', untilDay: 50, wetness: 0.1 }),
    /on day 9 .* 1,537 dried out.*“drought” began on day 10/,
    [{ wetness: '0.55' }, 'dryBelow'],
  ],
  ['removal', {}, on10({ type: 'remove', species: 'col1', share: 1 }), /1,537 were removed/, [{ share: '0.5' }]],
  ['old age', { lifespan: 12 }, {}, /on day 11 to none on day 12. .* 1,537 died of old age/, [undefined]],
  [
    'chance',
    { probabilityDeathFromBackground: 0.5 },
    on10({ type: 'heat', degrees: 3, day: 2 }),
    /on day 0 .* 1,537 died by background mortality. It laid no eggs.$/,
    ['probabilityDeathFromBackground'],
  ],
  ['crowding', { crowding: 0.002 }, {}, /to \d+ on day 60. .* died of crowding/, ['crowding']],
  [
    'hunger',
    { metabolicScale: 9, edibleFungusSpecies: [] },
    {},
    /1,537 starved.*Its diet has no other species/,
    ['edibleFungusSpecies'],
  ],
])('a death by %s', async (_, species, options, words, keys) => {
  expect(await afterRunOf(species, options)).toEqual([{ text: expect.stringMatching(words), keys }]);
});

test('a drought is blamed, and not the crowding that had killed most animals before it', async () => {
  const events = [{ type: 'drought', day: 40, untilDay: 60, wetness: 0.1 }];
  const [{ text, keys }] = await afterRunOf({ crowding: 0.00005, dryBelow: 80, desiccation: 1 }, { events });
  const [, before] = /^It fell from (\d+) on day 39 /.exec(text);
  expect(Number(before)).toBeLessThan(1537 / 2);
  expect(text).toMatch(/dried out \(usually 0\)/);
  expect(text).not.toContain('crowding');
  expect(keys).toEqual([{ wetness: '0.55' }, 'dryBelow']);
});

test('prey are said to be eaten, and their hunter to starve once they had gone', async () => {
  const hunter = changed(MITE, {
    ...{ ...IDLERS, founders: 2000, edibleAnimalSpecies: ['col1'], voracityCoefficient: 100, metabolicScale: 9 },
    ...{ minRandomForEncounters: 0, maxRandomForEncounters: 0, minRandomForPredation: 0, maxRandomForPredation: 0 },
  });
  expect(await afterRunOf({}, { others: [hunter], runDays: 900 })).toEqual([
    {
      text: expect.stringMatching(/1,537 were eaten. It laid no eggs. 100% of those eaten were killed by aca1.$/),
      keys: ['refuge'],
    },
    { text: expect.stringMatching(/starved.*Its food \(col1\) was gone by day 1.$/), keys: ['edibleAnimalSpecies'] },
  ]);
});

test('nothing is said of a species that holds its own, or was never there', async () => {
  expect(await afterRunOf({}, { others: [changed(MITE, { founders: 0, edibleAnimalSpecies: ['col1'] })] })).toEqual([]);
});

test('a loss still has the fields that 0.2.0 gave', async () => {
  const { folder } = await runOf({}, on10({ type: 'remove', species: 'col1', share: 1 }));
  const some = expect.toSatisfy((mg) => mg > 0);
  expect(readResults(folder, readLossTotals)).toMatchObject([
    {
      ...{ node: 0, from: 9, to: 10, high: 1537, left: 0, eaters: [], births: 0, lastBirthDay: null },
      deaths: { removal: 1537, background: 0 },
      foods: { nodes: [1], highest: some, mean: some },
    },
  ]);
});
