// What is said to have no effect is tried in the engine.
import { expect, test } from 'vitest';
import { liveOneDay, populate } from '../../../src/engine/day.ts';
import { ThreadCrew } from '../../../src/engine/threads/crew.ts';
import { createEmptyWorld } from '../../../src/engine/world.ts';
import { effectWarning, noEffectOf } from '../../../src/params/effects/index.ts';
import { ANIMALS_PATH, checkDocument, EVENTS_PATH, frozen, SOIL_PATH, withValue } from '../../../src/params/index.ts';
import { box, changed, documentOf, MITE, slotsIn, SPIDER, SPRINGTAIL, WORM } from '../../engine/worlds.ts';
import { leavesOf, withAnotherValue } from '../schema-walk.ts';

const DAYS = 30;

/** The fungus and every animal at the end, and the populations of each day. */
function resultsOf(document) {
  const world = createEmptyWorld(checkDocument(document).study, 5, { spareBytes: 2 ** 26, followFounders: false });
  const crew = new ThreadCrew(world);
  populate(world, crew);
  const populations = Array.from({ length: DAYS }, () => (liveOneDay(world, crew), [...world.census.populations]));
  const { species, cell, body, tank } = world.animals;
  return {
    populations,
    fungi: world.fungi.map(({ mass }) => [...mass].map(Math.fround)),
    animals: slotsIn(world).map((slot) => [species[slot], cell[slot], body[slot], tank[slot]]),
  };
}

const simulation = { runDays: DAYS };
const DESIGNS = {
  'a food web': {
    soil: { ...box(3, 3, 1), maxK: 1 },
    animals: [
      changed(SPIDER, { founders: 0 }),
      changed(MITE, { edibleAnimalSpecies: [SPRINGTAIL.name] }),
      changed(SPRINGTAIL, { genetics: { heredity: false } }),
      WORM,
    ],
    founders: 120,
    simulation: {
      ...simulation,
      events: [
        { type: 'remove', species: SPRINGTAIL.name, share: 0.2, day: 9 },
        { type: 'heat', degrees: 9, day: DAYS + 5, untilDay: DAYS + 9 },
      ],
    },
  },
  'clones that graze': {
    soil: { ...box(3, 3, 1), maxK: 50, increaseForChemostatEffect: 0 },
    climate: { temperatures: [20, 22] },
    animals: [changed(SPRINGTAIL, { founders: 40, reproduction: 'clonal', voracityCoefficient: 0.02 })],
    simulation,
  },
  'a chemostat that is never due': {
    soil: { ...box(3, 3, 1), maxK: 50, timelapseForChemostatEffect: 0, thresholdForChemostatEffect: 0 },
    animals: [SPRINGTAIL],
    founders: 40,
    simulation,
  },
};

test.each(Object.keys(DESIGNS))('in %s, no value that is said to have no effect changes the results', (name) => {
  const document = frozen(documentOf(DESIGNS[name]));
  const { study } = checkDocument(document);
  let [last, count] = [{ changed: document, study }, 0];
  for (const leaf of leavesOf(document).filter(({ path }) => noEffectOf(study, path))) {
    // Each is asked again, because one of the earlier changes may have brought it into play.
    const other = noEffectOf(last.study, leaf.path) && withAnotherValue(last.changed, leaf);
    if (other) [last, count] = [other, count + 1];
  }
  const results = resultsOf(document);
  expect(count).toBeGreaterThan(40);
  expect(results.animals.length).toBeGreaterThan(10);
  expect(resultsOf(last.changed)).toEqual(results);
  expect(resultsOf(withValue(document, [...SOIL_PATH, 'maxK'], '0.5'))).not.toEqual(results);
});

test.each([
  ['a food web', [...ANIMALS_PATH, 0, 'restrict'], 'the species is never present'],
  ['a food web', [...ANIMALS_PATH, 0, 'founders'], undefined],
  ['a food web', [...ANIMALS_PATH, 0, 'ecosystemSize'], undefined],
  ['a food web', [...ANIMALS_PATH, 2, 'refuge'], undefined],
  ['a food web', [...ANIMALS_PATH, 2, 'genetics', 'mutationRate'], 'eggs inherit nothing'],
  ['a food web', [...EVENTS_PATH, 0, 'everyDays'], 'the event acts only once'],
  ['a food web', [...EVENTS_PATH, 1, 'degrees'], 'the event begins after the last day'],
  ['a food web', [...EVENTS_PATH, 1, 'day'], undefined],
  ['a food web', ['model', 'fearFloor'], undefined],
  ['clones that graze', ['model', 'fearFloor'], 'no species hunts'],
  ['clones that graze', ['model', 'mateRadius'], 'no species needs a mate'],
  ['clones that graze', [...ANIMALS_PATH, 0, 'refuge'], 'no species hunts it'],
])('in %s, %j has no effect because: %s', (name, path, reason) => {
  expect(noEffectOf(checkDocument(documentOf(DESIGNS[name])).study, path)?.reason).toBe(reason);
});

test('a factor on several species has no effect only if it has none on any of them', () => {
  const { study } = checkDocument(documentOf(DESIGNS['a food web']));
  const warningFor = (...species) =>
    effectWarning(
      study,
      species.map((index) => [...ANIMALS_PATH, index, 'alphaForPredation']),
    );
  expect(warningFor(2, 3)).toBe('no effect: only a hunter uses it');
  expect(warningFor(1, 2)).toBeUndefined();
});
