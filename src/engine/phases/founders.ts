// Day 0: the founders, numbered from 1 by species and then instar.
import { Purpose, Random } from '../math/random.ts';
import { founderCounts } from '../model/founders.ts';
import { drawFounder, genomeWords, TRAITS } from '../model/genetics.ts';
import { bodyAtInstar, moltRatio } from '../model/molting.ts';
import { NO_BROOD } from '../state/animals.ts';
import { cellAt, DIRECTIONS } from '../state/grid.ts';
import { setSlotCount } from '../state/memory.ts';
import { openFounder } from '../state/pedigree.ts';
import type { World } from '../state/world.ts';
import { makeEgg } from './birth.ts';

/** The moist cells that hold a fungus on which this species' food chain rests; failing that, all moist cells. */
function homeCells({ kinds, fungi, grid }: World, species: number): Int32Array {
  const chain = new Set([species]);
  for (const member of chain) for (const prey of kinds[member].prey) chain.add(prey);
  const base = [...new Set([...chain].flatMap((member) => kinds[member].fungi))].map((fungus) => fungi[fungus].mass);
  const moist = grid.moistCell.subarray(1);
  const fed = moist.filter((_, i) => base.some((mass) => mass[i + 1] > 0));
  return fed.length > 0 ? fed : moist;
}

export function addFounders(world: World): void {
  const { animals, study, grid } = world;
  const { size } = grid;
  setSlotCount(world, study.founders);
  const placing = new Random().key(world.seed, 0, Purpose.FounderPlace);
  const random = new Random();
  const traits = new Float32Array(TRAITS);
  let slot = 0;

  founderCounts(study.species, study.founders).forEach((counts, species) => {
    const { genetics, lengthExponent } = world.kinds[species];
    const genes = new Int32Array(genomeWords(genetics));
    const home = homeCells(world, species);
    counts.forEach((count, molts) => {
      for (const end = slot + count; slot < end; slot++) {
        const id = slot + 1;
        placing.open(id);
        const cell =
          home.length > 0
            ? home[placing.below(home.length)]
            : cellAt(size, placing.below(size.width), placing.below(size.length), placing.below(size.depth));
        drawFounder(genetics, openFounder(world, random, id), genes, 0, traits);
        makeEgg(slot, species, cell, placing.below(DIRECTIONS), traits);
        animals.brood[slot] = NO_BROOD;
        animals.place[slot] = id;
        animals.instar[slot] = molts + 1;
        animals.body[slot] = bodyAtInstar(
          animals.eggBody[slot],
          moltRatio(animals.growth[slot], lengthExponent),
          molts + 1,
        );
        animals.tank[slot] = animals.energyTank[slot] * animals.body[slot];
      }
    });
  });
  world.today.born = slot;
  world.nextId = slot + 1;
}
