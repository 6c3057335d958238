// Adding, copying, renaming and deleting species, fungi and foods, with the diets and events that name them kept in step.
import { nameFault } from '../check/names.ts';
import { ANIMALS_PATH, type EventDocument, type RunParams, type Section, textAt, withValue } from '../document.ts';
import { defaultFood, defaultFungus } from '../fields.ts';
import { tidy } from '../../tables/values.ts';
import { dietOf, hunts, withDiet } from './diet.ts';
import { eventsNaming, withNameInEvents } from './events.ts';
import { patchesOnIslands } from './islands.ts';
import { type Kingdom, listAt, listOf, namesOf, numberAt, withEach, withInserted } from './tree.ts';

const allNames = (document: RunParams): string[] =>
  (['animals', 'fungi', 'foods'] as const).flatMap((kingdom) => namesOf(document, kingdom));

/** The name itself if it is free, else with the next free number at its end: aca1 gives aca2. */
export function freeName(document: RunParams, wanted: string): string {
  const taken = new Set(allNames(document).map((name) => name.toLowerCase()));
  const [, stem, digits] = /^(.*?)(\d{0,6})$/s.exec(wanted) as RegExpExecArray;
  let name = wanted;
  for (let number = Number(digits || 1) + 1; taken.has(name.toLowerCase()); number++) name = stem + number;
  return name;
}

/** It starts on every island, and feeds the grazers that have nothing to graze. */
function addGrazed(document: RunParams, kingdom: Kingdom, added: Section & { name: string }): RunParams {
  const inserted = withInserted(document, listOf(kingdom), { ...added, patches: patchesOnIslands(document) });
  return withEach(inserted, ANIMALS_PATH, (species) =>
    hunts(species) || dietOf(species, kingdom).length > 0 ? species : withDiet(species, kingdom, [added.name]),
  );
}

export const addFungus = (document: RunParams): RunParams =>
  addGrazed(document, 'fungi', defaultFungus(freeName(document, 'fungus')));

/** A new food starts at the amount at which its supply and its decay balance. */
export const addFood = (document: RunParams): RunParams =>
  addGrazed(document, 'foods', {
    ...defaultFood(freeName(document, 'litter')),
    start: '0.2',
    supply: '0.004',
    decay: '0.02',
  });

function withNameInDiets(document: RunParams, kingdom: Kingdom, name: string, standIns: string[]): RunParams {
  return withEach(document, ANIMALS_PATH, (species) => {
    const diet = dietOf(species, kingdom);
    if (!diet.includes(name)) return species;
    return withDiet(species, kingdom, [...new Set(diet.flatMap((food) => (food === name ? standIns : [food])))]);
  });
}

/** Without a new name, what named it goes. */
function withNameFollowed(document: RunParams, kingdom: Kingdom, name: string, newName?: string): RunParams {
  const followed = withNameInDiets(document, kingdom, name, newName === undefined ? [] : [newName]);
  return withNameInEvents(followed, kingdom, name, newName);
}

/** Where two members have one name, diets and events still name the other member. */
function hasNamesake(document: RunParams, kingdom: Kingdom, index: number): boolean {
  const names = namesOf(document, kingdom);
  return names.some((name, other) => other !== index && name === names[index]);
}

/** The copy comes next in the list, eats what the original eats and is eaten by the same species. Events stay with the original. */
export function duplicate(document: RunParams, kingdom: Kingdom, index: number): RunParams {
  const list = listOf(kingdom);
  const original = namesOf(document, kingdom)[index];
  const name = freeName(document, original);
  const copied = withInserted(document, list, withValue(listAt(document, list)[index], ['name'], name), index + 1);
  return withNameInDiets(copied, kingdom, original, [original, name]);
}

/** Why a name cannot be given, if it cannot. An empty or taken name would lose track of who eats whom. */
export function nameObjection(document: RunParams, kingdom: Kingdom, index: number, name: string): string | undefined {
  const others = allNames(withValue(document, [...listOf(kingdom), index], undefined));
  const namesake = others.find((other) => other.toLowerCase() === tidy(name).toLowerCase());
  return nameFault(tidy(name)) ?? (namesake && `The name "${namesake}" is taken.`);
}

export function rename(document: RunParams, kingdom: Kingdom, index: number, name: string): RunParams {
  const objection = nameObjection(document, kingdom, index, name);
  if (objection) throw new Error(objection);
  const list = listOf(kingdom);
  const renamed = withValue(document, [...list, index, 'name'], tidy(name));
  if (hasNamesake(document, kingdom, index)) return renamed;
  return withNameFollowed(renamed, kingdom, namesOf(document, kingdom)[index], tidy(name));
}

/** The events that `remove` deletes too. */
export const eventsRemovedWith = (document: RunParams, kingdom: Kingdom, index: number): EventDocument[] =>
  hasNamesake(document, kingdom, index) ? [] : eventsNaming(document, kingdom, namesOf(document, kingdom)[index]);

export function remove(document: RunParams, kingdom: Kingdom, index: number): RunParams {
  const list = listOf(kingdom);
  // The key goes with the last food, so that the file is as it was before the first.
  const isLastFood = kingdom === 'foods' && listAt(document, list).length === 1;
  let removed = withValue(document, isLastFood ? list : [...list, index], undefined);
  // The first species' count is the study's, and must not change because that species goes.
  if (kingdom === 'animals' && index === 0 && numberAt(document, [...ANIMALS_PATH, 0, 'ecosystemSize']) >= 0) {
    removed = withFounders(removed, textAt(document, [...ANIMALS_PATH, 0, 'ecosystemSize']));
  }
  if (hasNamesake(document, kingdom, index)) return removed;
  return withNameFollowed(removed, kingdom, namesOf(document, kingdom)[index]);
}

/** `ecosystemSize` is one number for the study, which the file repeats in every species. */
export function withFounders(document: RunParams, text: string): RunParams {
  return withEach(document, ANIMALS_PATH, (species) => withValue(species, ['ecosystemSize'], text));
}
