// What must hold of any world between two days. Too slow for every run; the tests call it after every day.
import { moltRatio, moltTank } from '../model/molting.ts';
import { EGG, LIVING, NO_BROOD, PRESENT, REPRODUCING, TRAIT_COLUMNS, traitColumn } from '../state/animals.ts';
import { idOf } from '../state/pedigree.ts';
import type { World } from '../state/world.ts';

function animalFault(world: World, slot: number): string | undefined {
  const { animals, grid, today } = world;
  const kind = world.kinds[animals.species[slot]];
  const state = animals.state[slot];
  if (!grid.inside[animals.cell[slot]]) return `is in cell ${animals.cell[slot]}, outside the world`;
  if (!(animals.body[slot] > 0 && animals.tank[slot] >= 0))
    return `has body ${animals.body[slot]} and tank ${animals.tank[slot]}`;
  if (animals.instar[slot] < 1 || animals.instar[slot] > kind.instars)
    return `is in instar ${animals.instar[slot]} of ${kind.instars}`;
  if (animals.batches[slot] >= kind.maxBatches) return `lives on after ${animals.batches[slot]} batches`;
  if (state === REPRODUCING && animals.instar[slot] < kind.instars) return 'is reproducing as a juvenile';
  if (state === EGG && animals.hatchDay[slot] <= today.day)
    return `has not hatched, though due on day ${animals.hatchDay[slot]}`;
  if ((LIVING >> state) & 1 && animals.hatchDay[slot] > today.day)
    return `lives before day ${animals.hatchDay[slot]}, when it is due`;
  const plainTank = moltTank(
    moltRatio(animals.growth[slot], kind.lengthExponent),
    animals.energyTank[slot],
    kind.growthShare,
  );
  const hasPlainMolt = kind.sizePerDegree === 0 || state === EGG || animals.instar[slot] === kind.instars;
  if (hasPlainMolt && animals.moltTank[slot] !== Math.fround(plainTank))
    return `needs a tank of ${animals.moltTank[slot]} to molt, in place of ${plainTank}`;
  for (const [trait, column] of TRAIT_COLUMNS.slice(0, world.rules.traits).entries()) {
    const value = traitColumn(animals, trait)[slot];
    const { min, max } = kind.traitLimits[trait] ?? { min: 0, max: 0 };
    if (!(value >= Math.fround(min) && value <= Math.fround(max)))
      return `has ${column} ${value}, outside ${min} to ${max}`;
  }
}

/** Each breach in words; none in a sound world. */
export function* breaches(world: World): Generator<string> {
  const { animals, broods, grid, fungi } = world;
  const ids = new Set<number>();
  const members = new Int32Array(broods.count);
  for (let slot = 0; slot < world.slots; slot++) {
    if (!((PRESENT >> animals.state[slot]) & 1)) continue;
    const id = idOf(world, slot);
    const fault =
      ids.has(id) || !(id >= 1 && id < world.nextId) ? 'has an id that was not dealt to it' : animalFault(world, slot);
    if (fault) yield `Animal ${id} ${fault}.`;
    ids.add(id);
    if (animals.brood[slot] !== NO_BROOD) members[animals.brood[slot]]++;
  }
  if (ids.size !== world.census.animals)
    yield `The census has ${world.census.animals} animals, and the world ${ids.size}.`;

  for (const [brood, count] of members.entries()) {
    if (count !== broods.columns.members[brood])
      yield `Brood ${brood} counts ${broods.columns.members[brood]} members, and has ${count}.`;
  }
  for (let site = 1; site <= grid.moistSites; site++) {
    const total = fungi.reduce((sum, { mass }) => sum + (mass[site] >= 0 ? mass[site] : NaN), 0);
    if (!(total <= grid.capacity[site] * (1 + 1e-12)))
      yield `Site ${site} holds ${total} mg of fungus, and has room for ${grid.capacity[site]}.`;
  }
  for (const [food, { mass, sites }] of world.foods.entries()) {
    const own = new Set(sites);
    const site = mass.findIndex((mg, at) => (own.has(at) ? !(mg >= 0) : mg !== 0));
    if (site >= 0) yield `Site ${site} holds ${mass[site]} mg of food ${food}.`;
  }
  if (grid.crowd.some((count) => count !== 0)) yield 'A cell was left with foragers counted in it.';
  if (grid.siteOf.some((site) => site > grid.moistSites)) yield 'A dry cell kept its site overnight.';
}
