// The animals, as columns indexed by slot. Slots are in order of id; compaction.ts closes the gaps.
import { growableColumn } from './columns.ts';
import type { Rules } from './rules.ts';

// The manual's states, and the mark of a slot that holds nobody.
export const EGG = 0;
export const ACTIVE = 1;
export const STARVED = 2;
export const PREDATED = 3;
export const REPRODUCING = 4;
export const BACKGROUND_DEATH = 5;
export const NATURAL_DEATH = 6;
export const VACANT = 7;
export const STATES = 7;
/** Only from a death at dawn until waking, when it becomes BACKGROUND_DEATH. Yesterday's dead have not been cleared yet. */
export const DYING = 8;

// Sets of states as bits. `(SET >> state) & 1` tests one without a branch.
export const LIVING = (1 << ACTIVE) | (1 << REPRODUCING);
export const PRESENT = LIVING | (1 << EGG);
export const DEAD = (1 << STARVED) | (1 << PREDATED) | (1 << BACKGROUND_DEATH) | (1 << NATURAL_DEATH);

/** The `brood` of a founder. */
export const NO_BROOD = -1;

/** The `hatchDay` of an egg that is not developing: it is dormant, or dead. */
export const STALLED = 2 ** 30;

/** The `development` of an egg whose temperature has not changed since it was laid. */
export const STEADY = -1;

export interface Animals {
  species: Uint8Array;
  state: Uint8Array;
  instar: Uint8Array;
  /** The last of the 26 directions taken. */
  heading: Uint8Array;
  digestionDays: Uint8Array;
  batches: Uint8Array;
  /** With predators, on its latest day. */
  encounters: Uint32Array;
  cell: Int32Array;
  /** B and ε, in mg. */
  body: Float32Array;
  tank: Float32Array;
  /** An egg's is the day on which it would hatch at today's pace. */
  hatchDay: Int32Array;
  /** The last day before this instar. */
  instarAfterDay: Int32Array;
  /** 0 in the first instar it lives. */
  daysInLastInstar: Int32Array;
  /** 0 until it has bred. */
  firstBatchDay: Int32Array;
  fecundity: Uint32Array;
  lifetimeEncounters: Uint32Array;
  /** Its id, parents and genome all follow from these two; see broods.ts. */
  brood: Int32Array;
  place: Int32Array;

  // The inherited traits.
  energyTank: Float32Array;
  growth: Float32Array;
  pheno: Float32Array;
  eggBody: Float32Array;
  assimilation: Float32Array;
  voracityExponent: Float32Array;
  speedExponent: Float32Array;
  searchExponent: Float32Array;
  metabolicExponent: Float32Array;
  voracityQ10: Float32Array;
  speedQ10: Float32Array;
  searchQ10: Float32Array;
  activationEnergy: Float32Array;

  /** n. It also fixes the next molt's factor on the body, where that depends on temperature. */
  moltTank: Float32Array;
  // What the traits make of the temperature.
  voracityFactor: Float32Array;
  speedFactor: Float32Array;
  searchFactor: Float32Array;
  metabolicFactor: Float32Array;

  // Only in a study whose rules need them.
  /** An egg's, from 0 to 1. */
  development?: Float32Array;
  /** In days at 15 °C. */
  age?: Float32Array;
  isMale?: Uint8Array;
  /** 1 for an egg that stabilising selection will kill when it is due. This is drawn when the egg is laid. */
  failsToHatch?: Uint8Array;
  /** The trait δ, which is 0 in a species that lacks it. */
  thermalShift?: Float32Array;
  /** p in its dawn cell. Without δ, all of a species in one cell have the same, and the weather's table has it. */
  pace?: Float32Array;
  /** Where there are islands: the one on which it last ended a day, or else its mother did. 0 for none. */
  island?: Uint8Array;
}

/** The column of each trait, in chromosome order. */
export const TRAIT_COLUMNS = [
  'energyTank',
  'growth',
  'pheno',
  'eggBody',
  'assimilation',
  'voracityExponent',
  'speedExponent',
  'searchExponent',
  'metabolicExponent',
  'voracityQ10',
  'speedQ10',
  'searchQ10',
  'activationEnergy',
  'thermalShift',
] as const;

/** For a trait that some species of the study has. */
export const traitColumn = (animals: Animals, trait: number): Float32Array => animals[TRAIT_COLUMNS[trait]]!;

export function createAnimals(maxSlots: number, rules: Rules, hasIslands: boolean): Animals {
  const bytes = (): Uint8Array => growableColumn(Uint8Array, maxSlots);
  const integers = (): Int32Array => growableColumn(Int32Array, maxSlots);
  const counts = (): Uint32Array => growableColumn(Uint32Array, maxSlots);
  const floats = (): Float32Array => growableColumn(Float32Array, maxSlots);
  return {
    species: bytes(),
    state: bytes(),
    instar: bytes(),
    heading: bytes(),
    digestionDays: bytes(),
    batches: bytes(),
    encounters: counts(),
    cell: integers(),
    body: floats(),
    tank: floats(),
    hatchDay: integers(),
    instarAfterDay: integers(),
    daysInLastInstar: integers(),
    firstBatchDay: integers(),
    fecundity: counts(),
    lifetimeEncounters: counts(),
    brood: integers(),
    place: integers(),
    energyTank: floats(),
    growth: floats(),
    pheno: floats(),
    eggBody: floats(),
    assimilation: floats(),
    voracityExponent: floats(),
    speedExponent: floats(),
    searchExponent: floats(),
    metabolicExponent: floats(),
    voracityQ10: floats(),
    speedQ10: floats(),
    searchQ10: floats(),
    activationEnergy: floats(),
    moltTank: floats(),
    voracityFactor: floats(),
    speedFactor: floats(),
    searchFactor: floats(),
    metabolicFactor: floats(),
    ...(rules.varyingTemperature && { development: floats() }),
    ...(rules.lifespan && { age: floats() }),
    ...(rules.sexes && { isMale: bytes() }),
    ...(rules.stabilisingSelection && { failsToHatch: bytes() }),
    ...(rules.thermalShift && { thermalShift: floats(), pace: floats() }),
    ...(hasIslands && { island: bytes() }),
  };
}
