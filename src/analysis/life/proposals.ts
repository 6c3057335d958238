// What follows from a species' size and the soil's: its diet, its founders and its hunting scales.
import { MOISTURE_FIELD, blobsOf, paint } from '../../engine/model/patches.ts';
import { dietOf, hunts, listAt, nameOf, namesOf, numberAt, withEach } from '../../params/edits/index.ts';
import { toConstants } from '../../params/check/simulation.ts';
import { checkSection } from '../../params/check/section.ts';
import {
  ANIMALS_PATH,
  checkSpecies,
  climateOf,
  type Constants,
  FOODS_PATH,
  FUNGI_PATH,
  hasErrors,
  type Patch,
  RUN_PARAMS_SCHEMA,
  type RunParams,
  type Section,
  type Soil,
  type Species,
  withValue,
} from '../../params/index.ts';
import { type RealSize, realSizeOf, toPerSquareMetre } from '../../params/real-size.ts';
import { crowdingForOne } from './figures.ts';
import { attacks, hasFittedScales, withScalesFitted } from './prey.ts';
import { adultMass, hatchlingMass } from './typical.ts';
import { withSpeciesWritten } from './writing.ts';

/** Undefined while it has an error. Its diet is left empty. */
export function soundSpecies(node: Section): Species | undefined {
  const { species, problems } = checkSpecies(node);
  return hasErrors(problems) ? undefined : species;
}

/** They are there while other parts of the study are in error. */
export const constantsOf = (document: RunParams): Constants =>
  toConstants(checkSection(document, RUN_PARAMS_SCHEMA).values);

/** Those of its prey that have no error. */
export function preyOf(document: RunParams, node: Section): Species[] {
  const names = hunts(node) ? dietOf(node, 'animals') : [];
  return document.world.life.animals
    .filter((one) => names.includes(nameOf(one)))
    .flatMap((one) => soundSpecies(one) ?? []);
}

/** All that there is to graze: the fungi, and then the foods. */
export const grazedNames = (document: RunParams): string[] =>
  [FUNGI_PATH, FOODS_PATH].flatMap((path) => listAt(document, path).map(nameOf));

/** A larger world is counted in this many of its rows. */
const MOST_CELLS = 250_000;
const EVERYWHERE: Patch[] = [{ type: 'homogeneous', value: 1 }];

/** Random patches count as one draw has them. With `within`, only the cells that those patches cover count. */
export function countMoistCells(
  { size, moisture, obstacles = [] }: Pick<Soil, 'size' | 'moisture' | 'obstacles'>,
  within: Patch[] = EVERYWHERE,
): number {
  const { width, length, depth } = size;
  if (!(width * length * depth > 0)) return 0;
  const layers = [moisture, obstacles, within].map((patches) =>
    blobsOf(patches.filter(Boolean), size, 1, MOISTURE_FIELD),
  );
  const rows = Math.max(1, Math.min(length, Math.floor(MOST_CELLS / (width * depth))));
  let moist = 0;
  for (let row = 0; row < rows; row++) {
    const y = Math.floor(((row + 0.5) * length) / rows);
    const [wet, solid, covered] = layers.map((layer) => paint(layer, { x: 0, y, z: 0, width, length: 1, depth }));
    wet.forEach((value, cell) => (moist += Number(value > 0 && covered[cell] > 0 && !(solid[cell] > 0))));
  }
  return Math.round((moist * length) / rows);
}

export const moistCellsOf = (document: RunParams): number => countMoistCells(climateOf(document).soil as Soil);

export const realSizeIn = (document: RunParams): RealSize | undefined => realSizeOf(climateOf(document).soil as Soil);

/** The moist cells, at every depth, under a square metre of surface. Undefined where the world has no real size. */
export function moistCellsPerSquareMetre(document: RunParams): number | undefined {
  const real = realSizeIn(document);
  return real && toPerSquareMetre(moistCellsOf(document), real);
}

/** How many of it the soil holds before crowding stops its growth. Undefined where nothing crowds it. */
export function soilHolds(species: Species, constants: Constants, moistCells: number): number | undefined {
  const forOne = crowdingForOne(species, constants);
  return forOne && species.crowding ? (moistCells * forOne) / species.crowding : undefined;
}

/** Hunters start scarcer, so that their prey can settle first. */
const STARTING_SHARES = { grazer: 0.25, hunter: 0.15 };
const [FEWEST_FOUNDERS, MOST_FOUNDERS] = [30, 1_000_000];

export function proposedFounders(species: Species, constants: Constants, moistCells: number): number | undefined {
  const holds = soilHolds(species, constants, moistCells);
  const share = STARTING_SHARES[species.huntingMode === 'does_not_hunt' ? 'grazer' : 'hunter'];
  if (holds === undefined) return undefined;
  return Math.max(FEWEST_FOUNDERS, Math.min(MOST_FOUNDERS, Number((share * holds).toPrecision(2))));
}

/** Prey under this share of a hunter's hatchling are not worth its while. */
const SMALLEST_PREY = 0.1;

/** Its adults can take the prey's hatchlings, and the prey's adults are worth taking; and of two hunters, the larger eats the smaller. */
export function wouldEat(hunter: Species, prey: Species, constants: Constants): boolean {
  const isInReach =
    attacks(constants, adultMass(hunter), hatchlingMass(prey)) &&
    adultMass(prey) >= SMALLEST_PREY * hatchlingMass(hunter);
  return isInReach && (prey.huntingMode === 'does_not_hunt' || adultMass(prey) < adultMass(hunter) / 2);
}

/** The species of the document that a new hunter would eat. */
export function proposedPrey(document: RunParams, hunter: Species, isCannibal = false): string[] {
  const constants = constantsOf(document);
  const prey = document.world.life.animals.filter((other) => {
    const species = soundSpecies(other);
    return species && wouldEat(hunter, species, constants);
  });
  return [...prey.map(nameOf), ...(isCannibal ? [hunter.name] : [])];
}

/** Centres the scales of these hunters on their diets as they now are. Scales that the user has set stay. */
export function withScalesCentred(document: RunParams, isChosen: (node: Section, index: number) => boolean): RunParams {
  let constants: Constants | undefined;
  return withEach(document, ANIMALS_PATH, (node, index) => {
    const hunter = isChosen(node, index) ? soundSpecies(node) : undefined;
    const diet = hunter && hasFittedScales(hunter) ? preyOf(document, node) : [];
    if (diet.length === 0) return node;
    const fitted = withScalesFitted(hunter!, diet, (constants ??= constantsOf(document)));
    return fitted === hunter ? node : withSpeciesWritten(node, fitted);
  });
}

/** After a species has changed, its own scales follow, and so do those of the hunters that eat it. By default, all do. */
export const withHuntersRefitted = (document: RunParams, changed?: string): RunParams =>
  withScalesCentred(
    document,
    (node) => changed === undefined || [nameOf(node), ...dietOf(node, 'animals')].includes(changed),
  );

/** After an edit: the scales follow in each hunter whose list of prey it replaced. */
export function withScalesFollowingDiets(before: RunParams, after: RunParams): RunParams {
  const earlier = new Set<unknown>(before.world.life.animals.map((node) => node.edibleAnimalSpecies));
  const [then, now] = [before, after].map((document) => namesOf(document, 'animals'));
  const isOnlyRenamed = (node: Section, index: number): boolean => {
    if (then.length !== now.length) return false;
    const [old, diet] = [before.world.life.animals[index], node].map((one) => dietOf(one, 'animals'));
    const placesIn = (names: string[], prey: string[]): string => prey.map((name) => names.indexOf(name)).join();
    return old.join() !== diet.join() && placesIn(then, old) === placesIn(now, diet);
  };
  return withScalesCentred(
    after,
    (node, index) => !earlier.has(node.edibleAnimalSpecies) && !isOnlyRenamed(node, index),
  );
}

/** After an edit of the soil's size or a species': founders that were as proposed still are. */
export function withFoundersFollowing(before: RunParams, after: RunParams): RunParams {
  const [then, now] = [before, after].map((document) => {
    const [constants, cells] = [constantsOf(document), moistCellsOf(document)];
    return (node?: Section): number | undefined => {
      const species = node && soundSpecies(node);
      return species && proposedFounders(species, constants, cells);
    };
  });
  const isSameSoil = before.world.soil === after.world.soil;
  return withEach(after, ANIMALS_PATH, (node, index) => {
    const old = before.world.life.animals[index];
    if ((isSameSoil && old === node) || numberAt(node, ['founders']) !== then(old)) return node;
    return withValue(node, ['founders'], String(now(node) ?? then(old)));
  });
}

/** After any edit. Only a change to the moist cells makes the founders follow. */
export function withFoundersFollowingSoil(before: RunParams, after: RunParams): RunParams {
  const [then, now] = [before, after].map(({ world }) => world.soil);
  const isSame = ['dimensions', 'moisture', 'obstacles'].every((key) => then[key] === now[key]);
  const hasOwnFounders = after.world.life.animals.some((node) => node.founders !== undefined);
  return isSame || !hasOwnFounders ? after : withFoundersFollowing(before, after);
}
