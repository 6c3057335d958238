// Those who were not laid here: the founders of day 0, numbered from 1 by species and then instar, and later arrivals.
import { Purpose, Random } from '../math/random.ts';
import { isBornMale } from '../model/breeding.ts';
import { founderCounts } from '../model/founders.ts';
import { drawFounder, MAX_LOCI, TRAITS } from '../model/genetics.ts';
import { bodyAtInstar, moltRatio } from '../model/molting.ts';
import { ACTIVE, NO_BROOD } from '../state/animals.ts';
import { NO_PARENT, takeBrood } from '../state/broods.ts';
import { openBrood, openDrawnGenome } from '../state/genomes.ts';
import { cellAt, DIRECTIONS } from '../state/grid.ts';
import { islandAt } from '../state/islands.ts';
import { setSlotCount } from '../state/memory.ts';
import type { World } from '../state/world.ts';
import { makeEgg, setHatchDay } from './birth.ts';

/**
 * The moist cells that on day 0 held a fungus on which this species' food chain rests; failing that, all moist cells;
 * failing that, all that are not obstacles. Empty where that is every cell.
 */
function homeCells({ kinds, fungi, grid, study }: World, species: number): ArrayLike<number> {
  const chain = new Set([species]);
  for (const member of chain) for (const prey of kinds[member].prey) chain.add(prey);
  const base = [...new Set([...chain].flatMap((member) => kinds[member].fungi))].map(
    (fungus) => fungi[fungus].startingMass,
  );
  const moist = grid.moistCell.subarray(1);
  const fed = moist.filter((_, i) => base.some((mass) => mass[i + 1] > 0));
  if (fed.length > 0) return fed;
  if (moist.length > 0 || !study.soil.obstacles) return moist;
  return new Int32Array(grid.inside.length).map((_, cell) => cell).filter((cell) => grid.inside[cell]);
}

const placing = new Random();
const random = new Random();
const traits = new Float32Array(TRAITS);
const unusedGenes = new Int32Array((TRAITS * MAX_LOCI) / 2);

/** The slot has its `brood` and `place` already, and `placing` is open. */
function drawAnimal(world: World, slot: number, species: number, instar: number, home: ArrayLike<number>): void {
  const { animals } = world;
  const { size } = world.grid;
  const kind = world.kinds[species];
  const cell =
    home.length > 0
      ? home[placing.below(home.length)]
      : cellAt(size, placing.below(size.width), placing.below(size.length), placing.below(size.depth));
  const heading = placing.below(DIRECTIONS);
  const isMale = kind.hasSexes && isBornMale(kind.femaleShare, placing.uniform());
  openDrawnGenome(world, random, animals.brood[slot], animals.place[slot]);
  drawFounder(kind.genetics, random, unusedGenes, 0, traits, isMale && kind.reproduction === 'haplodiploid');
  makeEgg(slot, species, cell, heading, traits);
  if (animals.isMale) animals.isMale[slot] = Number(isMale);
  if (animals.island) animals.island[slot] = islandAt(world.islands, world.grid, cell);
  animals.instar[slot] = instar;
  animals.body[slot] = bodyAtInstar(
    animals.eggBody[slot],
    moltRatio(animals.growth[slot], kind.lengthExponent),
    instar,
  );
  animals.tank[slot] = animals.energyTank[slot] * animals.body[slot];
}

/** Whatever their instar, they wait as eggs do before they wake. */
export function addFounders(world: World): void {
  const { animals, study } = world;
  setSlotCount(world, study.founders);
  placing.key(world.seed, 0, Purpose.FounderPlace);
  let slot = 0;
  founderCounts(study.species, study.founders).forEach((counts, species) => {
    const home = homeCells(world, species);
    counts.forEach((count, molts) => {
      for (const end = slot + count; slot < end; slot++) {
        animals.brood[slot] = NO_BROOD;
        placing.open((animals.place[slot] = slot + 1));
        drawAnimal(world, slot, species, molts + 1, home);
      }
    });
  });
  world.today.born = slot;
  world.nextId = slot + 1;
}

/** Adults, who arrive awake. */
export function introduce(world: World, species: number, count: number): void {
  if (count === 0) return;
  const { animals, broods, slots: first } = world;
  const { genetics, instars } = world.kinds[species];
  setSlotCount(world, first + count);
  const brood = takeBrood(world.layout, broods, genetics);
  broods.columns.day[brood] = world.today.day;
  broods.columns.members[brood] = count;
  broods.parents.id.fill(NO_PARENT, 2 * brood, 2 * brood + 2);
  broods.parents.generation.fill(0, 2 * brood, 2 * brood + 2);
  broods.parents.firstEggId[2 * brood] = world.nextId;
  world.nextId += count;

  const home = homeCells(world, species);
  for (let slot = first; slot < first + count; slot++) {
    animals.brood[slot] = brood;
    openBrood(world, placing, Purpose.FounderPlace, brood).fork((animals.place[slot] = 2 * (slot - first)));
    drawAnimal(world, slot, species, instars, home);
    animals.state[slot] = ACTIVE;
    setHatchDay(slot, 0);
  }
}
