import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { BACKGROUND_DEATH, EGG, NATURAL_DEATH, PREDATED, STARVED } from '../../src/engine/state/animals.ts';
import { idOf } from '../../src/engine/state/pedigree.ts';
import { countInState } from '../../src/engine/state/census.ts';
import { isExtinct } from '../../src/engine/day.ts';
import { breaches } from '../../src/engine/observe/invariants.ts';
import { mealOf } from '../../src/engine/state/records.ts';
import { LINK_BIOMASS, LINK_FIELDS, LINK_KILLS } from '../../src/engine/state/tallies.ts';
import { randomDesigns } from './random-worlds.ts';
import { range, slotsIn, startWorld, sum } from './worlds.ts';

const DAYS = 30;
const DEATHS = [STARVED, PREDATED, BACKGROUND_DEATH, NATURAL_DEATH];

/** Lives one day, and reads what was eaten from the fungi, the foods and the animals themselves, without the engine's tallies. */
function watchDay({ world, live }) {
  const { animals, basal, kinds } = world;
  const basalMasses = () => basal.map(({ mass }) => sum(mass));
  const meals = kinds.map(() => 0);
  let before, after, dawnMasses;
  live(1, (phase) => {
    if (phase === 'survey') {
      before = basalMasses();
      dawnMasses = range(world.slots).map((slot) => animals.body[slot] + animals.tank[slot]);
    } else if (phase === 'forage') {
      after = basalMasses();
      const { records, columns } = world.residents;
      for (let i = 0; i < world.today.living; i++)
        meals[animals.species[world.lists.living[i]]] += mealOf(records, columns.seat[i]);
    }
  });
  const lost = [...kinds.map(() => 0), ...before.map((mass, index) => mass - after[index])];
  for (const slot of slotsIn(world, 1 << PREDATED)) lost[animals.species[slot]] += dawnMasses[slot];
  return { meals, lost };
}

function* faultsOfDay(started) {
  const { world } = started;
  const { animals, census } = world;
  const yesterday = [...census.populations];
  const firstNewId = world.nextId;
  const { meals, lost } = watchDay(started);
  const tallied = (end, node, field) =>
    sum(world.links.map((link, index) => (link[end] === node ? census.links[index * LINK_FIELDS + field] : 0)));
  // Meals are 32-bit floats.
  const differ = (a, b) => !(Math.abs(a - b) <= 1e-5 * Math.abs(b) + 1e-12);

  yield* breaches(world);
  for (const [name, column] of [...Object.entries(animals), ...Object.entries(census)]) {
    const values = name in animals ? column.subarray(0, world.slots) : ArrayBuffer.isView(column) ? column : [column];
    if (!values.every(Number.isFinite)) yield `${name} is not a number`;
  }
  if (differ(sum(meals), sum(lost))) yield `${sum(meals)} mg was eaten, and ${sum(lost)} mg lost`;
  for (const [node, mass] of lost.entries())
    if (differ(tallied('resource', node, LINK_BIOMASS), mass)) yield `the links from ${node} do not add up to its loss`;

  const present = slotsIn(world);
  for (const species of range(world.kinds.length)) {
    const own = present.filter((slot) => animals.species[slot] === species);
    const laid = own.filter((slot) => animals.state[slot] === EGG && idOf(world, slot) >= firstNewId).length;
    const deaths = sum(DEATHS.map((state) => countInState(census, species, state)));
    if (own.length !== yesterday[species] + laid - deaths) yield `the animals of ${species} do not add up`;
    if (own.length !== census.populations[species] || laid !== census.births[species]) yield `${species} is miscounted`;
    if (differ(census.biomass[species], sum(own.map((slot) => animals.body[slot] + animals.tank[slot]))))
      yield `${species} is misweighed`;
    if (tallied('resource', species, LINK_KILLS) !== countInState(census, species, PREDATED))
      yield `the kills of ${species} are not its predated`;
    if (differ(tallied('consumer', species, LINK_BIOMASS), meals[species]))
      yield `the links to ${species} do not add up to its meals`;
  }
}

test('in any valid world nothing is NaN, the animals add up, and the biomass eaten is the biomass lost', async () => {
  const seen = new Set();
  const holds = (design, seed) => {
    const started = startWorld(design, { seed, spareBytes: 2 ** 25 });
    const { world } = started;
    expect([...breaches(world)]).toEqual([]);
    while (world.today.day < DAYS && !isExtinct(world) && world.census.animals < 1500) {
      expect([...faultsOfDay(started)], `day ${world.today.day}`).toEqual([]);
      world.kinds.forEach((kind, species) => {
        for (const state of range(7)) if (countInState(world.census, species, state)) seen.add(`state ${state}`);
        if (world.census.births[species] === 0) return;
        if (kind.rho < 0) seen.add('eggs with negative rho');
        if (kind.genetics.traits === 14 && kind.heritability < 1) seen.add('eggs with 14 traits, partly inherited');
        if (kind.foods) seen.add('eggs with a diet of foods');
        if (kind.loci === 1) seen.add('eggs with one locus');
        if (kind.alleles === 1) seen.add('eggs with one allele');
        if (Math.max(...Object.values(world.grid.size)) === 1) seen.add('eggs in one cell');
        seen.add(`eggs of ${kind.huntingMode}`);
      });
    }
    if (world.kinds.length === 0 && sum(world.census.fungi) > 0) seen.add('fungus alone');
    if (world.kinds.length > 0 && world.grid.moistSites === 0) seen.add('dry');
    for (const { type } of world.study.soil.moisture) seen.add(type);
  };
  const numRuns = import.meta.env.MODE === 'long' ? 2000 : 200;
  await fc.assert(fc.property(randomDesigns, fc.maxSafeNat(), holds), { seed: 2014, numRuns, endOnFailure: true });

  // The worlds must not all be dead ones.
  expect([...seen].sort()).toEqual(
    [
      ...range(7).map((state) => `state ${state}`),
      ...['with negative rho', 'with one locus', 'with one allele', 'in one cell'].map((kind) => `eggs ${kind}`),
      ...['eggs with 14 traits, partly inherited', 'eggs with a diet of foods'],
      ...['active_hunting', 'sit_and_wait', 'does_not_hunt'].map((mode) => `eggs of ${mode}`),
      ...['fungus alone', 'dry', 'homogeneous', 'sphere', 'gaussian', 'randomGaussian'],
    ].sort(),
  );
}, 300_000);
