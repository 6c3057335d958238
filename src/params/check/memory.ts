import { ANIMALS_PATH, SOIL_PATH } from '../document.ts';
import { error, type Problem } from '../problem.ts';
import type { Study } from '../study.ts';
import { mostMoistCells } from './moisture.ts';

/** The memory that day 0 takes. */
export function startBytes({ soil, fungi, species, founders }: Study): { soil: number; animals: number } {
  const { width, length, depth } = soil.size;
  return {
    soil: 12 * width * length * depth + mostMoistCells(soil) * (24 * fungi.length + 4 * species.length),
    animals: 260 * founders,
  };
}

const gigabytes = (bytes: number): string => `${Number((bytes / 1e9).toPrecision(3))} GB`;

export function checkMemory(study: Study, availableBytes: number): Problem[] {
  const { soil, animals } = startBytes(study);
  if (soil + animals <= availableBytes) return [];
  const { width, length, depth } = study.soil.size;
  const need = `about ${gigabytes(soil + animals)} of memory to start, and ${gigabytes(availableBytes)} is available`;
  return [
    soil > animals
      ? error(
          [...SOIL_PATH, 'dimensions', 'width'],
          `A world of ${width} × ${length} × ${depth} cells needs ${need}. Make it smaller.`,
        )
      : error([...ANIMALS_PATH, 0, 'ecosystemSize'], `${study.founders} founders need ${need}. Start with fewer.`),
  ];
}
