// When results.sqlite gets histograms and maps, and how fine the maps are. Neither depends on the run's length, so an
// extended run has the same frames as one that was planned that long.
import { coarsened } from '../../../engine/index.ts';
import type { Size } from '../../../params/study.ts';

const MAX_VOXELS = 300_000;
const FRAMES_PER_DOUBLING = 20;

export function isFrameDay(day: number): boolean {
  let interval = day <= 20 ? 5 : 10;
  while (day > 2 * FRAMES_PER_DOUBLING * interval) interval *= 2;
  return day % interval === 0;
}

export function mapStep(size: Size): number {
  for (let step = 1; ; step++) {
    const { width, length, depth } = coarsened(size, step);
    if (width * length * depth <= MAX_VOXELS) return step;
  }
}
