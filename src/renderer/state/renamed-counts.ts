// Imported counts under the names that a study has for its species.
import { findRenames } from '../../analysis/parameters/differences.ts';
import { namesOf } from '../../params/edits/index.ts';
import type { RunParams } from '../../params/index.ts';
import { type Count, joinSpecies, speciesIn } from '../../tables/counts/count.ts';
import type { CountsRecord } from '../../workbench/api/types.ts';

export interface ImportedCounts {
  record: CountsRecord;
  counts: Count[];
}

/** From the name in the counts to the new one. */
export type NewNames = ReadonlyMap<string, string>;

const SPECIES_IN_A_PATH = /^(world\.life\.animals\[)(.*)(\]\..*)$/s;

/** The species that the counts or their treatments name. */
export function namesUsed({ answers, treatments }: CountsRecord): string[] {
  const inPaths = treatments.flatMap(({ set }) =>
    Object.keys(set).flatMap((path) => SPECIES_IN_A_PATH.exec(path)?.[2] ?? []),
  );
  return [...new Set([...(answers.names ?? []).flatMap(({ species }) => species), ...inPaths])].filter(
    (name) => name !== '*',
  );
}

/** For each name that a study lacks: an earlier name of that species, if the study has one. */
export function earlierNamesIn(record: CountsRecord, study: readonly string[]): NewNames {
  const used = namesUsed(record);
  return new Map(
    record.earlierNames.flatMap(({ name, earlier }) => {
      const found = earlier.find((other) => study.includes(other) && !used.includes(other));
      return found === undefined || study.includes(name) ? [] : [[name, found] as const];
    }),
  );
}

/** The species of the counts that an edit, an Undo or the opening of the study has renamed. */
export function findNewNames(record: CountsRecord, before: RunParams | undefined, after: RunParams): NewNames {
  const names = namesOf(after, 'animals');
  const used = namesUsed(record);
  const lost = used.filter((name) => !names.includes(name));
  if (lost.length === 0) return new Map();
  const namesBefore = before ? namesOf(before, 'animals') : [];
  const renames = lost.some((name) => namesBefore.includes(name)) ? findRenames(before!, after) : [];
  const newNames = new Map([
    // An earlier name that another species had a moment ago is that species' own.
    ...earlierNamesIn(
      record,
      names.filter((name) => !namesBefore.includes(name)),
    ),
    ...[...renames].map(([now, old]) => [old, now] as const),
  ]);
  for (const [old, now] of newNames) if (!lost.includes(old) || used.includes(now)) newNames.delete(old);
  return newNames;
}

export function renamedSpecies(species: string, record: CountsRecord, newNames: NewNames): string {
  return joinSpecies(speciesIn(species, namesUsed(record)).map((name) => newNames.get(name) ?? name));
}

export function withNewNames({ record, counts }: ImportedCounts, newNames: NewNames): ImportedCounts {
  const renamed = (name: string): string => newNames.get(name) ?? name;
  const inPath = (path: string): string =>
    path.replace(SPECIES_IN_A_PATH, (_, start, name, end) => start + renamed(name) + end);
  const species = new Map(
    [...new Set(counts.map((count) => count.species))].map((old) => [old, renamedSpecies(old, record, newNames)]),
  );
  const earlierOf = (name: string): string[] => record.earlierNames.find((one) => one.name === name)?.earlier ?? [];
  return {
    counts: counts.map((count) => ({ ...count, species: species.get(count.species)! })),
    record: {
      ...record,
      answers: {
        ...record.answers,
        names: record.answers.names?.map((match) => ({ ...match, species: match.species.map(renamed) })),
      },
      treatments: record.treatments.map(({ name, set }) => ({
        name,
        set: Object.fromEntries(Object.entries(set).map(([path, value]) => [inPath(path), value])),
      })),
      earlierNames: namesUsed(record)
        .map((old) => ({ name: renamed(old), earlier: [old, ...earlierOf(old)].filter((one) => one !== renamed(old)) }))
        .filter(({ earlier }) => earlier.length > 0),
    },
  };
}
