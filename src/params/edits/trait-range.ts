// A trait's whole range, moved as one.
import type { Path, RunParams } from '../document.ts';
import type { TraitKey } from '../study.ts';
import type { ParameterText } from './parameters.ts';
import { numberAt, numberText } from './tree.ts';

/** Both ends are multiplied, and a limit moves only where the range would pass it. */
export function scaledTraitRange(document: RunParams, species: Path, trait: TraitKey, times: number): ParameterText[] {
  return (['min', 'max'] as const).flatMap((end) => {
    const [range, limit] = [`${end}TraitsRanges`, `${end}TraitLimits`].map((key) => [...species, key, trait]);
    const scaled = Number(numberText(times * numberAt(document, range)));
    return [
      { path: range, text: String(scaled) },
      { path: limit, text: String(Math[end](scaled, numberAt(document, limit))) },
    ];
  });
}
