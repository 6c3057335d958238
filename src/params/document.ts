// run_params as the editor holds it: the file's tree under the manual's spellings, every value a string as typed.
import type { Path } from '../tables/problem.ts';
import type { PatchType } from './schema/patches.ts';

export type { Path };

/** `null` occurs only under unknown keys. */
export type DocumentNode = string | null | DocumentNode[] | Section;

export interface Section {
  [key: string]: DocumentNode | undefined;
}

export interface PatchDocument extends Section {
  /** A PatchType, unless the file is in error. */
  type: PatchType | (string & {});
}

export interface FungusDocument extends Section {
  name: string;
  patches: PatchDocument[];
}

export interface FoodDocument extends Section {
  name: string;
  patches: PatchDocument[];
}

export interface SpeciesDocument extends Section {
  name: string;
  huntingMode: string;
  genetics: Section;
  edibleAnimalSpecies: string[];
  edibleFungusSpecies: string[];
  minTraitsRanges: Section;
  maxTraitsRanges: Section;
  minTraitLimits: Section;
  maxTraitLimits: Section;
}

export interface SoilDocument extends Section {
  dimensions: Section;
  moisture: Section & { patches: PatchDocument[] };
  obstacles?: PatchDocument[];
}

export interface ClimateDocument extends Section {
  temperatures?: string[];
  wetness?: string[];
  warmPatches?: PatchDocument[];
}

export interface EventDocument extends Section {
  /** An EventType, unless the file is in error. */
  type: string;
}

/** The reader guarantees the keys named in these types. Any other may be missing, and is then reported. */
export interface RunParams extends Section {
  world: Section & {
    soil: SoilDocument;
    life: Section & { animals: SpeciesDocument[]; fungi: FungusDocument[]; foods?: FoodDocument[] };
    climate?: ClimateDocument;
  };
  simulation: Section & { events?: EventDocument[] };
  model?: Section;
}

export const SOIL_PATH: Path = ['world', 'soil'];
export const MOISTURE_PATH: Path = ['world', 'soil', 'moisture', 'patches'];
export const OBSTACLES_PATH: Path = ['world', 'soil', 'obstacles'];
export const CLIMATE_PATH: Path = ['world', 'climate'];
export const WARM_PATCHES_PATH: Path = ['world', 'climate', 'warmPatches'];
export const EVENTS_PATH: Path = ['simulation', 'events'];
export const ANIMALS_PATH: Path = ['world', 'life', 'animals'];
export const FUNGI_PATH: Path = ['world', 'life', 'fungi'];
export const FOODS_PATH: Path = ['world', 'life', 'foods'];

export function isSection(node: unknown): node is Section {
  return typeof node === 'object' && node !== null && !Array.isArray(node);
}

export function getAt(root: unknown, path: Path): DocumentNode | undefined {
  let node = root;
  for (const step of path) {
    if (typeof node !== 'object' || node === null || !Object.hasOwn(node, step)) return undefined;
    node = (node as Section)[step];
  }
  return node as DocumentNode | undefined;
}

/** The value at a path, or '' where there is none. */
export function textAt(root: unknown, path: Path): string {
  const node = getAt(root, path);
  return node === undefined || typeof node === 'object' ? '' : String(node);
}

/** A copy with one node replaced, or removed if it is undefined. All else is shared, and missing sections are made. */
export function withValue<Root extends Section>(root: Root, path: Path, value: DocumentNode | undefined): Root {
  return replaced(root, path, value) as Root;
}

function replaced(
  node: DocumentNode | undefined,
  path: Path,
  value: DocumentNode | undefined,
): DocumentNode | undefined {
  if (path.length === 0) return value;
  const [step, ...rest] = path;
  const before = getAt(node, [step]);
  const after = replaced(before, rest, value);
  if (after === before) return node;
  if (Array.isArray(node)) return node.toSpliced(Number(step), 1, ...(after === undefined ? [] : [after]));
  const copy = { ...(isSection(node) ? node : {}), [step]: after };
  if (after === undefined) delete copy[step];
  return copy;
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.length <= path.length && prefix.every((step, index) => step === path[index]);
}

/** `world.life.animals[2].restrict` */
export function formatPath(path: Path): string {
  return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');
}

/** The checker remembers what it found in a frozen species, and so rechecks only the one that was edited. */
export function frozen<Tree>(tree: Tree): Tree {
  if (typeof tree !== 'object' || tree === null || Object.isFrozen(tree)) return tree;
  for (const child of Object.values(tree)) frozen(child);
  return Object.freeze(tree);
}
