// The adaptive population Monte Carlo of Lenormand, Jabot and Deffuant (2013), in the unit cube, where the prior is
// uniform. It differs from theirs in the weights: see `#reweigh`. It knows nothing of the model, only of distances.
import { sum } from '../statistics/summaries.ts';
import { drawsFor } from './draws.ts';
import { NormalMixture } from './normal-mixture.ts';

export interface Proposal {
  /** Both count from 1. Trials are numbered through all generations. */
  trial: number;
  generation: number;
  place: number[];
}

export interface KeptTrial extends Proposal {
  distance: number;
  /** The weights of the kept trials add up to 1. */
  weight: number;
}

export interface Generation {
  /** The largest distance that was kept after it. */
  tolerance: number;
  /** The share of its trials that beat the tolerance before it. */
  shareBetter: number;
}

/** A generation after the first, and the share of its draws that landed inside the cube. */
interface Search {
  mixture: NormalMixture;
  shareInside: number;
}

const FIRST_SIZE = 3;
const LATER_SIZE = 2;

export class Sampler {
  /** Those that are complete. */
  readonly generations: Generation[] = [];
  /** The nearest first. */
  kept: KeptTrial[] = [];
  readonly #seed: number;
  readonly #keep: number;
  readonly #dimensions: number;
  readonly #searches: Search[] = [];
  /** By kept trial: the density of trials at its place, over the generations that are complete. */
  #densities = new Map<number, number>();
  #proposals?: Proposal[];

  constructor({ seed, keep, dimensions }: { seed: number; keep: number; dimensions: number }) {
    this.#seed = seed;
    this.#keep = keep;
    this.#dimensions = dimensions;
  }

  get tolerance(): number {
    return this.generations.at(-1)?.tolerance ?? Infinity;
  }

  /** The trials of the next generation. */
  get proposals(): Proposal[] {
    const done = this.generations.length;
    const first = done === 0 ? 1 : this.#keep * (FIRST_SIZE + LATER_SIZE * (done - 1)) + 1;
    return (this.#proposals ??= (done === 0 ? this.#latinHypercube() : this.#stepsFromKept(first)).map(
      (place, index) => ({ trial: first + index, generation: done + 1, place }),
    ));
  }

  /** Ends the generation, given the distance of each proposal. False, with nothing changed, if too few are finite. */
  complete(distances: readonly number[]): boolean {
    const tried = this.proposals.map((proposal, index) => ({ ...proposal, distance: distances[index], weight: 0 }));
    const usable = [...this.kept, ...tried].filter(({ distance }) => distance < Infinity);
    if (usable.length < this.#keep) return false;
    const shareBetter = tried.filter(({ distance }) => distance < this.tolerance).length / tried.length;
    this.#reweigh(usable.sort((a, b) => a.distance - b.distance || a.trial - b.trial).slice(0, this.#keep));
    this.generations.push({ tolerance: this.kept.at(-1)!.distance, shareBetter });
    this.#proposals = undefined;
    return true;
  }

  #latinHypercube(): number[][] {
    const size = FIRST_SIZE * this.#keep;
    const columns = Array.from({ length: this.#dimensions }, (_, axis) => {
      const draws = drawsFor(this.#seed, 'hypercube', axis);
      const strata = Int32Array.from({ length: size }, (_, stratum) => stratum);
      draws.shuffle(strata, 0, size);
      return Array.from(strata, (stratum) => (stratum + draws.uniform()) / size);
    });
    return Array.from({ length: size }, (_, row) => columns.map((column) => column[row]));
  }

  #stepsFromKept(firstTrial: number): number[][] {
    const mixture = new NormalMixture(
      this.kept.map(({ place }) => place),
      this.kept.map(({ weight }) => weight),
    );
    let attempts = 0;
    const places = Array.from({ length: LATER_SIZE * this.#keep }, (_, index) => {
      for (const draws = drawsFor(this.#seed, 'step', firstTrial + index); ;) {
        attempts++;
        const place = mixture.draw(draws);
        if (place.every((share) => share >= 0 && share <= 1)) return place;
      }
    });
    this.#searches.push({ mixture, shareInside: places.length / attempts });
    return places;
  }

  /**
   * A weight is 1 over the density with which all generations together have tried the trial's place. Lenormand counts
   * the trial's own generation alone, which lets a few early trials dominate.
   */
  #reweigh(kept: KeptTrial[]): void {
    const densities = kept.map(({ trial, place }) => {
      const known = this.#densities.get(trial);
      return (known === undefined ? this.#searches : this.#searches.slice(-1)).reduce(
        (total, { mixture, shareInside }) => total + (LATER_SIZE * this.#keep * mixture.density(place)) / shareInside,
        known ?? FIRST_SIZE * this.#keep,
      );
    });
    const total = sum(densities.map((density) => 1 / density));
    this.#densities = new Map(kept.map(({ trial }, index) => [trial, densities[index]]));
    this.kept = kept.map((one, index) => ({ ...one, weight: 1 / densities[index] / total }));
  }
}
