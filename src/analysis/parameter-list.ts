// A run's parameters as a flat list, for reports and for comparing two runs.
import {
  fieldAt,
  formatPath,
  isSection,
  parseNumber,
  type DocumentNode,
  type Path,
  type RunParams,
} from '../params/index.ts';

export interface Parameter {
  /** The species or fungus that it belongs to; empty for the world, the simulation and the model. */
  owner: string;
  /** Its path in the file, from its owner if it has one. */
  key: string;
  label: string;
  value: string;
  /** What it means when it is left out. */
  whenAbsent?: string;
}

function leavesOf(node: DocumentNode | undefined, path: Path): { path: Path; value: string }[] {
  if (isSection(node)) return Object.entries(node).flatMap(([key, child]) => leavesOf(child, [...path, key]));
  if (!Array.isArray(node)) return node === undefined || node === '' ? [] : [{ path, value: String(node) }];
  // A diet is one value, whose order means nothing.
  if (node.every((item) => typeof item === 'string'))
    return node.length ? [{ path, value: node.toSorted().join(', ') }] : [];
  return node.flatMap((child, index) => leavesOf(child, [...path, index]));
}

const DIET_LABELS = new Map<unknown, string>([
  ['edibleAnimalSpecies', 'Prey'],
  ['edibleFungusSpecies', 'Fungi eaten'],
]);

export function listParameters(document: RunParams): Parameter[] {
  const { animals, fungi } = document.world.life;
  return leavesOf(document, []).map(({ path, value }) => {
    const [, life, list, index] = path;
    const isOwned = life === 'life' && (list === 'animals' || list === 'fungi') && typeof index === 'number';
    const field = fieldAt(path);
    return {
      owner: isOwned ? (list === 'animals' ? animals : fungi)[index].name : '',
      key: formatPath(isOwned ? path.slice(4) : path),
      label: field?.label ?? DIET_LABELS.get(path.at(-1)) ?? String(path.at(-1)),
      value,
      whenAbsent: field?.optional ? field.default : undefined,
    };
  });
}

export interface ParameterDifference extends Pick<Parameter, 'key' | 'label'> {
  /** All that differ in this same way. */
  owners: string[];
  /** Null where a run does not have it. */
  values: [string | null, string | null];
}

const isSame = (a: string | null, b: string | null): boolean =>
  a === b || (a !== null && b !== null && parseNumber(a) !== undefined && parseNumber(a) === parseNumber(b));

/** Species are matched by name, and one that a run lacks counts as one difference. */
export function parameterDifferences(first: RunParams, second: RunParams): ParameterDifference[] {
  const lists = [first, second].map(listParameters);
  const idOf = ({ owner, key }: Parameter): string => JSON.stringify([owner, key]);
  const sides = lists.map((list) => new Map(list.map((parameter) => [idOf(parameter), parameter])));
  const ownerSets = lists.map((list) => new Set(list.map(({ owner }) => owner)));
  const differences = new Map<string, ParameterDifference>();

  for (const [id, { owner, key, label, whenAbsent }] of new Map([...sides[1], ...sides[0]])) {
    const isShared = ownerSets.every((owners) => owners.has(owner));
    if (key === 'simulation.outputDirectory' || (!isShared && key !== 'name')) continue;
    const [a, b] = sides.map((side) => side.get(id)?.value ?? whenAbsent ?? null);
    if (isSame(a, b)) continue;
    const way = JSON.stringify([key, a, b]);
    if (!differences.has(way)) differences.set(way, { key, label, owners: [], values: [a, b] });
    if (owner !== '') differences.get(way)!.owners.push(owner);
  }
  return [...differences.values()];
}
