// What "Add species" does: it adds one of the types, in the way that suits the world.
import { addFood, type Kingdom, namesOf, numberAt, withDiet } from '../../params/edits/index.ts';
import { ANIMALS_PATH, FOODS_PATH, type RunParams, type Section, SOIL_PATH, withValue } from '../../params/index.ts';
import { addSpecies } from './edits.ts';
import { isHunter, type SpeciesType } from './species-types.ts';

/** It is nearly enough to feed all three types that eat litter, at the densities at which crowding stops them. */
const LITTER = { start: '1.5', supply: '0.03', decay: '0.02' };

/** As in the standard tests of reproduction in a jar. */
const JAR_FOUNDERS = 10;

const count = (document: RunParams, kingdom: Kingdom): number => namesOf(document, kingdom).length;

/** A jar has few founders of one age. It has no hiding places, and none of the field's causes of death. */
function inJar(species: Section, type: SpeciesType): Section {
  const halfGrown = Math.max(1, numberAt(species, ['numberOfInstars']) - 2);
  return {
    ...species,
    founders: String(JAR_FOUNDERS),
    founderStage: isHunter(type) ? 'adult' : String(halfGrown),
    ...{ crowding: '0', refuge: '0', probabilityDeathFromBackground: '0' },
  };
}

function withLitter(document: RunParams): RunParams {
  const added = addFood(document);
  return withValue(added, [...FOODS_PATH, 0], { ...added.world.life.foods![0], ...LITTER });
}

/** Grazers that share one slowly growing fungus exclude each other, so the types that eat litter are given litter. */
function needsLitter(document: RunParams, type: SpeciesType): boolean {
  const isRenewed = numberAt(document, [...SOIL_PATH, 'increaseForChemostatEffect']) > 0;
  return Boolean(type.eatsLitter) && count(document, 'fungi') === 1 && count(document, 'foods') === 0 && !isRenewed;
}

/** A world with a food and no fungus counts as a jar. In a world with both, a grazer eats only one of the two. */
export function addSpeciesToSuitWorld(document: RunParams, type: SpeciesType): RunParams {
  const added = addSpecies(needsLitter(document, type) ? withLitter(document) : document, type);
  const index = count(document, 'animals');
  const species = added.world.life.animals[index];
  const replaced = (changed: Section): RunParams => withValue(added, [...ANIMALS_PATH, index], changed);
  if (count(added, 'foods') === 0) return added;
  if (count(added, 'fungi') === 0) return replaced(inJar(species, type));
  if (isHunter(type)) return added;
  const kingdom = type.eatsLitter ? 'foods' : 'fungi';
  return replaced(withDiet(species, kingdom, namesOf(added, kingdom)));
}
