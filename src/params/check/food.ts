import { type Problem, quote, warning } from '../../tables/problem.ts';
import { FOOD } from '../schema/food.ts';
import type { Food, Soil } from '../study.ts';
import { mayCoverMoistCell } from './moisture.ts';
import { checkName } from './names.ts';
import { checkPatches, patchesOutside } from './patches.ts';
import { checkSection, listAt, numberAt, remembered, under } from './section.ts';

/** Problems have paths from the food, which is sound only where none is an error. */
export const checkFood = remembered((node): { food: Food; problems: Problem[] } => {
  const { values, problems } = checkSection(node, FOOD);
  const painted = checkPatches(listAt(values, 'patches'), 'food');
  const [start, supply, decay] = ['start', 'supply', 'decay'].map((key) => numberAt(values, key) || 0);
  return {
    food: { name: (values.name as string | undefined) ?? '', start, supply, decay, patches: painted.patches },
    problems: [...problems, ...checkName(values.name), ...under(['patches'], painted.problems)],
  };
});

export function checkFoodCells({ name, patches }: Food, soil: Soil): Problem[] {
  const problems = under(['patches'], patchesOutside(patches, soil.size));
  if (!mayCoverMoistCell(soil, patches))
    problems.push(warning(['patches'], `No patch of ${quote(name)} covers a moist cell, so there will be none of it.`));
  return problems;
}
