// Numbers and lists of a document, which may be half typed.
import {
  ANIMALS_PATH,
  CLIMATE_PATH,
  FOODS_PATH,
  FUNGI_PATH,
  getAt,
  type Path,
  type RunParams,
  type Section,
  SOIL_PATH,
  textAt,
  withValue,
} from '../document.ts';
import { parseNumber, tidy } from '../../tables/values.ts';

export const DIMENSIONS_PATH: Path = [...SOIL_PATH, 'dimensions'];

/** The lists under `world.life`. */
export type Kingdom = 'animals' | 'fungi' | 'foods';

const LISTS: Record<Kingdom, Path> = { animals: ANIMALS_PATH, fungi: FUNGI_PATH, foods: FOODS_PATH };

export const listOf = (kingdom: Kingdom): Path => LISTS[kingdom];

/** NaN where the text is not a number. */
export function numberAt(root: Section | undefined, path: Path): number {
  return parseNumber(textAt(root, path)) ?? NaN;
}

export function listAt(root: Section, path: Path): Section[] {
  const node = getAt(root, path);
  return Array.isArray(node) ? (node as Section[]) : [];
}

export const nameOf = (member: Section): string => tidy(textAt(member, ['name']));

export const namesOf = (document: RunParams, kingdom: Kingdom): string[] =>
  listAt(document, listOf(kingdom)).map(nameOf);

/** A copy with each item of a list passed through a function. */
export function withEach<Root extends Section>(
  root: Root,
  path: Path,
  change: (item: Section, index: number) => Section,
): Root {
  const items = listAt(root, path);
  const changed = items.map(change);
  return changed.every((item, index) => item === items[index]) ? root : withValue(root, path, changed);
}

/** A copy with each fungus and each food passed through a function, which is also given its path. */
export function withEachGrazed(document: RunParams, change: (item: Section, path: Path) => Section): RunParams {
  return [FUNGI_PATH, FOODS_PATH].reduce(
    (changed, list) => withEach(changed, list, (item, index) => change(item, [...list, index])),
    document,
  );
}

export function withInserted<Root extends Section>(root: Root, path: Path, item: Section, index = Infinity): Root {
  return withValue(root, path, listAt(root, path).toSpliced(index, 0, item));
}

/** A computed number as a person would type it, without the noise of binary fractions. */
export function numberText(value: number): string {
  return String(Number(value.toPrecision(12)));
}

/** So that the file is as it was before its first key of the weather. */
export function withoutEmptyClimate(document: RunParams): RunParams {
  const { climate } = document.world;
  return climate && Object.keys(climate).length === 0 ? withValue(document, CLIMATE_PATH, undefined) : document;
}
