// Each round of foraging begins with a step to a neighbouring cell.
import { Purpose, Random } from '../math/random.ts';
import { keepsHeading, staysPut } from '../model/movement.ts';
import { active } from '../state/active.ts';
import { DIRECTIONS } from '../state/grid.ts';
import {
  cellOf,
  countStep,
  headingOf,
  mealOf,
  roams,
  roundsLeftOf,
  setRoundsLeft,
  speciesOf,
  voracityOf,
} from '../state/records.ts';
import { forgetWheels, readyWheel, spin } from './wheel.ts';

const WALLED_IN = -1;

const random = new Random();

function turnFromWall(seat: number, cell: number, heading: number): number {
  const { inside, offsets } = active.world.grid;
  let open = 0;
  while (open < DIRECTIONS && !inside[cell + offsets[open]]) open++;
  if (open === DIRECTIONS) return WALLED_IN;
  random.open(seat);
  while (!inside[cell + offsets[heading]]) heading = random.below(DIRECTIONS);
  return heading;
}

/** Call this before a slice's first `chooseSteps`. */
export function prepareSteps(round: number): void {
  const { seed, today } = active.world;
  random.key(seed, today.day, Purpose.Step, round);
  forgetWheels();
}

/**
 * Finds the animals in these seats that will forage in `round`. It adds them to the movers from `end` on, each with the
 * cell that it steps to, and returns the new end.
 */
export function chooseSteps(round: number, seats: Int32Array, from: number, to: number, end: number): number {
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

  for (let i = start; i < end; i++) {
    const seat = movers[i];
    const cell = cellOf(records, seat);
    const species = speciesOf(records, seat);
    setRoundsLeft(records, seat, roundsLeftOf(records, seat) - 1);
    if (staysPut(kinds[species].sitsAndWaits, round)) {
      destinations[i] = cell;
      continue;
    }
    const guild = guilds.bySpecies[species];
    const total = readyWheel(guild, cell);
    let heading = headingOf(records, seat);
    if (!keepsHeading(total, rules.dispersal && roams(records, seat))) heading = spin(guild, random.once(seat) * total);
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
