// Phase 6: ready adults pair off, and both partners lay. Clutches are counted first, so that ids and slots can be
// dealt in a fixed order before any thread makes an egg.
import { choose, Random } from '../math/random.ts';
import { eggBudget, eggMass } from '../model/breeding.ts';
import { genomeWords, TRAITS } from '../model/genetics.ts';
import { inherit, sumGametes } from '../model/meiosis.ts';
import { type Crew, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { ACTIVE, NATURAL_DEATH } from '../state/animals.ts';
import { freeBrood, takeBrood } from '../state/broods.ts';
import { OutOfRoom } from '../state/columns.ts';
import { DIRECTIONS } from '../state/grid.ts';
import { checkMemory, setSlotCount } from '../state/memory.ts';
import { generationOf, idOf, openMeiosis, prefetchGenomes, rebuildGenome } from '../state/pedigree.ts';
import type { World } from '../state/world.ts';
import { makeEgg, TRAITS_OF_EGG_MASS } from './birth.ts';
import { pairOff } from './pairing.ts';

const random = new Random();
const traits = new Float32Array(TRAITS);

export function countClutches(from: number, to: number): void {
  const { world } = active;
  const { animals, broods, couples } = world;
  // Counting stops once the eggs could not fit anyway: a clutch can be astronomically large.
  let room = world.maxSlots + 1;
  for (let couple = from; couple < to; couple++) {
    const brood = couples.brood[2 * couple];
    const kind = world.kinds[animals.species[couples.parent[2 * couple]]];
    const genes = broods.pages[broods.columns.page[brood]];
    const start = broods.columns.offset[brood];
    prefetchGenomes(world, brood, kind.genetics);
    for (let side = 0; side < 2; side++) {
      const parent = couples.parent[2 * couple + side];
      rebuildGenome(world, parent, genes, start + side * genomeWords(kind.genetics));
      broods.parents.id[2 * brood + side] = idOf(world, parent);
      broods.parents.generation[2 * brood + side] = generationOf(world, parent);
    }
    sumGametes(kind.genetics, genes, start, TRAITS_OF_EGG_MASS);
    openMeiosis(world, random, brood);

    for (let side = 0; side < 2; side++) {
      const parent = couples.parent[2 * couple + side];
      const budget = eggBudget(kind, animals.tank[parent], animals.body[parent]);
      let spent = 0;
      let eggs = 0;
      for (; eggs < room; eggs++) {
        inherit(kind.genetics, random, 2 * eggs + side, TRAITS_OF_EGG_MASS, traits);
        const cost = eggMass(traits[3], traits[0]);
        if (spent + cost > budget) break;
        spent += cost;
      }
      room -= eggs;
      couples.eggs[2 * couple + side] = eggs;
      animals.tank[parent] -= spent;
    }
  }
}

export function layEggs(from: number, to: number): void {
  const { world } = active;
  const { animals, broods, couples } = world;

  for (let couple = from; couple < to; couple++) {
    const brood = couples.brood[2 * couple];
    const species = animals.species[couples.parent[2 * couple]];
    const { genetics, maxBatches } = world.kinds[species];
    prefetchGenomes(world, brood, genetics);
    sumGametes(genetics, broods.pages[broods.columns.page[brood]], broods.columns.offset[brood], TRAITS);
    openMeiosis(world, random, brood);

    for (let side = 0; side < 2; side++) {
      const parent = couples.parent[2 * couple + side];
      const eggs = couples.eggs[2 * couple + side];
      const first = couples.firstSlot[2 * couple + side];
      for (let egg = 0; egg < eggs; egg++) {
        const slot = first + egg;
        const place = 2 * egg + side;
        inherit(genetics, random, place, TRAITS, traits);
        // Crossovers use the stream from 0 upwards, so headings take it downwards.
        makeEgg(slot, species, animals.cell[parent], choose(random.bitsAt(-1 - place), DIRECTIONS), traits);
        animals.brood[slot] = brood;
        animals.place[slot] = place;
      }
      animals.fecundity[parent] += eggs;
      if (animals.batches[parent] === 0) animals.firstBatchDay[parent] = world.today.day;
      animals.state[parent] = ++animals.batches[parent] >= maxBatches ? NATURAL_DEATH : ACTIVE;
    }
  }
}

/** Deals ids and slots to the counted eggs, and returns their number. */
function dealIds(world: World, count: number): number {
  const { couples, broods, animals, kinds } = world;
  let eggs = 0;
  for (let couple = 0; couple < count; couple++) {
    const brood = couples.brood[2 * couple];
    for (let side = 0; side < 2; side++) {
      couples.firstSlot[2 * couple + side] = world.slots + eggs;
      broods.parents.firstEggId[2 * brood + side] = world.nextId + eggs;
      eggs += couples.eggs[2 * couple + side];
    }
    broods.columns.members[brood] = couples.eggs[2 * couple] + couples.eggs[2 * couple + 1];
    if (broods.columns.members[brood] === 0)
      freeBrood(broods, brood, kinds[animals.species[couples.parent[2 * couple]]].loci);
  }
  if (eggs > world.maxSlots) throw new OutOfRoom('the eggs of one day');
  world.nextId += eggs;
  return eggs;
}

export function breed(world: World, crew: Crew): void {
  const count = pairOff(world);
  const { couples, broods, animals, kinds } = world;
  for (let couple = 0; couple < count; couple++) {
    const brood = takeBrood(world.layout, broods, kinds[animals.species[couples.parent[2 * couple]]].genetics);
    couples.brood[2 * couple] = brood;
    broods.columns.day[brood] = world.today.day;
  }
  checkMemory(world, world.slots);
  crew.run(countClutches, count, slicesFor(count, 8));
  world.today.firstBorn = world.slots;
  world.today.born = dealIds(world, count);
  setSlotCount(world, world.slots + world.today.born);
  crew.run(layEggs, count, slicesFor(count, 2));
}
