// The names of what a run writes.
import { RESULTS_FILE } from './results-schema.ts';

export const SUMMARY_FILE = 'extendedDailySummary.txt';
export const TRAITS_FILE = 'animal_constitutive_traits.txt';
export const ANIMALS_FOLDER = 'animals_each_day_end';
export const SNAPSHOTS_FOLDER = 'Snapshots';

/** Newest first. */
export const CHECKPOINT_FILES = ['checkpoint', 'checkpoint.previous'];

/** Those that gain something as days go by. The matrices are written whole at each stop. */
export const GROWING_OUTPUTS = [
  RESULTS_FILE,
  `${RESULTS_FILE}-wal`,
  SUMMARY_FILE,
  TRAITS_FILE,
  ANIMALS_FOLDER,
  SNAPSHOTS_FOLDER,
];
