// One row of the tidy form, into which every table of counts is turned.

/** `animals` are the living adults and juveniles, without eggs. */
export const STAGES = ['animals', 'adults', 'juveniles', 'eggs'] as const;
export type Stage = (typeof STAGES)[number];

export interface Count {
  /** Empty where the table has only one treatment, and gives it no name. */
  treatment: string;
  /** The jar, box, plot or core. Empty where the table names none. */
  replicate: string;
  /** The day of the run, from 0. The count is compared with the end of that day. */
  day: number;
  /** A species of the study, or several that were counted together: see `speciesIn`. */
  species: string;
  stage: Stage;
  /** At least 0, and not always whole. Null is a missing value, and never a zero. */
  count: number | null;
  /** The cm² of surface that was sampled. Without it, the count is of the whole world. */
  area?: number;
}

const PLUS = ' + ';

export const joinSpecies = (names: readonly string[]): string => names.join(PLUS);

/** The names in a count's `species`. A name of the study may itself hold a plus sign, so the longest known name wins. */
export function speciesIn(species: string, known: readonly string[]): string[] {
  const parts = species.split(PLUS);
  const names: string[] = [];
  for (let start = 0, end; start < parts.length; start = end) {
    end = parts.length;
    while (end > start + 1 && !known.includes(joinSpecies(parts.slice(start, end)))) end--;
    names.push(joinSpecies(parts.slice(start, end)));
  }
  return names;
}
