// The names of what a run writes. The code that writes a file and the code that recognises it both take its name here.
import { basalResources, type Study } from '../../params/index.ts';
import { foldedName, isSameName } from '../files/portable-names.ts';
import { RESULTS_FILE } from './results-schema.ts';

export const SUMMARY_FILE = 'extendedDailySummary.txt';
export const TRAITS_FILE = 'animal_constitutive_traits.txt';
export const OUTCOME_FILE = 'outcome.json';
export const RESERVE_FILE = 'run.reserve';
export const ANIMALS_FOLDER = 'animals_each_day_end';
export const SNAPSHOTS_FOLDER = 'Snapshots';
export const MATRICES_FOLDER = 'Matrices';
export const EARLIER_OUTPUTS_FOLDER = 'earlier_outputs';

/** Newest first. */
export const CHECKPOINT_FILES = ['checkpoint', 'checkpoint.previous'];
export const PARTIAL_CHECKPOINT_FILE = 'checkpoint.partial';

/** Those that gain something as days go by. The matrices are written whole at each stop. */
export const GROWING_OUTPUTS = [
  RESULTS_FILE,
  `${RESULTS_FILE}-wal`,
  SUMMARY_FILE,
  TRAITS_FILE,
  ANIMALS_FOLDER,
  SNAPSHOTS_FOLDER,
];

export function matrixFiles({ simulation }: Study): Study['simulation']['matrixNames'] {
  const { speciesKills, nodes, encounters, predations } = simulation.matrixNames;
  return {
    speciesKills: `${speciesKills}.txt`,
    nodes: `${nodes}.txt`,
    encounters: `${encounters}.mtx`,
    predations: `${predations}.mtx`,
  };
}

/** Names as every file system takes them, and distinct even where it ignores case. */
export function fileStems(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    // A dot could make a name that Windows reserves, such as con.x, and NRRD reads % and spaces as a list of files.
    const safe = [...name.replace(/[^\p{L}\p{M}\p{N}_-]/gu, '_')].slice(0, 50).join('');
    let stem = safe;
    for (let copy = 2; taken.has(foldedName(stem)); copy++) stem = `${safe}_${copy}`;
    taken.add(foldedName(stem));
    return stem;
  });
}

/** The moisture's, and then those of the species, the fungi and the foods. */
export const snapshotStems = (study: Study): string[] =>
  fileStems(['moisture', ...[...study.species, ...basalResources(study)].map(({ name }) => name)]);

export const snapshotFiles = (stem: string, day: number): { data: string; header: string } => ({
  data: `${stem}_day_${day}.dat`,
  header: `${stem}_day_${day}.nhdr`,
});

export const animalsFile = (day: number): string => `animals_day_${day}.txt`;

/** The day in the name of a snapshot or of an animals' file. NaN for a name without one. */
export const dayInName = (name: string): number => Number(/_day_(\d+)\.\w+$/.exec(name)?.[1]);

export const isAnimalsFile = (name: string): boolean => name === animalsFile(dayInName(name));

export function isSnapshotFile(name: string, stems: string[]): boolean {
  const day = dayInName(name);
  return stems.some((stem) => Object.values(snapshotFiles(stem, day)).some((own) => isSameName(own, name)));
}
