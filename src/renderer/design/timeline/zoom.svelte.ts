// The days that the timeline has in view.
const FEWEST_DAYS = 14;

export class Zoom {
  readonly #lastDay: () => number;
  #start = $state(0);
  #span = $state(Infinity);

  constructor(lastDay: () => number) {
    this.#lastDay = lastDay;
  }

  get span(): number {
    return Math.min(this.#span, this.#lastDay());
  }

  get from(): number {
    return Math.max(0, Math.min(this.#start, this.#lastDay() - this.span));
  }

  set from(day: number) {
    this.#start = Math.round(day);
  }

  get to(): number {
    return this.from + this.span;
  }

  get isWhole(): boolean {
    return this.span === this.#lastDay();
  }

  get isClosest(): boolean {
    return this.span <= FEWEST_DAYS;
  }

  /** Shows `factor` times as many days. The day `about` keeps its place. */
  scale(factor: number, about: number): void {
    const { from, span } = this;
    const wanted = Math.max(FEWEST_DAYS, Math.round(span * factor));
    this.#span = wanted >= this.#lastDay() ? Infinity : wanted;
    this.from = about - ((about - from) * this.span) / span;
  }

  /** Moves only if none of these days is in view. */
  show(first: number, last: number): void {
    if (last < this.from || first > this.to) this.from = first - this.span / 3;
  }
}
