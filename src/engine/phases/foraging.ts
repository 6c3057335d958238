// Phase 7: in rounds, every forager steps, and then each cell's foragers hunt and graze in random order. A forager's
// step for the next round is drawn after each chunk of cells, while its record is still in the cache.
import { Purpose, Random } from '../math/random.ts';
import { edibleMass } from '../model/fungi.ts';
import { type Crew, END, PIECE, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import type { Kind } from '../state/kinds.ts';
import {
  mealOf,
  prefetch,
  CHUNK,
  roundEatenIn,
  setCell,
  setMeal,
  setRoundsLeft,
  speciesOf,
  voracityOf,
} from '../state/records.ts';
import { LINK_BIOMASS, LINK_FIELDS, linkTallyStart } from '../state/tallies.ts';
import type { World } from '../state/world.ts';
import { hunt } from './hunting.ts';
import { prepareSteps, chooseSteps } from './movement.ts';
import { markFounders } from './seating.ts';

const random = new Random();

/** Runs over sites. Like `forageInCells`, it lists its movers in its own piece, and stores the bounds in `pieces`. */
export function chooseFirstSteps(from: number, to: number, slice: number): void {
  const { sites, residents, pieces } = active.world;
  const { firstSeat } = sites.columns;
  const { order } = residents.columns;
  prepareSteps(0);
  let end = (pieces[PIECE * slice] = pieces[PIECE * slice + END] = firstSeat[from + 1]);
  for (let start = end, last = firstSeat[to + 1]; start < last; start += CHUNK) {
    const stop = Math.min(last, start + CHUNK);
    prefetch(residents.records, order, start, stop);
    pieces[PIECE * slice + END] = end = chooseSteps(0, order, start, stop, end);
  }
}

/** Sorts the movers by the cell that they step to, without touching any empty cell. Returns the number of cells. */
function groupByCell(slices: number): number {
  const { residents, grid, pieces } = active.world;
  const { movers, destinations, foragers, groupCells, groupEnds } = residents.columns;
  const { crowd } = grid;
  let groups = 0;
  for (let slice = 0; slice < slices; slice++) {
    for (let i = pieces[PIECE * slice], end = pieces[PIECE * slice + END]; i < end; i++) {
      const cell = (groupCells[groups] = destinations[i]);
      groups += (crowd[cell]++ - 1) >>> 31;
    }
  }
  for (let group = 0, end = 0; group < groups; group++) {
    const size = crowd[groupCells[group]];
    crowd[groupCells[group]] = end;
    groupEnds[group] = end += size;
  }
  for (let slice = 0; slice < slices; slice++) {
    for (let i = pieces[PIECE * slice], end = pieces[PIECE * slice + END]; i < end; i++)
      foragers[crowd[destinations[i]]++] = movers[i];
  }
  for (let group = 0; group < groups; group++) crowd[groupCells[group]] = 0;
  return groups;
}

const graze = (kind: Kind, seat: number, site: number, tallies: number): void => {
  const { records } = active.world.residents;
  const { links } = active.world.tallies;
  const { grazed } = kind;
  for (let f = 0; f < grazed.length; f++) {
    const { mass, inedibleMass } = grazed[f];
    const edible = edibleMass(mass[site], inedibleMass);
    const wanted = voracityOf(records, seat) - mealOf(records, seat);
    if (edible <= 0 || wanted <= 0) continue;
    const tally = tallies + grazed[f].link * LINK_FIELDS + LINK_BIOMASS;
    if (wanted < edible) {
      links[tally] += wanted;
      mass[site] -= wanted;
      setMeal(records, seat, voracityOf(records, seat));
    } else {
      links[tally] += edible;
      mass[site] = inedibleMass;
      setMeal(records, seat, mealOf(records, seat) + edible);
    }
  }
};

function forageInCell(cell: number, start: number, end: number, tallies: number): void {
  const { kinds, grid, residents, sites, today } = active.world;
  const { records } = residents;
  const { order, foragers } = residents.columns;
  const site = grid.siteOf[cell];
  const isMoist = site > 0 && site <= grid.moistSites;
  const firstSeat = sites.columns.firstSeat[site];
  const residentsHere = sites.columns.firstSeat[site + 1] - firstSeat;
  random.open(cell).shuffle(foragers, start, end);
  // Hunters pick residents at random, so in a crowded cell all their records are fetched first.
  if (residentsHere > 32 && (end - start) * 8 > residentsHere)
    prefetch(records, order, firstSeat, firstSeat + residentsHere);

  for (let i = start; i < end; i++) {
    const seat = foragers[i];
    // An animal that was eaten in an earlier round never took this step. One that is eaten in this round still acts.
    if ((roundEatenIn(records, seat) - 1) >>> 0 < today.round) {
      setRoundsLeft(records, seat, 0);
      continue;
    }
    setCell(records, seat, cell);
    const kind = kinds[speciesOf(records, seat)];
    if (kind.hunts && residentsHere > 0) hunt(kind, seat, firstSeat, residentsHere, tallies, random);
    if (isMoist) graze(kind, seat, site, tallies);
  }
}

/** Runs over the cells that have foragers. */
export function forageInCells(from: number, to: number, slice: number): void {
  const { world } = active;
  const { residents, today, pieces } = world;
  const { foragers, groupCells, groupEnds } = residents.columns;
  const tallies = linkTallyStart(world.tallies, slice);
  random.key(world.seed, today.day, Purpose.Feeding, today.round);
  prepareSteps(today.round + 1);

  let start = from === 0 ? 0 : groupEnds[from - 1];
  let moversEnd = (pieces[PIECE * slice] = pieces[PIECE * slice + END] = start);
  for (let group = from; group < to;) {
    const first = start;
    let next = group + 1;
    while (next < to && groupEnds[next] - first <= CHUNK) next++;
    prefetch(residents.records, foragers, first, groupEnds[next - 1]);
    for (; group < next; start = groupEnds[group++]) forageInCell(groupCells[group], start, groupEnds[group], tallies);
    pieces[PIECE * slice + END] = moversEnd = chooseSteps(today.round + 1, foragers, first, start, moversEnd);
  }
}

export function forage(world: World, crew: Crew): void {
  const { today, residents } = world;
  if (today.living === 0) return;
  if (world.founderLog) markFounders(world, world.founderLog);
  // The slices set the order in which a link's biomass is added up, so a study of 0.1.0 must keep its slices.
  const grain = world.rules.lifespan || world.rules.crowding || world.rules.refuge ? 96 : 512;
  let slices = slicesFor(today.living, 512);
  crew.run(chooseFirstSteps, world.sites.last, slices);
  for (today.round = 0; ; today.round++) {
    const cells = groupByCell(slices);
    if (cells === 0) return;
    slices = slicesFor(residents.columns.groupEnds[cells - 1], grain);
    crew.run(forageInCells, cells, slices);
  }
}
