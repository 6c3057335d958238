// Where a generation looks: a kept trial is picked by its weight, and a normal step is added to its place.
import { exp } from '../../engine/math/arithmetic.ts';
import type { Random } from '../../engine/math/random.ts';
import { indexByWeight, weightedCovariance } from '../statistics/weighted.ts';
import { normalDraws } from './draws.ts';

/** Keeps a step possible in every direction, also where the kept trials lie on a line. */
const LEAST_VARIANCE = 1e-8;

/** The lower triangle L of a symmetric, positive matrix, such that L times its transpose is that matrix. */
function cholesky(matrix: number[][]): number[][] {
  const lower: number[][] = matrix.map(() => []);
  matrix.forEach((entries, row) => {
    for (let column = 0; column <= row; column++) {
      let rest = entries[column];
      for (let k = 0; k < column; k++) rest -= lower[row][k] * lower[column][k];
      lower[row].push(column === row ? Math.sqrt(rest) : rest / lower[column][column]);
    }
  });
  return lower;
}

export class NormalMixture {
  readonly #places: number[][];
  readonly #weights: number[];
  readonly #lower: number[][];
  /** The places, measured in standard steps. */
  readonly #standardPlaces: number[][];

  /** The weights add up to 1. A step has twice the weighted covariance of the places. */
  constructor(places: number[][], weights: number[]) {
    const columns = places[0].map((_, axis) => places.map((place) => place[axis]));
    this.#places = places;
    this.#weights = weights;
    this.#lower = cholesky(
      columns.map((xs, row) =>
        columns.map((ys, column) => 2 * weightedCovariance(xs, ys, weights) + (row === column ? LEAST_VARIANCE : 0)),
      ),
    );
    this.#standardPlaces = places.map((place) => this.#standardised(place));
  }

  draw(draws: Random): number[] {
    const centre = this.#places[indexByWeight(this.#weights, draws.uniform())];
    const step = normalDraws(draws, centre.length);
    return centre.map((start, axis) => this.#lower[axis].reduce((end, entry, k) => end + entry * step[k], start));
  }

  density(place: number[]): number {
    const standard = this.#standardised(place);
    let total = 0;
    this.#standardPlaces.forEach((centre, index) => {
      let squares = 0;
      for (let axis = 0; axis < centre.length; axis++) {
        const offset = standard[axis] - centre[axis];
        squares += offset * offset;
      }
      total += this.#weights[index] * exp(-squares / 2);
    });
    return this.#lower.reduce((density, row, axis) => density / (row[axis] * Math.sqrt(2 * Math.PI)), total);
  }

  #standardised(place: number[]): number[] {
    const solved: number[] = [];
    this.#lower.forEach((row, axis) =>
      solved.push(solved.reduce((rest, known, k) => rest - row[k] * known, place[axis]) / row[axis]),
    );
    return solved;
  }
}
