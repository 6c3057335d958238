// Phase 3: each cell's residents are put in random order, and each species judges the cell's appeal.
import { Purpose, Random } from './random.ts';
import { BODY, BYTES, MASS, SPECIES, VORACITY, WORDS } from './residents.ts';
import { slicesFor, type Crew } from './slices.ts';
import type { World } from './world.ts';

const random = new Random();

// By species, for the site at hand.
const mass = new Float64Array(256);
const count = new Int32Array(256);
const food = new Float64Array(256);
const threats = new Int32Array(256);

function countResidents({ residents, sites }: World, site: number): void {
  const { floats, bytes } = residents.records;
  const { order } = residents.columns;
  const { firstSeat, topVoracity, topBody } = sites.columns;
  const end = firstSeat[site + 1];
  let voracity = 0;
  let body = 0;
  for (let seat = firstSeat[site]; seat < end; seat++) {
    const species = bytes[seat * BYTES + SPECIES];
    mass[species] += floats[seat * WORDS + MASS];
    count[species]++;
    if (floats[seat * WORDS + VORACITY] > voracity) voracity = floats[seat * WORDS + VORACITY];
    if (floats[seat * WORDS + BODY] > body) body = floats[seat * WORDS + BODY];
    order[seat] = seat;
  }
  topVoracity[site] = voracity;
  topBody[site] = body;
  random.open(site).shuffle(order, firstSeat[site], end);
}

function judgeAppeal({ kinds, fungi, grid, sites }: World, site: number): void {
  const { appeal } = sites.bySpecies;
  for (let species = 0; species < kinds.length; species++) {
    if (count[species] === 0) continue;
    const { otherPredators, otherPrey } = kinds[species];
    const itsMass = mass[species];
    const itsCount = count[species];
    for (let i = 0; i < otherPredators.length; i++) food[otherPredators[i]] += itsMass;
    for (let i = 0; i < otherPrey.length; i++) threats[otherPrey[i]] += itsCount;
    mass[species] = count[species] = 0;
  }
  for (let species = 0; species < kinds.length; species++) {
    const { edibleFungi } = kinds[species];
    let edible = food[species];
    for (let i = 0; i < edibleFungi.length && site <= grid.moistSites; i++) {
      const fungus = fungi[edibleFungi[i]];
      if (fungus.mass[site] > fungus.inedibleMass) edible += fungus.mass[site] - fungus.inedibleMass;
    }
    appeal[site * kinds.length + species] = edible / (1 + threats[species]);
    food[species] = threats[species] = 0;
  }
}

export function surveySites(world: World, from: number, to: number): void {
  random.key(world.seed, world.today.day, Purpose.Survey);
  for (let site = from + 1; site <= to; site++) {
    countResidents(world, site);
    judgeAppeal(world, site);
  }
}

export function survey(world: World, crew: Crew): void {
  if (world.today.living === 0) return;
  const sites = world.sites.last;
  crew.run(surveySites, sites, slicesFor(world.today.living + sites * world.kinds.length, 4096));
}
