import { ANIMALS_PATH, SOIL_PATH } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { error, type Problem } from '../problem.ts';
import type { Size, Study } from '../study.ts';
import { mostMoistCells } from './moisture.ts';

/** A founder's genome is never stored. */
const BYTES_PER_FOUNDER = 260;

const cellsWithWalls = ({ width, length, depth }: Size): number => (width + 2) * (length + 2) * (depth + 2);

/** The memory that day 0 takes. */
export function startBytes({ soil, fungi, species, founders }: Study): { soil: number; animals: number } {
  return {
    soil: 13 * cellsWithWalls(soil.size) + mostMoistCells(soil) * (32 + 32 * fungi.length + 4 * species.length),
    animals: BYTES_PER_FOUNDER * founders,
  };
}

const gigabytes = (bytes: number): string => `${Number((bytes / 1e9).toPrecision(3))} GB`;

export function checkMemory(study: Study, availableBytes: number): Problem[] {
  const { size } = study.soil;
  const refuseWorld = (reason: string): Problem[] => [
    error(
      [...SOIL_PATH, 'dimensions', 'width'],
      `A world of ${size.width} × ${size.length} × ${size.depth} cells ${reason}. Make it smaller.`,
    ),
  ];
  const { soil, animals } = startBytes(study);
  if (soil + animals > availableBytes) {
    const need = `about ${gigabytes(soil + animals)} of memory to start, and ${gigabytes(availableBytes)} is available`;
    if (soil > animals) return refuseWorld(`needs ${need}`);
    return [error([...ANIMALS_PATH, 0, 'ecosystemSize'], `${study.founders} founders need ${need}. Start with fewer.`)];
  }
  if (cellsWithWalls(size) > LIMITS.cells) {
    return refuseWorld(
      `is too large: with its walls it has ${cellsWithWalls(size)} cells, and the limit is ${LIMITS.cells}`,
    );
  }
  const moist = mostMoistCells(study.soil);
  const species = study.species.length;
  const limit = Math.min(LIMITS.moistCells, Math.floor(LIMITS.moistCellsTimesSpecies / species));
  return moist > limit
    ? refuseWorld(`is too large: up to ${moist} cells are moist, and the limit for ${species} species is ${limit}`)
    : [];
}
