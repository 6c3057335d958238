// The two things that a run does by the clock: reporting its progress, and taking checkpoints.
import type { Ledger } from '../run-folder/ledger.ts';
import type { RunProgress } from '../run-folder/types.ts';

export const seconds = (): number => performance.now() / 1000;

const REPORT_SECONDS = 0.25;
/** Speeds are over this many reports. */
const SPEED_WINDOW = 12;

export class ProgressMeter {
  private readonly marks: { time: number; day: number; animalDays: number }[] = [];

  isDue(): boolean {
    return seconds() - (this.marks.at(-1)?.time ?? -Infinity) >= REPORT_SECONDS;
  }

  read({ day, animalDays }: Ledger, plannedDays: number, animals: number): RunProgress {
    const time = seconds();
    if (this.marks.push({ time, day, animalDays }) > SPEED_WINDOW) this.marks.shift();
    const [first] = this.marks;
    const perSecond = (amount: number): number => (time > first.time ? amount / (time - first.time) : 0);
    return {
      day,
      plannedDays,
      animals,
      animalDaysPerSecond: perSecond(animalDays - first.animalDays),
      daysPerSecond: perSecond(day - first.day),
      memoryBytes: process.memoryUsage.rss(),
    };
  }
}

const LEAST_SECONDS_APART = 10;
/** The run works this many times as long as a checkpoint should take. One may take twice that, and all should cost under 5%. */
const WORK_PER_COST = 80;
/** The most work that a crash may lose: this long, or so many times what the last checkpoint took, whichever is longer. */
const MOST_SECONDS_APART = 120;
const MOST_WORK_PER_COST = 10;

export class CheckpointClock {
  private last = seconds();
  private lastCost = 0;
  /** Until one has been timed, that of a slow disk. A small checkpoint's is mostly fixed costs, and far too high. */
  private secondsPerByte = 3e-9;

  /** Whether it is worth working out a checkpoint's size for `isDue`. */
  mayBeDue(): boolean {
    return seconds() - this.last >= LEAST_SECONDS_APART;
  }

  isDue(bytes: number): boolean {
    const cheapGap = Math.max(LEAST_SECONDS_APART, WORK_PER_COST * this.secondsPerByte * bytes);
    const longestGap = Math.max(MOST_SECONDS_APART, MOST_WORK_PER_COST * this.lastCost);
    return seconds() - this.last >= Math.min(cheapGap, longestGap);
  }

  time(bytes: number, takeCheckpoint: () => void): void {
    const start = seconds();
    takeCheckpoint();
    this.last = seconds();
    this.lastCost = this.last - start;
    this.secondsPerByte = this.lastCost / Math.max(1, bytes);
  }
}
