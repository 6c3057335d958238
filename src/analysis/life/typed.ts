// The figures that were typed on a species' card, which the species keeps under `typedFigures`. The record may be
// older than the parameters, so only a figure that the card still shows counts.
import { listAt, numberAt } from '../../params/edits/index.ts';
import { type Section, textAt, withValue } from '../../params/index.ts';
import { CELSIUS } from '../../params/schema/builders.ts';
import { FIGURE_KEYS, type Figures, shows, type Target } from './figures.ts';
import { MILD_CELSIUS } from './typical.ts';

const TYPED_PATH = ['typedFigures'];

/** The latest comes last. */
export function typedFiguresOf(node: Section): Target[] {
  const entries = listAt(node, TYPED_PATH).flatMap((entry) => {
    const key = FIGURE_KEYS.find((one) => one === textAt(entry, ['figure']));
    const [value, celsius] = [numberAt(entry, ['value']), numberAt(entry, ['celsius'])];
    return key && Number.isFinite(value + celsius) ? { key, value, celsius } : [];
  });
  return entries.filter((entry) => entry === entries.findLast(({ key }) => key === entry.key));
}

/** The typed figures that the species' parameters still give. */
export const standingFigures = (node: Section, figuresAt: (celsius: number) => Figures): Target[] =>
  typedFiguresOf(node).filter((target) => shows(figuresAt(target.celsius), target));

export function withTypedFigures<Node extends Section>(node: Node, typed: readonly Target[]): Node {
  const entries = typed.map(({ key, value, celsius }) => ({
    figure: key,
    value: String(value),
    celsius: String(celsius),
  }));
  return withValue(node, TYPED_PATH, entries.length > 0 ? entries : undefined);
}

/** Why the card cannot be set to this temperature, if it cannot. */
export function celsiusFault(celsius: number): string | undefined {
  const { minimum = -Infinity, maximum = Infinity } = CELSIUS;
  if (celsius >= minimum && celsius <= maximum) return undefined;
  return `The temperature must be a number from ${minimum} to ${maximum} °C.`;
}

/** The temperature at which a species' card opens: that of its latest typed figure, or else the run's usual one. */
export function cardCelsiusOf(node: Section, usual: number): number {
  return typedFiguresOf(node).at(-1)?.celsius ?? (Number.isFinite(usual) ? Number(usual.toFixed(1)) : MILD_CELSIUS);
}
