// Phase 9: ready adults find mates, and lay. Clutches are counted first, so that ids and slots can be assigned in a fixed
// order before any thread makes an egg.
import { costOfEgg, eggBudget, eggMass } from '../model/breeding.ts';
import { genomeWords, MAX_TRAITS } from '../model/genetics.ts';
import { type Crew, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { ACTIVE, NATURAL_DEATH, REPRODUCING } from '../state/animals.ts';
import { freeBrood, NO_PARENT, takeBrood } from '../state/broods.ts';
import { OutOfRoom } from '../state/columns.ts';
import { prefetchGenomes, rebuildGenome } from '../state/genomes.ts';
import type { Kind } from '../state/kinds.ts';
import { checkMemory, setSlotCount } from '../state/memory.ts';
import { generationOf, idOf, isMale } from '../state/pedigree.ts';
import type { World } from '../state/world.ts';
import { makeEgg, TRAITS_OF_EGG_MASS } from './birth.ts';
import { conceive, failsToHatch, headingOfEgg, isMaleEgg, prepareBrood } from './conception.ts';
import { formCouples } from './pairing.ts';

const traits = new Float32Array(MAX_TRAITS);

/** Returns how many animals of a couple lay eggs. */
const layersIn = ({ reproduction }: Kind): number => (reproduction === 'hermaphrodite' ? 2 : 1);

function storeParents({ genetics }: Kind, couple: number): void {
  const { world } = active;
  const { broods, couples } = world;
  const brood = couples.brood[2 * couple];
  const genes = broods.pages[broods.columns.page[brood]];
  const start = broods.columns.offset[brood];
  const words = genomeWords(genetics);
  prefetchGenomes(world, brood, genetics);
  for (let side = 0; side < 2; side++) {
    const parent = couples.parent[2 * couple + side];
    broods.parents.id[2 * brood + side] = parent === NO_PARENT ? NO_PARENT : idOf(world, parent);
    broods.parents.generation[2 * brood + side] = parent === NO_PARENT ? 0 : generationOf(world, parent);
    if (side >= genetics.parentGenomes) continue;
    // No son reads a father's genome, but its place must hold alleles that exist.
    if (parent === NO_PARENT) genes.fill(0, start + words, start + 2 * words);
    else rebuildGenome(world, parent, genes, start + side * words);
  }
}

export function countClutches(from: number, to: number): void {
  const { world } = active;
  const { animals, couples } = world;
  // Counting stops once the eggs could not fit anyway: a clutch can be astronomically large.
  let room = world.maxSlots + 1;
  for (let couple = from; couple < to; couple++) {
    const brood = couples.brood[2 * couple];
    const kind = world.kinds[animals.species[couples.parent[2 * couple]]];
    storeParents(kind, couple);
    prepareBrood(kind, brood, TRAITS_OF_EGG_MASS);

    couples.eggs[2 * couple + 1] = 0;
    for (let side = 0; side < layersIn(kind); side++) {
      const parent = couples.parent[2 * couple + side];
      const budget = eggBudget(kind, animals.tank[parent], animals.body[parent]);
      let spent = 0;
      let eggs = 0;
      for (; eggs < room; eggs++) {
        conceive(kind, brood, 2 * eggs + side, TRAITS_OF_EGG_MASS, traits);
        const cost = costOfEgg(eggMass(traits[3], traits[0]), kind.eggCost);
        if (spent + cost > budget) break;
        spent += cost;
      }
      room -= eggs;
      couples.eggs[2 * couple + side] = eggs;
      animals.tank[parent] -= spent;
    }
  }
}

function recordBatch({ maxBatches }: Kind, parent: number): void {
  const { animals, today } = active.world;
  if (animals.batches[parent] === 0) animals.firstBatchDay[parent] = today.day;
  animals.state[parent] = ++animals.batches[parent] >= maxBatches ? NATURAL_DEATH : ACTIVE;
}

export function layEggs(from: number, to: number): void {
  const { world } = active;
  const { animals, couples } = world;

  for (let couple = from; couple < to; couple++) {
    const brood = couples.brood[2 * couple];
    const species = animals.species[couples.parent[2 * couple]];
    const kind = world.kinds[species];
    prefetchGenomes(world, brood, kind.genetics);
    prepareBrood(kind, brood, kind.genetics.traits);

    for (let side = 0; side < layersIn(kind); side++) {
      const parent = couples.parent[2 * couple + side];
      const eggs = couples.eggs[2 * couple + side];
      const first = couples.firstSlot[2 * couple + side];
      for (let egg = 0; egg < eggs; egg++) {
        const slot = first + egg;
        const place = 2 * egg + side;
        conceive(kind, brood, place, kind.genetics.traits, traits);
        makeEgg(slot, species, animals.cell[parent], headingOfEgg(place), traits);
        animals.brood[slot] = brood;
        animals.place[slot] = place;
        if (animals.island) animals.island[slot] = animals.island[parent];
        if (animals.isMale) animals.isMale[slot] = Number(isMaleEgg(kind, brood, place));
        if (kind.selectionWidth > 0) animals.failsToHatch![slot] = Number(failsToHatch(kind, place, traits));
      }
      animals.fecundity[parent] += eggs;
      recordBatch(kind, parent);
    }
  }
}

/** A ready male spends a batch's whole budget and lays nothing, whether or not any female chose him. */
function chargeMales(world: World): void {
  const { animals, kinds, lists, today } = world;
  for (let i = 0; i < today.ready; i++) {
    const slot = lists.ready[i];
    if (!isMale(world, slot) || animals.state[slot] !== REPRODUCING) continue;
    const kind = kinds[animals.species[slot]];
    animals.tank[slot] -= Math.max(0, eggBudget(kind, animals.tank[slot], animals.body[slot]));
    recordBatch(kind, slot);
  }
}

/** Assigns ids and slots to the counted eggs, and returns their number. */
function assignIds(world: World, count: number): number {
  const { couples, broods, animals, kinds, census } = world;
  census.births.fill(0);
  let eggs = 0;
  for (let couple = 0; couple < count; couple++) {
    const brood = couples.brood[2 * couple];
    for (let side = 0; side < 2; side++) {
      couples.firstSlot[2 * couple + side] = world.slots + eggs;
      broods.parents.firstEggId[2 * brood + side] = world.nextId + eggs;
      eggs += couples.eggs[2 * couple + side];
    }
    broods.columns.members[brood] = couples.eggs[2 * couple] + couples.eggs[2 * couple + 1];
    const species = animals.species[couples.parent[2 * couple]];
    census.births[species] += broods.columns.members[brood];
    if (broods.columns.members[brood] === 0) freeBrood(broods, brood, kinds[species].genetics);
  }
  if (eggs > world.maxSlots) throw new OutOfRoom('the eggs of one day');
  world.nextId += eggs;
  return eggs;
}

export function breed(world: World, crew: Crew): void {
  const count = formCouples(world);
  if (world.rules.sexes) chargeMales(world);
  const { couples, broods, animals, kinds } = world;
  for (let couple = 0; couple < count; couple++) {
    const brood = takeBrood(world.layout, broods, kinds[animals.species[couples.parent[2 * couple]]].genetics);
    couples.brood[2 * couple] = brood;
    broods.columns.day[brood] = world.today.day;
  }
  checkMemory(world, world.slots);
  crew.run(countClutches, count, slicesFor(count, 8));
  world.today.firstBorn = world.slots;
  world.today.born = assignIds(world, count);
  setSlotCount(world, world.slots + world.today.born);
  crew.run(layEggs, count, slicesFor(count, 2));
}
