// Setting parameters together with the values tied to them. The forms and an experiment's factors both come here.
import { ANIMALS_PATH, type Path, type RunParams, startsWith, withValue } from '../document.ts';
import { withFounders } from './life.ts';
import { withMidpointsFollowed } from './midpoints.ts';
import { withFungusFollowing } from './patches.ts';
import { withoutEmptyClimate } from './tree.ts';

export interface ParameterText {
  path: Path;
  /** Undefined leaves the key out. */
  text: string | undefined;
}

/** Nothing follows it. */
export function withParameterAlone(document: RunParams, { path, text }: ParameterText): RunParams {
  if (startsWith(path, ANIMALS_PATH) && path.at(-1) === 'ecosystemSize') return withFounders(document, text ?? '');
  const changed = withValue(document, path, text);
  const isModelEmpty = path[0] === 'model' && Object.keys(changed.model ?? {}).length === 0;
  return isModelEmpty ? withValue(changed, ['model'], undefined) : withoutEmptyClimate(changed);
}

/** As one edit, so their order does not matter: a value that is given stands, even where it would follow another. */
export function withParameters(document: RunParams, given: readonly ParameterText[]): RunParams {
  const changed = given.reduce(withParameterAlone, document);
  return given.reduce(withParameterAlone, withFungusFollowing(document, withMidpointsFollowed(document, changed)));
}

export const withParameter = (document: RunParams, path: Path, text: string | undefined): RunParams =>
  withParameters(document, [{ path, text }]);
