// The files with a row for each animal: animal_constitutive_traits.txt and animals_day_X.txt.
import {
  DEAD,
  hasFather,
  idOf,
  isMale,
  layerOf,
  NO_BROOD,
  speedIndex,
  STALLED,
  traitColumn,
  VACANT,
  voracityIndex,
  type World,
  xOf,
  yOf,
  zOf,
} from '../../../engine/index.ts';
import { ALL_TRAIT_KEYS, TRAIT_KEYS } from '../../../params/study.ts';
import { asCell, type TextFile } from './text-file.ts';

const PARENT_HEADINGS = ['g_numb_prt1', 'g_numb_prt2', 'ID_prt1', 'ID_prt2'];
const TRAIT_HEADINGS = 'energy growth pheno body assim vor speed search met vorQ10 spdQ10 srchQ10 e_met'.split(' ');
const LIFE_HEADINGS = 'x y z state instar pheno_ini date_egg age_first_rep rep_count fecundity date_death'.split(' ');
const ENCOUNTER_HEADINGS = ['encounters_pred', 'global_pred_encs', 'days_digest'];

const FOUNDER_PARENTS = Buffer.from('0\t0\t-1\t-1');
const [FEMALE, MALE] = [Buffer.from('F'), Buffer.from('M')];

function speciesNames({ study }: World): Buffer[] {
  return study.species.map(({ name }) => Buffer.from(asCell(name)));
}

function addParents(file: TextFile, world: World, slot: number): void {
  if (world.animals.brood[slot] === NO_BROOD) return file.bytes(FOUNDER_PARENTS);
  const { generation, id } = world.broods.parents;
  const layer = layerOf(world, slot);
  const isFathered = hasFather(world, slot);
  file.integer(generation[layer]);
  file.integer(isFathered ? generation[layer ^ 1] : 0);
  file.integer(id[layer]);
  file.integer(isFathered ? id[layer ^ 1] : -1);
}

/** The columns that only some studies have: the sex, and then the optional traits. */
const optionalHeadings = ({ rules }: World): string[] => [
  ...(rules.sexes ? ['sex'] : []),
  ...ALL_TRAIT_KEYS.slice(TRAIT_KEYS.length, rules.traits),
];

function addOptionalColumns(file: TextFile, world: World, slot: number): void {
  const { animals, rules } = world;
  const kind = world.kinds[animals.species[slot]];
  if (kind.hasSexes) file.bytes(isMale(world, slot) ? MALE : FEMALE);
  else if (rules.sexes) file.missing();
  for (let trait = TRAIT_KEYS.length; trait < rules.traits; trait++) {
    if (trait < kind.genetics.traits) file.float(traitColumn(animals, trait), slot);
    else file.missing();
  }
}

/** The founders on day 0, and after that the day's arrivals and eggs. */
export function addNewbornRows(file: TextFile, world: World): void {
  const { animals, today } = world;
  if (today.day === 0) file.row(['id', 'species', ...PARENT_HEADINGS, ...TRAIT_HEADINGS, ...optionalHeadings(world)]);
  const names = speciesNames(world);
  const traits = TRAIT_KEYS.map((_, trait) => traitColumn(animals, trait));
  for (let slot = today.firstBorn - today.arrived; slot < today.firstBorn + today.born; slot++) {
    file.integer(idOf(world, slot));
    file.bytes(names[animals.species[slot]]);
    addParents(file, world, slot);
    for (let trait = 0; trait < traits.length; trait++) file.float(traits[trait], slot);
    addOptionalColumns(file, world, slot);
    file.endRow();
  }
}

function addLife(file: TextFile, { animals, broods, grid, today }: World, slot: number): void {
  file.integer(xOf(grid.size, animals.cell[slot]));
  file.integer(yOf(grid.size, animals.cell[slot]));
  file.integer(zOf(grid.size, animals.cell[slot]));
  file.integer(animals.state[slot]);
  file.integer(animals.instar[slot]);
  file.float(animals.pheno, slot);
  file.integer(animals.brood[slot] === NO_BROOD ? 0 : broods.columns.day[animals.brood[slot]]);
  if (animals.batches[slot] > 0) file.integer(animals.firstBatchDay[slot] - animals.hatchDay[slot]);
  else file.missing();
  file.integer(animals.batches[slot]);
  file.integer(animals.fecundity[slot]);
  if ((DEAD >> animals.state[slot]) & 1) file.integer(today.day);
  else file.missing();
}

/** `living` is the animal's place in the day's list of the living, if it woke. */
function addTraitsOfTheDay(
  file: TextFile,
  { animals, residents }: World,
  slot: number,
  living: number | undefined,
): void {
  file.float(animals.tank, slot);
  file.float(animals.growth, slot);
  if (animals.hatchDay[slot] === STALLED) file.missing();
  else file.integer(animals.hatchDay[slot]);
  file.float(animals.body, slot);
  file.float(animals.assimilation, slot);
  if (living === undefined) {
    for (let i = 0; i < 3; i++) file.missing();
  } else {
    const seat = residents.columns.seat[living];
    file.float(residents.records.floats, voracityIndex(seat));
    file.float(residents.records.floats, speedIndex(seat));
    file.float(residents.columns.searchArea, living);
  }
  file.float(animals.metabolicExponent, slot);
  file.float(animals.voracityQ10, slot);
  file.float(animals.speedQ10, slot);
  file.float(animals.searchQ10, slot);
  file.float(animals.activationEnergy, slot);
}

/** Every egg, living animal and animal that died today. */
export function addAnimalsOfTheDay(file: TextFile, world: World): void {
  const { animals } = world;
  file.row([
    'id',
    'species',
    ...LIFE_HEADINGS,
    ...PARENT_HEADINGS,
    ...ENCOUNTER_HEADINGS,
    ...TRAIT_HEADINGS,
    ...optionalHeadings(world),
  ]);
  const names = speciesNames(world);

  for (let slot = 0, living = 0; slot < world.slots; slot++) {
    if (animals.state[slot] === VACANT) continue;
    file.integer(idOf(world, slot));
    file.bytes(names[animals.species[slot]]);
    addLife(file, world, slot);
    addParents(file, world, slot);
    file.integer(animals.encounters[slot]);
    file.integer(animals.lifetimeEncounters[slot]);
    file.integer(animals.digestionDays[slot]);
    const woke = living < world.today.living && world.lists.living[living] === slot;
    addTraitsOfTheDay(file, world, slot, woke ? living++ : undefined);
    addOptionalColumns(file, world, slot);
    file.endRow();
  }
}
