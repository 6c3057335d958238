// Who eats whom, as the document lists it.
import { ANIMALS_PATH, type RunParams, type Section, textAt, withValue } from '../document.ts';
import { tidy } from '../../tables/values.ts';
import { type Kingdom, listAt, namesOf, withEach } from './tree.ts';

export const DIET_KEYS = { animals: 'edibleAnimalSpecies', fungi: 'edibleFungusSpecies' } as const;

/** Fungi and foods share one list. */
export const dietKeyOf = (kingdom: Kingdom): string => (kingdom === 'animals' ? DIET_KEYS.animals : DIET_KEYS.fungi);

export function hunts(species: Section): boolean {
  return textAt(species, ['huntingMode']) !== 'does_not_hunt';
}

export function dietOf(species: Section, kingdom: Kingdom): string[] {
  return listAt(species, [dietKeyOf(kingdom)]).map((food) => tidy(textAt(food, [])));
}

export function withDiet(species: Section, kingdom: Kingdom, foods: string[]): Section {
  return withValue(species, [dietKeyOf(kingdom)], foods);
}

/** Makes some species eat, or stop eating, some foods. A species that does not hunt is given no prey. */
export function withLinks(
  document: RunParams,
  eaters: readonly number[],
  kingdom: Kingdom,
  foods: readonly string[],
  eaten: boolean,
): RunParams {
  return withEach(document, ANIMALS_PATH, (species, index) => {
    if (!eaters.includes(index) || (eaten && kingdom === 'animals' && !hunts(species))) return species;
    const diet = dietOf(species, kingdom);
    const changed = eaten
      ? [...diet, ...foods.filter((food) => !diet.includes(food))]
      : diet.filter((food) => !foods.includes(food));
    return changed.length === diet.length ? species : withDiet(species, kingdom, changed);
  });
}

/** The links among animals that a run would use. */
export function countAnimalLinks(document: RunParams): number {
  const names = new Set(namesOf(document, 'animals'));
  const hunters = document.world.life.animals.filter(hunts);
  return hunters.reduce(
    (sum, hunter) => sum + new Set(dietOf(hunter, 'animals').filter((prey) => names.has(prey))).size,
    0,
  );
}
