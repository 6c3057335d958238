// The community and the soil of the studies that were run, as sentences in the past tense.
import { sum } from '../analysis/statistics/summaries.ts';
import { chemostatIsOn } from '../params/effects/index.ts';
import type { Study } from '../params/index.ts';
import { foundersOf, speciesPresentIn } from './as-run.ts';
import { paragraph } from './blocks.ts';
import { counted, joined, type Phrase, phrase, sentence } from './sentences.ts';

/** More than this many are left to the appendix. */
const MOST_NAMED = 8;

const animalsThat = (hunt: boolean) => (study: Study) =>
  speciesPresentIn(study).filter(({ huntingMode }) => (huntingMode !== 'does_not_hunt') === hunt);

const GROUPS: { noun: [string, string]; membersIn(study: Study): { name: string }[] }[] = [
  { noun: ['fungus', 'fungi'], membersIn: ({ fungi }) => fungi },
  { noun: ['non-living food', 'non-living foods'], membersIn: ({ foods = [] }) => foods },
  { noun: ['grazer', 'grazers'], membersIn: animalsThat(false) },
  { noun: ['hunter', 'hunters'], membersIn: animalsThat(true) },
];

/** The names that occur in any of the studies. */
const namesIn = (studies: Study[], membersIn: (study: Study) => { name: string }[]): string[] => [
  ...new Set(studies.flatMap(membersIn).map(({ name }) => name)),
];

export function communityInWords(studies: Study[]): string {
  const groups = GROUPS.map((group) => ({ ...group, names: namesIn(studies, group.membersIn) })).filter(
    ({ names }) => names.length > 0,
  );
  const members = (study: Study): Phrase[] =>
    groups.map(
      ({ noun, membersIn, names }) =>
        phrase`${counted(membersIn(study).length, ...noun)}${names.length <= MOST_NAMED ? ` (${names.join(', ')})` : ''}`,
    );
  const animals = namesIn(studies, speciesPresentIn);
  const present = new Map(studies.map((study) => [study, namesIn([study], speciesPresentIn)]));
  return paragraph(
    sentence(studies, (study) => groups.length > 0 && phrase`the community had ${joined(members(study))}`),
    ...animals.map((name) =>
      sentence(studies, (study) => !present.get(study)!.includes(name) && phrase`${name} was absent`),
    ),
    animals.length > 0 &&
      sentence(studies, (study) => phrase`a run began with ${counted(sum(foundersOf(study)), 'animal')}`),
  );
}

export function inheritanceInWords(studies: Study[]): string {
  return sentence(studies, (study) => {
    const species = speciesPresentIn(study);
    if (species.length === 0) return false;
    const counts = species.map(({ traitRanges }) => traitRanges.length);
    const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
    const traits = phrase`each animal had ${fewest} quantitative traits${fewest < most ? phrase` (${most} in some species)` : ''}`;
    const evolving = species.filter(({ heredity }) => heredity !== false).length;
    if (evolving === species.length) return phrase`${traits}, which were inherited`;
    return evolving === 0
      ? phrase`${traits}, which were not inherited`
      : phrase`${traits}, which were inherited in ${evolving} of the ${species.length} species`;
  });
}

export function heritabilityInWords(studies: Study[]): string {
  return sentence(studies, (study) => {
    const evolving = speciesPresentIn(study).filter(({ heredity }) => heredity !== false);
    const shares = evolving.map(({ heritability = 1 }) => heritability);
    const [least, greatest] = [Math.min(...shares), Math.max(...shares)];
    const value = least === greatest ? phrase`${least}` : phrase`between ${least} and ${greatest}, by species`;
    return least < 1 && phrase`among the founders, the heritability of inherited traits was ${value}`;
  });
}

function renewalOf({ soil: { chemostat }, fungi }: Study): Phrase | false {
  if (fungi.length === 0) return false;
  if (!chemostatIsOn(chemostat)) return phrase`fungus was renewed by its own growth alone`;
  const when =
    chemostat.interval === 0
      ? phrase`whenever the total fungus fell under ${100 * chemostat.threshold}% of its starting mass`
      : chemostat.interval === 1
        ? 'every day'
        : phrase`every ${chemostat.interval} days`;
  return phrase`${when}, each cell was given ${100 * chemostat.increase}% of the fungus that it started with, as far as it had room`;
}

function supplyOf(study: Study, name: string): Phrase | undefined {
  const food = study.foods?.find((one) => one.name === name);
  if (food && food.start + food.supply + food.decay === 0)
    return phrase`the food ${name} came only from feeding, and did not decay`;
  return (
    food &&
    phrase`each cell of the food ${name} started with ${food.start} mg, and every day lost ${100 * food.decay}% and gained ${food.supply} mg`
  );
}

export function soilInWords(studies: Study[]): string {
  const foods = namesIn(studies, ({ foods = [] }) => foods);
  return paragraph(
    sentence(studies, ({ soil: { size, cellMillimetres, obstacles } }) => {
      const side = cellMillimetres ? phrase`, in cells with sides of ${cellMillimetres} mm` : '';
      const solids = obstacles ? phrase`, and had ${counted(obstacles.length, 'obstacle')}` : '';
      return phrase`the soil was ${size.width} cells wide, ${size.length} long and ${size.depth} deep${side}${solids}`;
    }),
    sentence(studies, renewalOf),
    ...(foods.length <= MOST_NAMED ? foods : []).map((name) => sentence(studies, (study) => supplyOf(study, name))),
  );
}
