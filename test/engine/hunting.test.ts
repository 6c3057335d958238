// The engine skips over residents instead of drawing for each. These tests hold it to the rates of the plain formulas.
import { expect, test } from 'vitest';
import { PREDATED } from '../../src/engine/state/animals.ts';
import { chanceOfPassing, encounterProbability, killProbability } from '../../src/engine/model/hunting.ts';
import { bodyOf, massOf, speedOf, voracityOf } from '../../src/engine/state/records.ts';
import { LINK_ENCOUNTERS, LINK_FIELDS, LINK_KILLS } from '../../src/engine/state/tallies.ts';
import { box, changed, fixedTraits, MITE, range, slotsIn, SPRINGTAIL, startWorld, sum, WORM } from './worlds.ts';

const HATCHING_AT_ONCE = { ...fixedTraits({ pheno: 1 }), numberOfInstars: 4, forDensitiesEggSize: 1 };
const HUNTER = changed(MITE, {
  edibleAnimalSpecies: ['col1', 'aca1'],
  ...{ meanSizeHunted: 0, sdSizeHunted: 0.001, meanSizeRatio: 0, sdSizeRatio: 1, meanSpdRatio: 0, sdSpdRatio: 1 },
});
// Appetite has no end and there is one round, so that every hunter checks as many residents as it may.
const INSATIABLE = { voracityCoefficient: 1e4, maxSteps: 1 };
const CALM = { sdVorHunted: 4000, sdVorHunter: 4000, sdVorXVor: 4e6, meanSizeHunter: 0, meanSizeXSize: 0 };

/** One day in one cell: what happened, and what the plain formulas expect of a look at every resident. */
function oneDay(seed, hunter, model) {
  const { world, live } = startWorld(
    {
      soil: box(1, 1, 1),
      animals: [changed(HUNTER, { ...CALM, ...hunter }), SPRINGTAIL, WORM],
      everySpecies: HATCHING_AT_ONCE,
      ...{ founders: 150, model: { ...INSATIABLE, ...model } },
    },
    { seed, spareBytes: 2 ** 20 },
  );
  live();
  const residents = range(150).map((slot) => {
    const [mass, body, voracity, speed] = [massOf, bodyOf, voracityOf, speedOf].map((read) =>
      read(world.residents.records, world.residents.columns.seat[slot]),
    );
    return { species: world.animals.species[slot], mass, body, voracity, speed };
  });
  const { hunting, prey: diet } = world.kinds[0];
  const { constants } = world.study;
  const expected = { encounters: 0, kills: 0 };
  for (const prey of residents.filter(({ species }) => diet.includes(species))) {
    let survival = 1;
    for (const one of residents.filter(({ species }) => species === 0)) {
      if (one === prey || prey.mass >= constants.maxPreyMassRatio * one.mass) continue;
      const checked = Math.min(1, constants.maxInspections / 150);
      const met =
        checked * chanceOfPassing(encounterProbability(hunting, constants, one, prey), hunting.encounterWindow);
      expected.encounters += met;
      survival *= 1 - met * chanceOfPassing(killProbability(hunting, constants, one, prey), hunting.killWindow);
    }
    expected.kills += 1 - survival;
  }
  const total = (field) => sum(world.links.map((_, link) => world.census.links[link * LINK_FIELDS + field]));
  expect(slotsIn(world, 1 << PREDATED)).toHaveLength(total(LINK_KILLS));
  return { expected, found: { encounters: total(LINK_ENCOUNTERS), kills: total(LINK_KILLS) } };
}

function expectRate(what, hunter, model = {}) {
  const days = range(40).map((seed) => oneDay(seed, hunter, model));
  const [expected, found] = ['expected', 'found'].map((side) => sum(days.map((day) => day[side][what])));
  expect(expected).toBeGreaterThan(500);
  // The count adds up independent chances, so its variance is under its mean.
  expect(Math.abs(found - expected)).toBeLessThan(4 * Math.sqrt(expected));
}

const window = (min, max) => ({ minRandomForEncounters: min, maxRandomForEncounters: max });
const NO_KILLS = { minRandomForPredation: 1, maxRandomForPredation: 1 };

test.each([
  ['rare', { ...window(0, 1), alphaForPredation: -4 }, {}],
  ['just rare enough to skip', { ...window(0, 1), alphaForPredation: -1.5 }, {}],
  ['common', { ...window(0, 1), alphaForPredation: 1 }, {}],
  ['cut off by the window', { ...window(0.55, 0.95), alphaForPredation: 0 }, {}],
  ['all or nothing', { ...window(0.55, 0.55), alphaForPredation: 0 }, {}],
  ['held back by maxInspections', { ...window(0, 1), alphaForPredation: -2 }, { maxInspections: 20 }],
  ['held back by the prey’s mass', { ...window(0, 1), alphaForPredation: -2 }, { maxPreyMassRatio: 0.3 }],
])('encounters that are %s come at the rate of the formula', (_, hunter, model) => {
  expectRate('encounters', { ...hunter, ...NO_KILLS }, model);
});

test('kills come at the rate of the two formulas together', () => {
  expectRate('kills', { ...window(0, 1), alphaForPredation: -3, minRandomForPredation: 0, maxRandomForPredation: 0.5 });
});

test('a hunter stops at a full meal, which it then digests for some days', () => {
  const certain = {
    ...window(0, 0),
    minRandomForPredation: 0,
    maxRandomForPredation: 0,
    edibleAnimalSpecies: ['col1'],
  };
  const { world, live } = startWorld({
    soil: box(1, 1, 1),
    animals: [changed(MITE, certain), changed(SPRINGTAIL, { forDensitiesEggSize: 1e-5 })],
    everySpecies: { ...fixedTraits({ pheno: 1, body_size: 1 }), numberOfInstars: 1 },
    model: { voracityCoefficient: 0.01, maxDigestDays: 2 },
  });
  const hunters = world.census.populations[0];
  expect(hunters).toBeGreaterThan(2);
  const kills = range(4).map(() => (live(), slotsIn(world, 1 << PREDATED).length));
  expect(kills).toEqual([hunters, 0, 0, hunters]);
});
