import type { NameMatch } from '../../../tables/counts/choices.ts';
import { speciesIn } from '../../../tables/counts/count.ts';

/** In lower case and in the singular, with a space on both sides of each word. */
const wordsOf = (name: string): string =>
  ` ${name
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .flatMap((word) => word.replace(/(?<=...)s$/, '') || [])
    .join(' ')} `;

/** A name in the table stands for a species if it has that species' name in it, and no other's. Else it is left out. */
export function guessMatch(name: string, studySpecies: readonly string[]): NameMatch {
  const exact = speciesIn(name, studySpecies);
  if (exact.every((one) => studySpecies.includes(one))) return { name, species: exact };
  const words = wordsOf(name);
  const same = studySpecies.filter((species) => wordsOf(species) === words);
  const found = same.length > 0 ? same : studySpecies.filter((species) => words.includes(wordsOf(species)));
  return { name, species: found.length === 1 ? found : [] };
}

/** The user's choice for a name, or a guess where there is none or the study has lost its species. */
export function nameMatcher(
  chosen: readonly NameMatch[],
  studySpecies: readonly string[],
): (name: string) => NameMatch {
  const fitting = chosen.filter(({ species }) => species.every((name) => studySpecies.includes(name)));
  const byName = new Map(fitting.map((match) => [match.name, match]));
  return (name) => byName.get(name) ?? guessMatch(name, studySpecies);
}

export const withMatches = (chosen: readonly NameMatch[], changed: readonly NameMatch[]): NameMatch[] => [
  ...new Map([...chosen, ...changed].map((match) => [match.name, match])).values(),
];
