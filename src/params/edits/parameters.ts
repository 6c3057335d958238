import { ANIMALS_PATH, getAt, type Path, type RunParams, type Section, startsWith, withValue } from '../document.ts';
import { withFounders } from './life.ts';
import { withSpeciesValue } from './midpoints.ts';

/** Sets one parameter as a form does, together with the values tied to it. Undefined leaves the key out. */
export function withParameter(document: RunParams, path: Path, text: string | undefined): RunParams {
  if (path[0] === 'model') {
    const changed = withValue(document, path, text);
    return Object.keys(changed.model ?? {}).length > 0 ? changed : withValue(changed, ['model'], undefined);
  }
  if (!startsWith(path, ANIMALS_PATH)) return withValue(document, path, text);
  const owner = path.slice(0, ANIMALS_PATH.length + 1);
  const inside = path.slice(owner.length);
  if (inside[0] === 'ecosystemSize') return withFounders(document, text ?? '');
  return withValue(document, owner, withSpeciesValue(getAt(document, owner) as Section, inside, text));
}
