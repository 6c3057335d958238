// The parameters that the form proposes for a fit, and a first range for any parameter.
import { type FigureKey, FIGURES } from '../../../analysis/life/figures.ts';
import { numberText } from '../../../params/edits/index.ts';
import type { Study } from '../../../params/index.ts';
import { parseNumber } from '../../../tables/values.ts';
import type { ParameterChoice } from '../../experiments/design/parameter-choices.ts';
import { type FactorColumn, factorColumns } from '../treatments/factor-columns.ts';
import type { ParameterDraft } from './draft.ts';

const MOST_SPECIES = 3;
const MOST_FOODS = 2;

/** Undefined where the study gives it no value, or several. */
export function valueInStudy({ owner }: FactorColumn): number | undefined {
  return new Set(owner?.current).size === 1 ? parseNumber(owner!.current[0]) : undefined;
}

/** From half of its value to double. It is left empty where the study's value gives no such range. */
export function firstRange(column: FactorColumn): ParameterDraft {
  const { path, choice } = column;
  const value = valueInStudy(column);
  if (!value) return { path, isTicked: false, from: '', to: '', isLog: false };
  const figure = FIGURES[path.split('.card.')[1] as FigureKey] ?? { min: -Infinity, max: Infinity };
  const [from, to] = [value / 2, value * 2]
    .sort((a, b) => a - b)
    .map((end) => (choice!.whole ? Math.round(end) : Number(end.toPrecision(2))))
    .map((end) => numberText(Math.max(figure.min, Math.min(figure.max, end))));
  return { path, isTicked: false, from, to, isLog: value > 0 };
}

/** Figures of the counted species' life cards, and then the supply of what they eat. */
export function proposeParameters(
  study: Study,
  counted: readonly string[],
  choices: readonly ParameterChoice[],
): ParameterDraft[] {
  const species = counted
    .flatMap((name) => study.species.find((one) => one.name === name) ?? [])
    .slice(0, MOST_SPECIES);
  const ofCards = species.flatMap(({ name }) =>
    ['daysToFirstEggs', 'eggsInLife', 'meeting'].map((key) => `world.life.animals[${name}].card.${key}`),
  );
  const ofFoods = species.flatMap(({ foods = [], fungi }) => [
    ...foods.map((food) => `world.life.foods[${study.foods![food].name}].supply`),
    ...fungi.map((fungus) => `world.life.fungi[${study.fungi[fungus].name}].maxRScale`),
  ]);
  return factorColumns([...ofCards, ...[...new Set(ofFoods)].slice(0, MOST_FOODS)], choices)
    .filter(valueInStudy)
    .map(firstRange);
}
