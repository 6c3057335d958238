// The step with which each round of foraging begins.
import { Purpose, Random } from '../math/random.ts';
import { keepsHeading, staysPut } from '../model/movement.ts';
import { active } from '../state/active.ts';
import { DIRECTIONS } from '../state/grid.ts';
import {
  countStep,
  headingOf,
  mealOf,
  roams,
  roundsLeftOf,
  setRoundsLeft,
  speciesOf,
  voracityOf,
} from '../state/records.ts';

const WALLED_IN = -1;
const WHEEL = 32;

const random = new Random();

// A cell's neighbours are looked up once for all who leave it, and its roulette wheel is built once for each guild.
const neighbourAppeal = new Int32Array(DIRECTIONS);
const wheels = new Float64Array(256 * WHEEL).fill(Infinity);
const wheelCell = new Int32Array(256);

const lookAround = (cell: number): void => {
  const { grid, guilds } = active.world;
  for (let d = 0; d < DIRECTIONS; d++)
    neighbourAppeal[d] = Math.imul(grid.siteOf[(cell + grid.offsets[d]) | 0], guilds.count);
};

const buildWheel = (guild: number): void => {
  const { appeal } = active.world.sites.byGuild;
  for (let d = 0, total = 0; d < DIRECTIONS; d += 2) {
    const at = (guild << 5) | d;
    const first = total + appeal[(neighbourAppeal[d] + guild) | 0];
    wheels[at] = first;
    wheels[at | 1] = total = first + appeal[(neighbourAppeal[d | 1] + guild) | 0];
  }
};

/** The first direction whose running total exceeds `pick`, by a binary search without branches. */
const spin = (wheel: number, pick: number): number => {
  let at = wheel;
  at |= +(wheels[at | 15] <= pick) << 4;
  at |= +(wheels[at | 7] <= pick) << 3;
  at |= +(wheels[at | 3] <= pick) << 2;
  at |= +(wheels[at | 1] <= pick) << 1;
  return (at | +(wheels[at] <= pick)) & (WHEEL - 1);
};

function turnFromWall(seat: number, cell: number, heading: number): number {
  const { inside, offsets } = active.world.grid;
  let open = 0;
  while (open < DIRECTIONS && !inside[cell + offsets[open]]) open++;
  if (open === DIRECTIONS) return WALLED_IN;
  random.open(seat);
  while (!inside[cell + offsets[heading]]) heading = random.below(DIRECTIONS);
  return heading;
}

/** Call before a slice's first `stepOut`. */
export function prepareSteps(round: number): void {
  const { seed, today, guilds } = active.world;
  random.key(seed, today.day, Purpose.Step, round);
  wheelCell.fill(0, 0, guilds.count);
}

/**
 * Of these seats in one cell, those who will forage in `round` are added to the movers from `end` on, each with the
 * cell it steps to. Returns the new end.
 */
export function stepOut(round: number, cell: number, seats: Int32Array, from: number, to: number, end: number): number {
  const { grid, kinds, guilds, residents, rules } = active.world;
  const { records } = residents;
  const { movers, destinations } = residents.columns;
  const { inside, offsets } = grid;
  const isFirst = +(round === 0);
  const start = end;
  for (let i = from; i < to; i++) {
    const seat = (movers[end] = seats[i]);
    const isHungry = +(mealOf(records, seat) < voracityOf(records, seat));
    end += +(roundsLeftOf(records, seat) > 0) & (isHungry | isFirst);
  }
  if (end > start) lookAround(cell);

  for (let i = start; i < end; i++) {
    const seat = movers[i];
    const species = speciesOf(records, seat);
    setRoundsLeft(records, seat, roundsLeftOf(records, seat) - 1);
    if (staysPut(kinds[species].sitsAndWaits, round)) {
      destinations[i] = cell;
      continue;
    }
    const guild = guilds.bySpecies[species];
    if (wheelCell[guild] !== cell) buildWheel(guild);
    wheelCell[guild] = cell;
    const total = wheels[guild * WHEEL + DIRECTIONS - 1];
    let heading = headingOf(records, seat);
    if (!keepsHeading(total, rules.dispersal && roams(records, seat)))
      heading = spin(guild * WHEEL, random.once(seat) * total);
    else if (!inside[cell + offsets[heading]]) heading = turnFromWall(seat, cell, heading);
    if (heading === WALLED_IN) {
      destinations[i] = cell;
      continue;
    }
    destinations[i] = cell + offsets[heading];
    countStep(records, seat, heading);
  }
  return end;
}
