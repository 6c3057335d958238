// A rough size for a run's folder, before anyone knows how the populations will go.
import { mostMoistCells } from '../../../params/check/moisture.ts';
import { basalResources, grazedBy, type Study } from '../../../params/study.ts';

/** Measured on the example studies. */
export const TRAIT_ROW_BYTES = 160;
export const DAY_ROW_BYTES = 200;
export const ANIMAL_DAYS_PER_EGG = 5;
const ANIMALS_PER_MG_OF_CAPACITY = 200;
/** A species' share of a day in the daily summary and in results.sqlite, and a link's. */
const SPECIES_DAY_BYTES = 600;
const LINK_DAY_BYTES = 30;
const FOUNDER_MATRIX_BYTES = 30;
const CHECKPOINT_BYTES_PER_ANIMAL = 500;
const CELL_BYTES = 4;

export interface OutputSizes {
  summaries: number;
  traits: number;
  dayFiles: number;
  snapshots: number;
  total: number;
}

/** A round guess at the animals of an average day. They grow in number to what the soil can feed. */
export function usualAnimals({ soil, founders }: Study): number {
  const fed = ANIMALS_PER_MG_OF_CAPACITY * soil.capacity.max * mostMoistCells(soil);
  return founders > 0 ? Math.round(Number(Math.max(founders, fed).toPrecision(2))) : 0;
}

/** Bytes, if this many animals are alive on an average day. */
export function estimateOutputs(study: Study, animals: number): OutputSizes {
  const { days, animalFileInterval, snapshotInterval, saveConstitutiveTraits } = study.simulation;
  const { width, length, depth } = study.soil.size;
  const files = (interval: number): number => (interval > 0 ? Math.floor(days / interval) + 1 : 0);
  const links = study.species.reduce((sum, species) => sum + species.prey.length + grazedBy(species, study).length, 0);
  const populations = study.species.length + basalResources(study).length;

  const daily = populations * SPECIES_DAY_BYTES + links * LINK_DAY_BYTES;
  const summaries = (days + 1) * daily + study.founders * FOUNDER_MATRIX_BYTES + animals * CHECKPOINT_BYTES_PER_ANIMAL;
  const eggs = (animals * days) / ANIMAL_DAYS_PER_EGG;
  const traits = saveConstitutiveTraits ? (study.founders + eggs) * TRAIT_ROW_BYTES : 0;
  const dayFiles = files(animalFileInterval) * animals * DAY_ROW_BYTES;
  const snapshots = files(snapshotInterval) * (populations + 1) * width * length * depth * CELL_BYTES;
  return { summaries, traits, dayFiles, snapshots, total: summaries + traits + dayFiles + snapshots };
}
