// Which parameters the picker lists, and under which headings.
import { stemmer } from 'stemmer';
import type { Owner, ParameterChoice } from './parameter-choices.ts';

/** What ecologists vary most often, as patterns of a factor's `parameter`. */
const COMMON: [heading: string, parameters: RegExp][] = [
  ['Temperature and moisture', /soil\.temperature$|climate\.warming$|moisture\.patches\[\*]\.value$/],
  ['Events', /events\[.*]\.on$|^new event: (Drought|Heat wave)$/s],
  ['Food', /\.maxK$|\.maxRScale$|\.supply$/],
  ['Species and founders', /\.present$|\.founders$|^connectance$/],
  ['Evolution', /\.heredity$|\.restrict$|\.reproduction$/],
  ['Life card', /\.card\.(adultMass|daysToFirstEggs|eggsInLife|lifespan)$/],
];

export interface PickerOption {
  choice: ParameterChoice;
  /** Present where the search named a species, or another owner of the parameter. */
  owner?: Owner;
}

const commonHeadingOf = ({ parameter }: ParameterChoice): string | undefined =>
  COMMON.find(([, parameters]) => parameters.test(parameter))?.[0];

/** A word also fits by its stem, so that "mites" finds a mite. */
const fits = (text: string, word: string): boolean =>
  [word, stemmer(word)].some((form) => text.toLowerCase().includes(form));

function optionsFor(choice: ParameterChoice, words: string[]): PickerOption[] {
  const text = [choice.label, commonHeadingOf(choice), choice.group, choice.parameter].join(' ');
  const missing = words.filter((word) => !fits(text, word));
  if (missing.length === 0) return [{ choice }];
  return choice.owners
    .filter(({ selector, label }) => selector !== '*' && missing.every((word) => fits(label, word)))
    .map((owner) => ({ choice, owner }));
}

/** The common parameters come first. The others follow for a search, or when all are asked for. */
export function pickerOptions(
  choices: readonly ParameterChoice[],
  search: string,
  showsAll: boolean,
): [string, PickerOption[]][] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const groups = new Map(COMMON.map(([heading]): [string, PickerOption[]] => [heading, []]));
  for (const choice of choices) {
    const heading = commonHeadingOf(choice) ?? (showsAll || words.length > 0 ? `More: ${choice.group}` : undefined);
    if (heading) groups.set(heading, [...(groups.get(heading) ?? []), ...optionsFor(choice, words)]);
  }
  // Enter takes the first option, so "temperature" must not give the warming that shares its heading.
  const isNamed = ({ choice }: PickerOption): number => Number(words.some((word) => fits(choice.label, word)));
  return [...groups]
    .filter(([, options]) => options.length > 0)
    .map(([heading, options]) => [heading, options.toSorted((a, b) => isNamed(b) - isNamed(a))]);
}
