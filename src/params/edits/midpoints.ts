// Two parameters are meant to be the midpoints of trait ranges. One that is follows its range; any other value is an
// override and stays. The file has no place for a flag, so the values themselves say which.
import { type Path, type Section, textAt, withValue } from '../document.ts';
import { numberAt, numberText } from './tree.ts';

/** Each follower's key, and its trait. */
export const MIDPOINT_TRAITS: ReadonlyMap<string, string> = new Map([
  ['forDensitiesGrowth', 'growth'],
  ['forDensitiesEggSize', 'body_size'],
]);

/** Empty while an end of the range is not a number, so that a follower still matches it while one types. */
export function midpointText(species: Section | undefined, follower: string): string {
  const end = (side: string): number => numberAt(species, [side, MIDPOINT_TRAITS.get(follower) ?? '']);
  const middle = (end('minTraitsRanges') + end('maxTraitsRanges')) / 2;
  return Number.isFinite(middle) ? numberText(middle) : '';
}

export function followsMidpoint(species: Section | undefined, follower: string): boolean {
  const value = numberAt(species, [follower]);
  return midpointText(species, follower) === (Number.isNaN(value) ? textAt(species, [follower]) : numberText(value));
}

/** Sets one value of a species, and moves the followers with it. */
export function withSpeciesValue<Species extends Section>(
  species: Species,
  path: Path,
  text: string | undefined,
): Species {
  let changed = withValue(species, path, text);
  for (const follower of MIDPOINT_TRAITS.keys()) {
    const midpoint = midpointText(changed, follower);
    if (midpoint !== midpointText(species, follower) && followsMidpoint(species, follower)) {
      changed = withValue(changed, [follower], midpoint);
    }
  }
  return changed;
}
