// The step with which each round of foraging begins.
import { active } from './active.ts';
import { DIRECTIONS, type Grid } from './grid.ts';
import { Purpose, Random } from './random.ts';
import { BYTES, CELL, HEADING, MEAL, ROUNDS_LEFT, SPECIES, VORACITY, WALKED, WORDS } from './residents.ts';

const NO_APPEAL = 1e-30;
const WHEEL = 32;

const random = new Random();

// Foragers come grouped by cell, so a cell's neighbours are looked up once, and its roulette wheel built once a species.
const neighbourAppeal = new Int32Array(DIRECTIONS);
const wheels = new Float64Array(256 * WHEEL).fill(Infinity);
const wheelCell = new Int32Array(256);

function lookAround({ siteOf, offsets }: Grid, cell: number, speciesCount: number): void {
  for (let d = 0; d < DIRECTIONS; d++) neighbourAppeal[d] = siteOf[cell + offsets[d]] * speciesCount;
}

function buildWheel(appeal: Float32Array, species: number): void {
  for (let d = 0, at = species * WHEEL, total = 0; d < DIRECTIONS; d += 2, at += 2) {
    const first = total + appeal[neighbourAppeal[d] + species];
    wheels[at] = first;
    wheels[at + 1] = total = first + appeal[neighbourAppeal[d + 1] + species];
  }
}

/** The first direction whose running total exceeds `pick`: which five, and then which of them, without a branch. */
function spin(wheel: number, pick: number): number {
  const fives =
    +(wheels[wheel + 4] <= pick) +
    +(wheels[wheel + 9] <= pick) +
    +(wheels[wheel + 14] <= pick) +
    +(wheels[wheel + 19] <= pick) +
    +(wheels[wheel + 24] <= pick);
  const at = wheel + 5 * fives;
  return (
    5 * fives +
    +(wheels[at] <= pick) +
    +(wheels[at + 1] <= pick) +
    +(wheels[at + 2] <= pick) +
    +(wheels[at + 3] <= pick)
  );
}

function turnFromWall({ inside, offsets }: Grid, seat: number, cell: number, heading: number): number {
  random.open(seat);
  while (!inside[cell + offsets[heading]]) heading = random.below(DIRECTIONS);
  return heading;
}

/** Lists in `movers` those who have rounds left and have not eaten their fill. It has no branch to guess wrong. */
function listForagers(from: number, to: number): number {
  const { residents, today } = active.world;
  const { floats, bytes } = residents.records;
  const { foragers, movers } = residents.columns;
  let end = from;
  if (today.round === 0) {
    for (let seat = from; seat < to; seat++) {
      movers[end] = seat;
      end += +(bytes[seat * BYTES + ROUNDS_LEFT] > 0);
    }
    return end;
  }
  for (let i = from; i < to; i++) {
    const seat = (movers[end] = foragers[i]);
    end += +(bytes[seat * BYTES + ROUNDS_LEFT] > 0) & +(floats[seat * WORDS + MEAL] < floats[seat * WORDS + VORACITY]);
  }
  return end;
}

/** Lists those who go on foraging, each with the cell it steps to. */
export function step(from: number, to: number, slice: number): void {
  const { world } = active;
  const { grid, kinds, residents } = world;
  const { integers, bytes } = residents.records;
  const { movers, destinations } = residents.columns;
  const { appeal } = world.sites.bySpecies;
  const { inside, offsets, size } = grid;
  const { day, round } = world.today;
  const roomToMove = size.width * size.length * size.depth > 1;
  random.key(world.seed, day, Purpose.Step, round);
  wheelCell.fill(0, 0, kinds.length);

  const end = listForagers(from, to);
  world.listed[slice] = end - from;
  let lookedFrom = 0;
  for (let i = from; i < end; i++) {
    const seat = movers[i];
    const word = seat * WORDS;
    const byte = seat * BYTES;
    bytes[byte + ROUNDS_LEFT]--;
    const species = bytes[byte + SPECIES];
    let cell = integers[word + CELL];

    if (roomToMove && (round === 0 || !kinds[species].sitsAndWaits)) {
      if (wheelCell[species] !== cell) {
        if (lookedFrom !== cell) lookAround(grid, (lookedFrom = cell), kinds.length);
        buildWheel(appeal, species);
        wheelCell[species] = cell;
      }
      const total = wheels[species * WHEEL + DIRECTIONS - 1];
      let heading = bytes[byte + HEADING];
      if (total > NO_APPEAL) heading = spin(species * WHEEL, random.once(seat) * total);
      else if (!inside[cell + offsets[heading]]) heading = turnFromWall(grid, seat, cell, heading);
      integers[word + CELL] = cell += offsets[heading];
      bytes[byte + HEADING] = heading;
      bytes[byte + WALKED]++;
    }
    destinations[i] = cell;
  }
}
