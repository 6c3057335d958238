import { ANIMALS_PATH, EVENTS_PATH, type Path, SOIL_PATH } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { error, type Problem } from '../../tables/problem.ts';
import type { Size, Study } from '../study.ts';
import { mostMoistCells } from './moisture.ts';
import { tooMany } from './section.ts';

/** A founder's genome is never stored. */
const BYTES_PER_FOUNDER = 260;

const cellsWithWalls = ({ width, length, depth }: Size): number => (width + 2) * (length + 2) * (depth + 2);

/** The memory that day 0 takes. */
export function startBytes({ soil, fungi, foods = [], species, founders, climate }: Study): {
  soil: number;
  animals: number;
} {
  const bytesPerCell = climate?.warmPatches.length ? 17 : 13;
  return {
    soil:
      bytesPerCell * cellsWithWalls(soil.size) +
      mostMoistCells(soil) * (32 + 32 * fungi.length + 12 * foods.length + 4 * species.length),
    animals: BYTES_PER_FOUNDER * founders,
  };
}

const gigabytes = (bytes: number): string => `${Number((bytes / 1e9).toPrecision(3))} GB`;

/** The key that asks for the most founders. */
function foundersPath({ species, founders }: Study): Path {
  const own = species.map((one) => one.founders ?? 0);
  const most = Math.max(...own);
  const shared = own.reduce((rest, count) => rest - count, founders);
  return most > shared ? [...ANIMALS_PATH, own.indexOf(most), 'founders'] : [...ANIMALS_PATH, 0, 'ecosystemSize'];
}

function checkArrivals({ events = [] }: Study, spareBytes: number): Problem[] {
  return events.flatMap((event, index) => {
    if (event.type !== 'introduce' || BYTES_PER_FOUNDER * event.count <= spareBytes) return [];
    const need = `about ${gigabytes(BYTES_PER_FOUNDER * event.count)} of memory, and ${gigabytes(spareBytes)} is available`;
    return [error([...EVENTS_PATH, index, 'count'], `${event.count} arrivals need ${need}. Bring fewer.`)];
  });
}

export function checkMemory(study: Study, availableBytes: number): Problem[] {
  if (study.founders > LIMITS.founders)
    return tooMany(foundersPath(study), study.founders, LIMITS.founders, 'founders in all');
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
    return [error(foundersPath(study), `${study.founders} founders need ${need}. Start with fewer.`)];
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
    : checkArrivals(study, availableBytes - soil);
}
