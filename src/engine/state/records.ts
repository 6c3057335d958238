// All that foraging reads or writes of a resident fits in one record of 32 bytes, half a cache line. Only this file
// knows its layout. V8 inlines the accessors.

/** Four views of the same memory. */
export interface Records {
  floats: Float32Array;
  integers: Int32Array;
  halves: Uint16Array;
  bytes: Uint8Array;
}

// A record starts at `seat * WORDS` in the 32-bit views…
export const WORDS = 8;
const MASS = 0;
const BODY = 1;
const VORACITY = 2;
const SPEED = 3;
const MEAL = 4;
const CELL = 5;
// …at `seat * 32` in the byte view…
const SPECIES = 24;
const HEADING = 25;
const ROUNDS_LEFT = 26;
const WALKED = 27;
const EATEN = 28;
const FLAGS = 29;
const ROAMS = 1;
const HIDDEN = 2;
// …and at `seat * 16` in the 16-bit view.
const ENCOUNTERS = 15;
const MAX_ENCOUNTERS = 65535;

// By shifts, because V8 checks every product and sum for overflow.
const wordAt = (seat: number, field: number): number => (seat << 3) | field;
const halfAt = (seat: number, field: number): number => (seat << 4) | field;
const byteAt = (seat: number, field: number): number => (seat << 5) | field;

// As at dawn.
export const speciesOf = (records: Records, seat: number): number => records.bytes[byteAt(seat, SPECIES)];
export const massOf = (records: Records, seat: number): number => records.floats[wordAt(seat, MASS)];
export const massBitsOf = (records: Records, seat: number): number => records.integers[wordAt(seat, MASS)];
export const bodyOf = (records: Records, seat: number): number => records.floats[wordAt(seat, BODY)];
export const voracityOf = (records: Records, seat: number): number => records.floats[wordAt(seat, VORACITY)];
export const speedOf = (records: Records, seat: number): number => records.floats[wordAt(seat, SPEED)];
export const roams = (records: Records, seat: number): boolean => (records.bytes[byteAt(seat, FLAGS)] & ROAMS) > 0;
export const isHidden = (records: Records, seat: number): boolean => (records.bytes[byteAt(seat, FLAGS)] & HIDDEN) > 0;

// So far today.
export const mealOf = (records: Records, seat: number): number => records.floats[wordAt(seat, MEAL)];
export const cellOf = (records: Records, seat: number): number => records.integers[wordAt(seat, CELL)];
export const headingOf = (records: Records, seat: number): number => records.bytes[byteAt(seat, HEADING)];
export const roundsLeftOf = (records: Records, seat: number): number => records.bytes[byteAt(seat, ROUNDS_LEFT)];
export const cellsWalkedBy = (records: Records, seat: number): number => records.bytes[byteAt(seat, WALKED)];
export const encountersOf = (records: Records, seat: number): number => records.halves[halfAt(seat, ENCOUNTERS)];
/** Counted from 1; 0 if it has not been eaten. */
export const roundEatenIn = (records: Records, seat: number): number => records.bytes[byteAt(seat, EATEN)];

export const setMeal = (records: Records, seat: number, meal: number): void => {
  records.floats[wordAt(seat, MEAL)] = meal;
};
export const setCell = (records: Records, seat: number, cell: number): void => {
  records.integers[wordAt(seat, CELL)] = cell;
};
export const setRoundsLeft = (records: Records, seat: number, rounds: number): void => {
  records.bytes[byteAt(seat, ROUNDS_LEFT)] = rounds;
};
export const setRoundEatenIn = (records: Records, seat: number, round: number): void => {
  records.bytes[byteAt(seat, EATEN)] = round;
};
export const setRoaming = (records: Records, seat: number): void => {
  records.bytes[byteAt(seat, FLAGS)] |= ROAMS;
};
export const setHidden = (records: Records, seat: number, hides: boolean): void => {
  records.bytes[byteAt(seat, FLAGS)] |= +hides * HIDDEN;
};

export const setRates = (records: Records, seat: number, voracity: number, speed: number): void => {
  records.floats[wordAt(seat, VORACITY)] = voracity;
  records.floats[wordAt(seat, SPEED)] = speed;
};

export const setMasses = (records: Records, seat: number, mass: number, body: number): void => {
  records.floats[wordAt(seat, MASS)] = mass;
  records.floats[wordAt(seat, BODY)] = body;
};

/** It has yet to walk, eat or meet anyone. */
export const startDay = (records: Records, seat: number, species: number, heading: number): void => {
  const { bytes } = records;
  records.floats[wordAt(seat, MEAL)] = 0;
  records.halves[halfAt(seat, ENCOUNTERS)] = 0;
  bytes[byteAt(seat, SPECIES)] = species;
  bytes[byteAt(seat, HEADING)] = heading;
  bytes[byteAt(seat, WALKED)] = bytes[byteAt(seat, EATEN)] = bytes[byteAt(seat, FLAGS)] = 0;
};

export const countStep = ({ bytes }: Records, seat: number, heading: number): void => {
  bytes[byteAt(seat, HEADING)] = heading;
  bytes[byteAt(seat, WALKED)]++;
};

export const countEncounter = ({ halves }: Records, seat: number): void => {
  if (halves[halfAt(seat, ENCOUNTERS)] < MAX_ENCOUNTERS) halves[halfAt(seat, ENCOUNTERS)]++;
};

/** Places in `floats`, for the writer of text, which reads a float's bits. */
export const voracityIndex = (seat: number): number => wordAt(seat, VORACITY);
export const speedIndex = (seat: number): number => wordAt(seat, SPEED);

/** How many records to ask for at once: enough to overlap the waits, few enough to stay in the nearest cache. */
export const CHUNK = 128;

/** Keeps the reads below from being optimised away. */
const sink = new Int32Array(1);

/**
 * Brings these seats' records into the cache. In a loop this short the processor waits for many at once, where the
 * long loops that follow would wait for each in turn.
 */
export function prefetch({ bytes }: Records, seats: Int32Array, from: number, to: number): void {
  let mixed = 0;
  for (let i = from; i < to; i++) mixed ^= bytes[byteAt(seats[i], 0)];
  sink[0] = mixed;
}
