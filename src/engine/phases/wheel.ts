// A forager picks a neighbouring cell in proportion to its appeal, as on a roulette wheel.
import { active } from '../state/active.ts';
import { DIRECTIONS } from '../state/grid.ts';

const WHEEL = 32;

// A cell's neighbours are looked up once for all who leave it, and its roulette wheel is built once for each guild.
const neighbourAppeal = new Int32Array(DIRECTIONS);
const wheels = new Float64Array(256 * WHEEL).fill(Infinity);
const wheelCell = new Int32Array(256);

export const forgetWheels = (): unknown => wheelCell.fill(0, 0, active.world.guilds.count);

export const lookAround = (cell: number): void => {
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

/** Call after `lookAround`. Returns the appeal of all the neighbours together. */
export const readyWheel = (guild: number, cell: number): number => {
  if (wheelCell[guild] !== cell) buildWheel(guild);
  wheelCell[guild] = cell;
  return wheels[(guild << 5) | (DIRECTIONS - 1)];
};

/** The first direction whose running total exceeds `pick`, by a binary search without branches. */
export const spin = (guild: number, pick: number): number => {
  let at = guild << 5;
  at |= +(wheels[at | 15] <= pick) << 4;
  at |= +(wheels[at | 7] <= pick) << 3;
  at |= +(wheels[at | 3] <= pick) << 2;
  at |= +(wheels[at | 1] <= pick) << 1;
  return (at | +(wheels[at] <= pick)) & (WHEEL - 1);
};
