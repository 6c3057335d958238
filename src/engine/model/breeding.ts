// When an adult breeds, with whom, and what it can lay.
import type { Reproduction, Species } from '../../params/study.ts';

/** `moltingTank` is n · B. */
export const isReadyToBreed = (tank: number, moltingTank: number, breedingThreshold: number): boolean =>
  tank >= breedingThreshold * moltingTank;

/** What a parent can spend on a batch: its tank, less what it keeps to survive. */
export const eggBudget = (species: Species, tank: number, body: number): number =>
  tank - species.survivalReserve * species.deadlyTank * body;

/** B + ε of an egg, rounded as they are stored. */
export const eggMass = (body: number, energyTank: number): number => body + Math.fround(energyTank * body);

/** What one egg takes from its mother's tank. All beyond its own mass is lost. */
export const costOfEgg = (mass: number, eggCost: number): number => eggCost * mass;

/** A coordinate's 11 bits, moved to every third place. */
const SPREAD = Float64Array.from({ length: 2048 }, (_, coordinate) => {
  let spread = 0;
  for (let bit = 10; bit >= 0; bit--) spread = spread * 8 + ((coordinate >> bit) & 1);
  return spread;
});

/** A cell's place along the Z-order curve, on which mates line up. */
export const zOrder = (x: number, y: number, z: number): number => SPREAD[x] + 2 * SPREAD[y] + 4 * SPREAD[z];

/** The distance that `mateRadius` limits: along the longest axis. */
export const mateDistance = (dx: number, dy: number, dz: number): number =>
  Math.max(Math.abs(dx), Math.abs(dy), Math.abs(dz));

/** `draw` is uniform in [0, 1). */
export const isBornMale = (femaleShare: number, draw: number): boolean => draw >= femaleShare;

/** Of the last male before her in the line and the first after her, by their distances. A tie goes to the one after. */
export function chosenMale(toBefore: number, toAfter: number, mateRadius: number): 'before' | 'after' | 'none' {
  if (Math.min(toBefore, toAfter) > mateRadius) return 'none';
  return toBefore < toAfter ? 'before' : 'after';
}

/** A clone always does, and a haplodiploid female lays sons. */
export const laysUnmated = (reproduction: Reproduction): boolean =>
  reproduction === 'clonal' || reproduction === 'haplodiploid';
