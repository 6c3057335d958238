// The fields that a form can leave out.
import { FOODS_PATH, type Path, type RunParams, startsWith, textAt } from '../document.ts';
import { parseValue } from '../field-values.ts';
import { fieldAt } from '../fields.ts';
import type { Study } from '../study.ts';
import { noEffectOf } from './no-effect.ts';

/** A species without founders, or an event after the last day, is still being designed, so it keeps its fields. */
const withAllPresent = (study: Study): Study => ({
  ...study,
  species: study.species.map((one) => (one.founders === 0 ? { ...one, founders: 1 } : one)),
  simulation: { ...study.simulation, days: Infinity },
});

/** A file must give most keys, so a key counts as set only where it differs from its default, and is not off. */
function isSet(document: RunParams, path: Path): boolean {
  const [text, field] = [textAt(document, path), fieldAt(path)];
  if (field?.key === 'increaseForChemostatEffect' && parseValue(text, field.schema) === 0) return false;
  return text !== '' && (!field || parseValue(text, field.schema) !== field.schema.default);
}

/** Whether the parameter has no effect in this study, and the document does not set it. */
export function isNeedless(study: Study | undefined, document: RunParams, path: Path): boolean {
  // All values above 0 put a food in the same cells.
  const isFoodPresence = startsWith(path, FOODS_PATH) && path.at(-1) === 'value';
  const hasOneValue = path.at(-1) === 'cellSize';
  const isUnused = isFoodPresence || hasOneValue || noEffectOf(study && withAllPresent(study), path)?.kind === 'unused';
  return isUnused && !isSet(document, path);
}
