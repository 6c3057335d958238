// Checks that concern several species at once: names, diets and the number of founders.
import { ANIMALS_PATH, FOODS_PATH, FUNGI_PATH, type Path } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { error, type Problem, quote, removable, suggestion, warning } from '../../tables/problem.ts';
import type { Food, Fungus, Species, Study } from '../study.ts';
import { tidy } from '../../tables/values.ts';
import { listAt, numberAt, under } from './section.ts';
import type { CheckedSpecies } from './species.ts';

interface Menu {
  noun: string;
  key: string;
  indices: Map<string, number>;
}

/** Letter case does not tell names apart, because they become file names on systems that ignore it. */
export function repeatedNames(
  species: readonly Species[],
  fungi: readonly Fungus[],
  foods: readonly Food[],
): Problem[] {
  const holders = new Map<string, { name: string; holder: string }>();
  const claim = (name: string, path: Path, holder: string): Problem[] => {
    const first = holders.get(name.toLowerCase());
    if (!first) holders.set(name.toLowerCase(), { name, holder });
    if (!first || name === '') return [];
    const how = first.name === name ? 'is repeated' : `differs only in letter case from ${quote(first.name)}`;
    return [
      error(
        [...path, 'name'],
        `The name ${quote(name)} ${how}: ${first.holder} has it. Each species, fungus and food needs its own name.`,
      ),
    ];
  };
  return [
    ...species.flatMap(({ name }, index) => claim(name, [...ANIMALS_PATH, index], `species ${index + 1}`)),
    ...fungi.flatMap(({ name }, index) => claim(name, [...FUNGI_PATH, index], `fungus ${index + 1}`)),
    ...foods.flatMap(({ name }, index) => claim(name, [...FOODS_PATH, index], `food ${index + 1}`)),
  ];
}

function resolve(
  names: unknown[],
  menu: Menu,
  other: Menu,
  report: (path: Path, explain: () => string) => void,
): number[] {
  const eaten = new Uint8Array(LIMITS.species);
  names.forEach((written, position) => {
    if (typeof written === 'object') return report([menu.key, position], () => `Expected the name of ${menu.noun}.`);
    const name = menu.indices.has(written as string) ? (written as string) : tidy(String(written));
    const index = menu.indices.get(name);
    if (index !== undefined) eaten[index] = 1;
    else {
      report([menu.key, position], () =>
        other.indices.has(name)
          ? `The diet names ${quote(name)}, which is ${other.noun}. It belongs in ${other.key}.`
          : `The diet names ${quote(name)}, which is not ${menu.noun} of this study.${suggestion(name, menu.indices.keys())}`,
      );
    }
  });
  const indices: number[] = [];
  for (let index = eaten.indexOf(1); index >= 0; index = eaten.indexOf(1, index + 1)) indices.push(index);
  return indices;
}

/** The species with their diets as indices. */
export function linkDiets(
  checked: readonly CheckedSpecies[],
  fungi: readonly Fungus[],
  foods: readonly Food[],
): { species: Species[]; problems: Problem[] } {
  const indices = (named: readonly { name: string }[]): Map<string, number> =>
    new Map(named.map(({ name }, index) => [name, index]));
  const animalMenu = {
    noun: 'an animal species',
    key: 'edibleAnimalSpecies',
    indices: indices(checked.map((one) => one.species)),
  };
  const fungusMenu = {
    noun: foods.length > 0 ? 'a fungus or food' : 'a fungus',
    key: 'edibleFungusSpecies',
    indices: indices([...fungi, ...foods]),
  };
  const problems: Problem[] = [];
  let unknownNames = 0;

  const species = checked.map(({ values, species: one }, index): Species => {
    const found: Problem[] = [];
    const report = (path: Path, explain: () => string): void => {
      if (unknownNames++ <= LIMITS.problems) found.push(removable(error(path, explain())));
    };
    const [preyNames, fungusNames] = [listAt(values, animalMenu.key), listAt(values, fungusMenu.key)];
    const listedPrey = resolve(preyNames, animalMenu, fungusMenu, report);
    const grazed = resolve(fungusNames, fungusMenu, animalMenu, report);
    const hunts = one.huntingMode !== 'does_not_hunt';
    if (!hunts && preyNames.length > 0) {
      found.push(
        removable(warning([animalMenu.key], `${quote(one.name)} does not hunt, so its list of prey is ignored.`)),
      );
    }
    if (values.huntingMode && fungusNames.length === 0 && !(hunts && preyNames.length > 0)) {
      const key = hunts ? animalMenu.key : fungusMenu.key;
      found.push(warning([key], `${quote(one.name)} has nothing to eat, and will starve.`));
    }
    problems.push(...under([...ANIMALS_PATH, index], found, one.name));
    const eatenFoods = grazed.filter((resource) => resource >= fungi.length).map((resource) => resource - fungi.length);
    return {
      ...one,
      prey: hunts ? listedPrey : [],
      fungi: grazed.filter((resource) => resource < fungi.length),
      ...(eatenFoods.length > 0 && { foods: eatenFoods }),
    };
  });
  return { species, problems };
}

/** Such a study is valid, but a run of it shows nothing. */
export const isLifeless = ({ species, fungi, foods = [] }: Pick<Study, 'species' | 'fungi' | 'foods'>): boolean =>
  species.length === 0 && fungi.length === 0 && foods.length === 0;

export function differingFounders(checked: readonly CheckedSpecies[]): Problem[] {
  const sizes = checked.map(({ values }) => numberAt(values, 'ecosystemSize'));
  const differing = sizes.flatMap((size, index) => (Math.abs(size - sizes[0]) > 0 ? [index] : []));
  if (differing.length === 0) return [];
  const [index] = differing;
  const others = differing.length > 1 ? ` It differs in ${differing.length} species.` : '';
  const message = `ecosystemSize is ${sizes[index]} here but ${sizes[0]} in the first species, whose value counts.${others}`;
  return under([...ANIMALS_PATH, index], [warning(['ecosystemSize'], message)], checked[index].species.name);
}
