// A run keeps itself within the computer's memory, but knows nothing of the others that are going.
import { BYTES_PER_SLOT } from '../../engine/index.ts';
import { startBytes, type Study } from '../../params/index.ts';
import type { Host } from './host.ts';
import { runMemoryBytes } from '../run-process/resources.ts';
import type { RunRecord } from '../run-folder/types.ts';

/** A pause takes hold at the end of a day, and the populations grow meanwhile. */
const SHARED_PART = 0.8;

export const CROWDED_OUT =
  'It was paused because the runs going at once were filling the computer’s memory. Resume it when the others have ended.';

const fits = (bytes: number): boolean => bytes <= SHARED_PART * runMemoryBytes();

export const isCrowded = (host: Host): boolean => host.runningCount > 1 && !fits(host.memoryInUse);

export function bytesToStart(study: Study): number {
  const { soil, animals } = startBytes(study);
  return soil + animals;
}

/** The least that its checkpoint takes to load. */
export function bytesToResume({ summary }: RunRecord): number {
  return BYTES_PER_SLOT * (summary?.species.reduce((total, { population }) => total + population, 0) ?? 0);
}

export function requireRoom(host: Host, bytes: number): void {
  if (host.runningCount === 0 || fits(host.memoryInUse + bytes)) return;
  throw new Error('The runs already going leave too little memory for this one. Pause them, or wait until they end.');
}
