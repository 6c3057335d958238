// Runs built to die of one cause each, and what is then said of them.
import { expect, test } from 'vitest';
import { startOfDecline } from '../../../src/analysis/losses/decline.ts';
import { postMortem } from '../../../src/analysis/losses/post-mortem.ts';
import { readResults } from '../../../src/workbench/results/database.ts';
import { readLosses } from '../../../src/workbench/results/losses.ts';
import { readOutline } from '../../../src/workbench/results/outline.ts';
import { IDLERS } from '../../engine/pens.ts';
import { box, changed, everywhere, FUNGUS, MITE, SPRINGTAIL, studyWith } from '../../engine/worlds.ts';
import { newRun, runHere } from '../run-process/run-folders.ts';

async function afterRunOf(species, { events = [], others = [], runDays = 60 } = {}) {
  const design = {
    soil: { ...box(1, 1, 1), temperature: 15, minK: 1e5, maxK: 1e5 },
    animals: [changed(SPRINGTAIL, { ...IDLERS, founders: 1537, ...species }), ...others],
    fungi: [changed(FUNGUS, { patches: everywhere(1) })],
    model: { maxPreyMassRatio: 10 },
    simulation: { runDays, events },
  };
  const folder = newRun(design, { outputs: 'summary' });
  await runHere(folder);
  return readResults(folder, (results) => {
    const scene = { nodes: readOutline(results).nodes, study: studyWith(design), describeEvent: ({ type }) => type };
    return readLosses(results)
      .map((loss) => postMortem(loss, scene))
      .map(({ sentences, advice }) => ({ text: sentences.join(' '), keys: advice.map(({ path }) => path.at(-1)) }));
  });
}

const on10 = (event) => ({ events: [{ day: 10, ...event }] });

test.each([
  [
    'heat',
    { heatLimit: 30 },
    on10({ type: 'heat', degrees: 20 }),
    /^It fell from 1,537 on day 9 to none on day 10: of the 1,537 that died, 100% died of heat. None had laid eggs; “heat” began on day 10.$/,
    ['degrees', 'heatLimit'],
  ],
  [
    'drying',
    { dryBelow: 80, desiccation: 9 },
    on10({ type: 'drought', untilDay: 50, wetness: 0.1 }),
    /on day 9 .* 100% dried out.*“drought” began on day 10/,
    ['wetness', 'dryBelow'],
  ],
  ['removal', {}, on10({ type: 'remove', species: 'col1', share: 1 }), /100% were removed/, ['share']],
  [
    'old age',
    { lifespan: 12 },
    {},
    /on day 11 to none on day 12: .* 100% died of old age. None had laid eggs.$/,
    [undefined, 'founders'],
  ],
  [
    'chance',
    { probabilityDeathFromBackground: 0.5 },
    {},
    /on day 0 .* 100% died by background/,
    ['probabilityDeathFromBackground'],
  ],
  ['crowding', { crowding: 0.002 }, {}, /to \d+ on day 60: .* 100% died of crowding/, ['crowding']],
  [
    'hunger',
    { metabolicScale: 9, edibleFungusSpecies: [] },
    {},
    /100% starved.*its diet holds no other species/,
    ['edibleFungusSpecies', 'maxK'],
  ],
])('a death by %s', async (_, species, options, words, keys) => {
  expect(await afterRunOf(species, options)).toEqual([{ text: expect.stringMatching(words), keys }]);
});

test('prey are said to be eaten, and their hunter to starve once they had gone', async () => {
  const hunter = changed(MITE, {
    ...{ ...IDLERS, founders: 2000, edibleAnimalSpecies: ['col1'], voracityCoefficient: 100, metabolicScale: 9 },
    ...{ minRandomForEncounters: 0, maxRandomForEncounters: 0, minRandomForPredation: 0, maxRandomForPredation: 0 },
  });
  expect(await afterRunOf({}, { others: [hunter], runDays: 900 })).toEqual([
    {
      text: expect.stringMatching(/of the 1,537 that died, 100% were eaten by aca1. None had laid eggs.$/),
      keys: ['refuge', 'crowding'],
    },
    { text: expect.stringMatching(/100% starved.*col1 had gone by day 1.$/), keys: ['edibleAnimalSpecies', undefined] },
  ]);
});

test('nothing is said of a species that holds its own, or was never there', async () => {
  expect(await afterRunOf({}, { others: [changed(MITE, { founders: 0, edibleAnimalSpecies: ['col1'] })] })).toEqual([]);
});

test('a decline begins at the last high, not at an earlier boom or a last flicker', () => {
  expect(startOfDecline([10, 900, 100, 200, 100, 210, 200, 90, 5, 1, 4, 0])).toBe(6);
});
