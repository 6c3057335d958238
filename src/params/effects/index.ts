// Settings that are valid, but cannot change the results of a study, or can hardly change them.
import type { Path } from '../document.ts';
import type { Study } from '../study.ts';
import { effectUnderChemostat } from './chemostat.ts';
import { noEffectOf } from './no-effect.ts';

export { chemostatIsOn, chemostatMasking } from './chemostat.ts';
export { isNeedless } from './needless.ts';
export { changesNothing, isEverPresent, type NoEffect, noEffectOf } from './no-effect.ts';

/**
 * A warning for one parameter that is changed at all these paths together, such as `no effect: there are no seasons`.
 * It ends a sentence that begins with the parameter's name and "has".
 */
export function effectWarning(study: Study, paths: readonly Path[]): string | undefined {
  if (paths.length === 0) return undefined;
  const reasons = paths.map((path) => noEffectOf(study, path)?.reason);
  return reasons.every(Boolean)
    ? `no effect: ${[...new Set(reasons)].join(', or ')}`
    : effectUnderChemostat(study, paths);
}
