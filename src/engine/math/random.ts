// Counter-based randomness: a draw is a hash of the seed, the day, its purpose, an owner and a counter.
// An owner is a cell, a brood, or an animal's place in one of the day's lists, all of which are dealt in a fixed order.
// Nothing carries over from one stream to the next, so threads and resuming cannot change a result.

export const Purpose = {
  /** No rule of the model: the draws with which a study is fitted to counts. */
  Fitting: 255,
  Patches: 1,
  Alleles: 2,
  FounderGenome: 3,
  FounderPlace: 4,
  Waking: 5,
  Survey: 6,
  Step: 7,
  Feeding: 8,
  Evening: 9,
  Pairing: 10,
  Meiosis: 11,
  Removal: 12,
  Roaming: 13,
  Hiding: 14,
  Hazard: 15,
  Sex: 16,
  Mutation: 17,
  DrawnGenome: 18,
  Environment: 19,
  EggDrying: 20,
  Hatching: 21,
} as const;
export type Purpose = (typeof Purpose)[keyof typeof Purpose];

const GOLDEN = 0x9e3779b9 | 0;

/** A keyed permutation of the 32-bit integers, on the constants of Wellons's public-domain triple32 hash. */
const scramble = (x: number, key: number): number => {
  x = Math.imul(x ^ (x >>> 17), 0xed5ad4bb | 0);
  x = Math.imul(x ^ (x >>> 11) ^ key, 0xac4c1b51 | 0);
  x = Math.imul(x ^ (x >>> 15), 0x31848bab);
  return x ^ (x >>> 14);
};

/**
 * One of up to 2048 choices, from 32 random bits. `Math.imul(bits, count)` is what the choice leaves of them, and
 * serves a second choice.
 */
export const choose = (bits: number, count: number): number => Math.imul(bits >>> 11, count) >>> 21;

export class Random {
  private keyLow = 0;
  private keyHigh = 0;
  private streamKey = 0;
  private counter = 0;

  /** Selects a family of streams. `round` tells apart the uses of one purpose within a day. */
  key(seed: number, day: number, purpose: Purpose, round = 0): this {
    const low = scramble(seed | 0, scramble(Math.floor(seed / 2 ** 32), GOLDEN));
    const high = scramble(Math.floor(seed / 2 ** 32), low);
    const use = scramble((round << 8) | purpose, high);
    this.keyLow = scramble(day ^ low, use);
    this.keyHigh = scramble(use, scramble(day, low));
    return this;
  }

  /** Starts the stream of one animal, cell or other owner. */
  open(owner: number): this {
    this.streamKey = scramble(owner ^ this.keyHigh, this.keyLow);
    this.counter = scramble(owner ^ this.keyLow, this.keyHigh);
    return this;
  }

  /** Turns the open stream into that of one of its owner's members, such as an egg of a brood. */
  fork(member: number): this {
    const { streamKey, counter } = this;
    this.streamKey = scramble(member ^ counter, streamKey);
    this.counter = scramble(member ^ streamKey, counter);
    return this;
  }

  /** Uniform in [0, 1), for an owner that needs a single draw. */
  once(owner: number): number {
    return (scramble(Math.imul(owner, GOLDEN) ^ this.keyHigh, this.keyLow) >>> 0) * 2 ** -32;
  }

  /** Uniform in [0, 1): the next draw of the open stream. */
  uniform(): number {
    return (scramble((this.counter = (this.counter + GOLDEN) | 0), this.streamKey) >>> 0) * 2 ** -32;
  }

  /** The 32 bits so many places along the open stream, which stays where it is. */
  bitsAt(place: number): number {
    return scramble((this.counter + Math.imul(place, GOLDEN)) | 0, this.streamKey);
  }

  /** The same bits as a uniform draw in [0, 1). */
  uniformAt(place: number): number {
    return (this.bitsAt(place) >>> 0) * 2 ** -32;
  }

  /** The next 32 bits of the open stream. */
  bits(): number {
    return scramble((this.counter = (this.counter + GOLDEN) | 0), this.streamKey);
  }

  below(count: number): number {
    return (this.uniform() * count) | 0;
  }

  shuffle(items: Int32Array, from: number, to: number): void {
    for (let last = to - 1; last > from; last--) {
      const other = from + this.below(last - from + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
  }
}
