// The step with which each round of foraging begins.
import { DIRECTIONS, type Grid } from './grid.ts';
import { Purpose, Random } from './random.ts';
import {
  BYTES,
  CELL,
  HEADING,
  MEAL,
  prefetch,
  PREFETCH_BATCH,
  ROUNDS_LEFT,
  SPECIES,
  VORACITY,
  WALKED,
  WORDS,
} from './residents.ts';
import type { World } from './world.ts';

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
  let total = 0;
  for (let d = 0; d < DIRECTIONS; d++) wheels[species * WHEEL + d] = total += appeal[neighbourAppeal[d] + species];
}

/** The first direction whose running total exceeds `pick`, by a binary search without branches. */
function spin(wheel: number, pick: number): number {
  let at = wheel;
  at += +(wheels[at + 15] <= pick) << 4;
  at += +(wheels[at + 7] <= pick) << 3;
  at += +(wheels[at + 3] <= pick) << 2;
  at += +(wheels[at + 1] <= pick) << 1;
  at += +(wheels[at] <= pick);
  return at - wheel;
}

function turnFromWall({ inside, offsets }: Grid, seat: number, cell: number, heading: number): number {
  random.open(seat);
  while (!inside[cell + offsets[heading]]) heading = random.below(DIRECTIONS);
  return heading;
}

/** Lists those who go on foraging, each with the cell it steps to. */
export function step(world: World, from: number, to: number, slice: number): void {
  const { grid, kinds, residents } = world;
  const { floats, integers, bytes } = residents.records;
  const { foragers, movers, destinations } = residents.columns;
  const { appeal } = world.sites.bySpecies;
  const { inside, offsets, size } = grid;
  const { day, round } = world.today;

  const roomToMove = size.width * size.length * size.depth > 1;
  random.key(world.seed, day, Purpose.Step, round);
  wheelCell.fill(0, 0, kinds.length);

  let end = from;
  let lookedFrom = 0;
  for (let i = from; i < to; i++) {
    if (round > 0 && i % PREFETCH_BATCH === 0) prefetch(bytes, foragers, i, Math.min(to, i + PREFETCH_BATCH));
    const seat = round === 0 ? i : foragers[i];
    const word = seat * WORDS;
    const byte = seat * BYTES;
    if (bytes[byte + ROUNDS_LEFT] === 0 || (round > 0 && floats[word + MEAL] >= floats[word + VORACITY])) continue;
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
    movers[end] = seat;
    destinations[end++] = cell;
  }
  world.listed[slice] = end - from;
}
