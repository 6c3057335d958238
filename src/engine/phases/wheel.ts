// A forager picks a neighbouring cell in proportion to its appeal, as on a roulette wheel.
import { active } from '../state/active.ts';
import { DIRECTIONS } from '../state/grid.ts';

const WHEEL = 32;

// A cell's wheel is built once for all the animals of a guild that leave it together.
const wheels = new Float64Array(256 * WHEEL).fill(Infinity);
const wheelCell = new Int32Array(256);

export const forgetWheels = (): unknown => wheelCell.fill(0, 0, active.world.guilds.count);

const appealOf = (cell: number, guild: number): number => {
  const { grid, guilds, sites } = active.world;
  return sites.byGuild.appeal[(Math.imul(grid.siteOf[cell | 0], guilds.count) + guild) | 0];
};

/** Adds three neighbours that lie side by side, from `direction` on, and returns the new total. */
const addRow = (guild: number, cell: number, direction: number, total: number): number => {
  const first = (cell + active.world.grid.offsets[direction]) | 0;
  const at = (guild << 5) | direction;
  wheels[at] = total += appealOf(first, guild);
  wheels[(at + 1) | 0] = total += appealOf(first + 1, guild);
  return (wheels[(at + 2) | 0] = total + appealOf(first + 2, guild));
};

/** Four rows come before the cell's own row, which has only two neighbours, and four rows come after it. */
const buildWheel = (guild: number, cell: number): void => {
  let total = 0;
  for (let direction = 0; direction < 12; direction += 3) total = addRow(guild, cell, direction, total);
  wheels[(guild << 5) | 12] = total += appealOf(cell - 1, guild);
  wheels[(guild << 5) | 13] = total += appealOf(cell + 1, guild);
  for (let direction = 14; direction < DIRECTIONS; direction += 3) total = addRow(guild, cell, direction, total);
};

/** Returns the appeal of all the neighbours together. */
export const readyWheel = (guild: number, cell: number): number => {
  if (wheelCell[guild] !== cell) buildWheel(guild, cell);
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
