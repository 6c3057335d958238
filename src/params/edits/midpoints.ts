// Two parameters are meant to be the midpoints of trait ranges. One that is follows its range; any other value is an
// override and stays. The file has no place for a flag, so the values themselves say which.
import { ANIMALS_PATH, type RunParams, type Section, textAt, withValue } from '../document.ts';
import { numberAt, numberText, withEach } from './tree.ts';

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

/** Moves the followers of a changed species with their ranges, unless the change set them too. */
export function withFollowers(before: Section, after: Section): Section {
  let species = after;
  for (const follower of MIDPOINT_TRAITS.keys()) {
    const midpoint = midpointText(after, follower);
    const untouched = Object.is(numberAt(after, [follower]), numberAt(before, [follower]));
    if (untouched && midpoint !== midpointText(before, follower) && followsMidpoint(before, follower)) {
      species = withValue(species, [follower], midpoint);
    }
  }
  return species;
}

export function withMidpointsFollowed(before: RunParams, after: RunParams): RunParams {
  return withEach(after, ANIMALS_PATH, (species, index) => {
    const old = before.world.life.animals[index] ?? species;
    return old === species ? species : withFollowers(old, species);
  });
}
