// Adds the founders of day 0, which are numbered from 1 by species and then by instar, and the later arrivals.
import { instarOf, type SoilEvent } from '../../params/study.ts';
import { Purpose, Random } from '../math/random.ts';
import { isBornMale } from '../model/breeding.ts';
import { founderCounts } from '../model/founders.ts';
import { drawFounder, express, MAX_LOCI, MAX_TRAITS } from '../model/genetics.ts';
import { bodyAtInstar, moltRatio } from '../model/molting.ts';
import { ACTIVE, NO_BROOD } from '../state/animals.ts';
import { NO_PARENT, takeBrood } from '../state/broods.ts';
import { environmentOf, openBrood, openDrawnGenome } from '../state/genomes.ts';
import { cellAt, DIRECTIONS } from '../state/grid.ts';
import { islandAt } from '../state/islands.ts';
import { setSlotCount } from '../state/memory.ts';
import type { World } from '../state/world.ts';
import { acclimate, makeEgg, planMolt, setHatchDay } from './birth.ts';

/**
 * Returns the cells that on day 0 held a fungus or food at the base of this species' food chain. If there are none, it
 * returns all moist cells, or else all cells that are not obstacles. An empty list means every cell.
 */
function startingCells({ kinds, fungi, foods, grid, study }: World, species: number): ArrayLike<number> {
  const chain = new Set([species]);
  for (const member of chain) for (const prey of kinds[member].prey) chain.add(prey);
  const base = [...new Set([...chain].flatMap((member) => kinds[member].fungi))].map(
    (fungus) => fungi[fungus].startingMass,
  );
  const hasFood = new Uint8Array(grid.moistSites + 1);
  for (const food of new Set([...chain].flatMap((member) => kinds[member].foods ?? [])))
    for (const site of foods[food].sites) hasFood[site] = 1;
  const moist = grid.moistCell.subarray(1);
  const fed = moist.filter((_, i) => hasFood[i + 1] || base.some((mass) => mass[i + 1] > 0));
  if (fed.length > 0) return fed;
  if (moist.length > 0 || !study.soil.obstacles) return moist;
  return new Int32Array(grid.inside.length).map((_, cell) => cell).filter((cell) => grid.inside[cell]);
}

const placing = new Random();
const random = new Random();
const sums = new Float64Array(2 * MAX_TRAITS);
const traits = new Float32Array(MAX_TRAITS);
const unusedGenes = new Int32Array((MAX_TRAITS * MAX_LOCI) / 2);

/** What the animals of one group of founders or arrivals have in common. */
interface Cohort {
  species: number;
  instar: number;
  femaleShare: number;
  home: ArrayLike<number>;
}

/** The slot has its `brood` and `place` already, and `placing` is open. */
function drawAnimal(world: World, slot: number, { species, instar, femaleShare, home }: Cohort): void {
  const { animals } = world;
  const { size } = world.grid;
  const kind = world.kinds[species];
  const cell =
    home.length > 0
      ? home[placing.below(home.length)]
      : cellAt(size, placing.below(size.width), placing.below(size.length), placing.below(size.depth));
  const heading = placing.below(DIRECTIONS);
  const isMale = kind.hasSexes && isBornMale(femaleShare, placing.uniform());
  const { genetics } = kind;
  const brood = animals.brood[slot];
  const place = animals.place[slot];
  openDrawnGenome(world, random, brood, place);
  drawFounder(genetics, random, unusedGenes, 0, sums, isMale && kind.reproduction === 'haplodiploid');
  express(genetics, sums, environmentOf(world, genetics, brood, place, genetics.traits), genetics.traits, traits);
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

function awaken({ animals, kinds }: World, slot: number): void {
  animals.state[slot] = ACTIVE;
  setHatchDay(slot, 0);
  // Day 0 is not lived, and so does not count towards a founder's first instar.
  animals.instarAfterDay[slot] = Math.max(0, animals.instarAfterDay[slot]);
  acclimate(slot);
  planMolt(kinds[animals.species[slot]], slot);
}

/** Without a `founderStage`, founders wait as eggs do before they wake, whatever their instar. */
export function addFounders(world: World): void {
  const { animals, study } = world;
  setSlotCount(world, study.founders);
  placing.key(world.seed, 0, Purpose.FounderPlace);
  let slot = 0;
  founderCounts(study.species, study.founders).forEach((counts, species) => {
    const home = startingCells(world, species);
    const { femaleShare, founderStage } = world.kinds[species];
    counts.forEach((count, molts) => {
      const cohort = { species, instar: molts + 1, femaleShare, home };
      for (const end = slot + count; slot < end; slot++) {
        animals.brood[slot] = NO_BROOD;
        placing.open((animals.place[slot] = slot + 1));
        drawAnimal(world, slot, cohort);
        if (founderStage) awaken(world, slot);
      }
    });
  });
  world.today.born = slot;
  world.nextId = slot + 1;
}

/** Introduced animals are awake when they arrive. */
export function introduce(world: World, event: SoilEvent & { type: 'introduce' }): void {
  const { species, count, stage = 'adult' } = event;
  if (count === 0) return;
  const { animals, broods, slots: first } = world;
  const kind = world.kinds[species];
  setSlotCount(world, first + count);
  const brood = takeBrood(world.layout, broods, kind.genetics);
  broods.columns.day[brood] = world.today.day;
  broods.columns.members[brood] = count;
  broods.parents.id.fill(NO_PARENT, 2 * brood, 2 * brood + 2);
  broods.parents.generation.fill(0, 2 * brood, 2 * brood + 2);
  broods.parents.firstEggId[2 * brood] = world.nextId;
  world.nextId += count;

  const cohort = {
    species,
    instar: instarOf(stage, kind),
    femaleShare: event.femaleShare ?? kind.femaleShare,
    home: startingCells(world, species),
  };
  for (let slot = first; slot < first + count; slot++) {
    animals.brood[slot] = brood;
    openBrood(world, placing, Purpose.FounderPlace, brood).fork((animals.place[slot] = 2 * (slot - first)));
    drawAnimal(world, slot, cohort);
    awaken(world, slot);
  }
}
