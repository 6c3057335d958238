// Figures of the life card as factors, such as `world.life.animals[mite].card.daysToFirstEggs`.
import type { CardTemperature } from '../../../analysis/fitting/question.ts';
import { usualCelsiusIn } from '../../../analysis/life/description.ts';
import { withFigures } from '../../../analysis/life/edits.ts';
import { type Asked, FIGURE_KEYS, type FigureKey, HUNTING_FIGURES } from '../../../analysis/life/figures.ts';
import { preyOf } from '../../../analysis/life/proposals.ts';
import { cardCelsiusOf } from '../../../analysis/life/typed.ts';
import { nameOf, type ParameterText, withParameters } from '../../../params/edits/index.ts';
import { fieldAt, type RunParams, type Section, textAt } from '../../../params/index.ts';
import { quote, suggestion } from '../../../tables/problem.ts';

export const CARD_FAMILY = 'card';

export interface CardFactor {
  figure: FigureKey;
  /** The temperature is that of the species' card in the base study, so a factor on the weather does not change the species. */
  species: { index: number; celsius: number }[];
}

/** Or why these species have no such figure. */
export function cardFactorOf(
  base: RunParams,
  indices: readonly number[],
  written: string,
  fitted: readonly CardTemperature[] = [],
): CardFactor | string {
  const figure = FIGURE_KEYS.find((key) => key.toLowerCase() === written.toLowerCase());
  if (!figure) return `the life card has no figure ${quote(written)}.${suggestion(written, FIGURE_KEYS)}`;
  const [{ animals }, usual] = [base.world.life, usualCelsiusIn(base)];
  // A fitted figure holds only at the temperature of its fit, whatever the weather of this study is.
  const celsiusOf = (node: Section): number =>
    (fitted.find(({ species }) => species === nameOf(node)) ?? fitted.at(0))?.celsius ?? cardCelsiusOf(node, usual);
  const species = indices
    .filter((index) => !HUNTING_FIGURES.includes(figure) || preyOf(base, animals[index]).length > 0)
    .map((index) => ({ index, celsius: celsiusOf(animals[index]) }));
  return species.length > 0 ? { figure, species } : 'only a hunter that has prey has this figure.';
}

/**
 * Types the figures on the cards, all those of one species together. It throws where they cannot hold, and where
 * their fit would change one of the `given` parameters, which other factors have set.
 */
export function withCardFactors(
  document: RunParams,
  values: readonly (CardFactor & { value: number })[],
  given: readonly ParameterText[],
): RunParams {
  const entries = values.flatMap(({ figure, value, species }) => species.map((one) => ({ ...one, figure, value })));
  let typed = document;
  for (const [index, own] of Map.groupBy(entries, ({ index }) => index)) {
    const asked: Asked = Object.fromEntries(own.map(({ figure, value }) => [figure, value]));
    typed = withFigures(typed, index, asked, own[0].celsius);
  }
  const replaced = given.filter(({ path }) => textAt(typed, path) !== textAt(document, path));
  // Founders follow a species' size only while nothing else sets them.
  const clash = replaced.find(({ path }) => path.at(-1) !== 'founders');
  if (clash)
    throw new Error(
      `The figures of the life card change ${quote(fieldAt(clash.path)?.label ?? '')}, so it cannot be a factor beside them.`,
    );
  return replaced.length > 0 ? withParameters(typed, replaced) : typed;
}
