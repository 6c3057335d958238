// What two runs' parameters differ in.
import { ANIMALS_PATH, type RunParams, withValue } from '../../params/index.ts';
import { tidy } from '../../tables/values.ts';
import { describeField, listParameters, type Parameter, type Renames } from './list.ts';

export interface ParameterDifference extends Pick<Parameter, 'key' | 'label' | 'unit'> {
  /** All that differ in this same way, by their names in the first run. */
  owners: string[];
  /** Null where a run does not have it, or does not use it. */
  values: Pair<string | null>;
}

type Pair<Item> = [Item, Item];

/** The share of its values that a species must have kept to be known under another name. */
const LEAST_LIKENESS = 0.5;

/** For each species, fungus or food that only the second run names, the likest of those that only the first names. */
export function findRenames(first: RunParams, second: RunParams): Renames {
  const owned = [first, second].map((document) => Map.groupBy(listParameters(document), ({ owner }) => owner));
  function likeness(a: string, b: string): number {
    const values = new Map(owned[1].get(b)!.map(({ key, value }) => [key, value]));
    const used = owned[0].get(a)!.filter(({ use }) => use === 'used');
    return used.filter(({ key, value }) => values.get(key) === value).length / used.length;
  }
  const renames = new Map<string, string>();
  const taken = new Set<string>();
  for (const kingdom of ['animals', 'fungi', 'foods'] as const) {
    const [lost, gained] = [first, second].map((document, side) =>
      (document.world.life[kingdom] ?? [])
        .map(({ name }, place) => ({ name: tidy(name), place }))
        .filter(({ name }) => !owned[1 - side].has(name)),
    );
    const pairs = lost
      .flatMap((a) => gained.map((b) => ({ a, b, like: likeness(a.name, b.name), gap: Math.abs(a.place - b.place) })))
      .filter(({ like }) => like >= LEAST_LIKENESS)
      .sort((one, other) => other.like - one.like || one.gap - other.gap);
    for (const { a, b } of pairs) {
      if (taken.has(a.name) || renames.has(b.name)) continue;
      taken.add(a.name);
      renames.set(b.name, a.name);
    }
  }
  return renames;
}

/** Two lists can have one summary, so the first day on which they part is named. */
function dailyContrast(a: Parameter, b: Parameter): Pair<string> | undefined {
  const [first, second] = [a.daily!, b.daily!];
  const day = first.findIndex((value, index) => index < second.length && value !== second[index]);
  if (day >= 0) return [`${a.value}; day ${day + 1} is ${first[day]}`, `${b.value}; day ${day + 1} is ${second[day]}`];
  return first.length === second.length ? undefined : [a.value, b.value];
}

/** The two values as they are shown, unless they are the same. */
function contrast(a?: Parameter, b?: Parameter): Pair<string | null> | undefined {
  if (a?.use !== 'used' && b?.use !== 'used') return undefined;
  if (a?.daily?.length && b?.daily?.length) return dailyContrast(a, b);
  const shown = (one?: Parameter, other?: Parameter): string | null => {
    if (!one || one.use === 'unused') return null;
    const others = other?.fields?.map(describeField);
    const ownFields = others && one.fields?.map(describeField).filter((field) => !others.includes(field));
    return (ownFields?.join('; ') ?? one.value) || null;
  };
  return a?.value === b?.value ? undefined : [shown(a, b), shown(b, a)];
}

/** A species that a run lacks is one difference, and so is a new name. */
export function parameterDifferences(
  first: RunParams,
  second: RunParams,
  renames = findRenames(first, second),
): ParameterDifference[] {
  const lists = [listParameters(first), listParameters(second, renames)];
  const idOf = ({ owner, key }: Parameter): string => JSON.stringify([owner, key]);
  const sides = lists.map((list) => new Map(list.map((parameter) => [idOf(parameter), parameter])));
  const ownerSets = lists.map((list) => new Set(list.map(({ owner }) => owner)));
  const differences = new Map<string, ParameterDifference>();

  for (const [id, { owner, key, label, unit }] of new Map([...sides[1], ...sides[0]])) {
    const isShared = ownerSets.every((owners) => owners.has(owner));
    if (key === 'simulation.outputDirectory' || (!isShared && key !== 'name')) continue;
    const values = contrast(sides[0].get(id), sides[1].get(id));
    if (!values) continue;
    const way = JSON.stringify([key, values]);
    if (!differences.has(way)) differences.set(way, { key, label, unit, owners: [], values });
    if (owner !== '') differences.get(way)!.owners.push(owner);
  }
  return [...differences.values()];
}

/** The differences in the species of two versions of a study. Those that are the same object are not listed at all, which is much quicker. */
export function speciesDifferences(first: RunParams, second: RunParams): ParameterDifference[] {
  const [then, now] = [first, second].map(({ world }) => world.life.animals);
  const changed = [...then.keys()].filter((index) => index < now.length && then[index] !== now[index]);
  const [before, after] = [then, now].map((animals) =>
    withValue(
      first,
      ANIMALS_PATH,
      changed.map((index) => animals[index]),
    ),
  );
  return parameterDifferences(before, after);
}
