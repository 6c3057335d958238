// The edits that go through the life card: adding a species, and typing its figures.
import {
  dietOf,
  freeName,
  hunts,
  nameOf,
  namesOf,
  withDiet,
  withEach,
  withInserted,
} from '../../params/edits/index.ts';
import {
  ANIMALS_PATH,
  defaultSpecies,
  type RunParams,
  type Section,
  textAt,
  type TraitKey,
  withValue,
} from '../../params/index.ts';
import type { Asked } from './figures.ts';
import { fitSpecies } from './fit.ts';
import { hasFittedScales, withScalesFitted } from './prey.ts';
import {
  constantsOf,
  moistCellsOf,
  preyOf,
  proposedFounders,
  soundSpecies,
  withFoundersFollowing,
  withHuntersRefitted,
  wouldEat,
} from './proposals.ts';
import { sixDigits } from './search.ts';
import { isHunter, type SpeciesType, TYPE_CELSIUS } from './species-types.ts';
import { withSpeciesWritten } from './writing.ts';

/** The middle of each trait that the fit leaves alone, and half its range. Its limits are twice as wide. */
const usualTraits = (type: SpeciesType): Partial<Record<TraitKey, [number, number]>> => ({
  energy_tank: [0.4, 0.06],
  assim: [isHunter(type) ? 0.8 : 0.6, 0.05],
  voracity: [0.75, 0.02],
  speed: [0.2, 0.05],
  search_area: [0.25, 0.05],
  met_rate: [0.75, 0.02],
  vorQ10: [2.3, 0.3],
  spdQ10: [2, 0.3],
  srchQ10: [2, 0.3],
  actE_met: [0.65, 0.02],
});

function beforeFitting(type: SpeciesType): Section {
  const base = defaultSpecies(type.name);
  const numbers = {
    ...{ A: type.shape[0], B: type.shape[1], restrict: 0, Q10phenology: 0.45, refuge: 1 },
    ...{ coldLimit: 3, heatOptimum: 25, heatLimit: 33, dryBelow: 55, desiccation: type.isHardy ? 0.02 : 0.1 },
    ...(type.femaleShare && { femaleShare: type.femaleShare }),
    probabilityDeathFromBackground: sixDigits(1 / type.figures.lifespan),
  };
  let species: Section = {
    ...base,
    ...Object.fromEntries(Object.entries(numbers).map(([key, value]) => [key, String(value)])),
    huntingMode: isHunter(type) ? 'active_hunting' : 'does_not_hunt',
    reproduction: type.reproduction,
    genetics: { ...base.genetics, mutationRate: '0.002' },
  };
  const ends = { minTraitLimits: -2, minTraitsRanges: -1, maxTraitsRanges: 1, maxTraitLimits: 2 };
  for (const [trait, [middle, half]] of Object.entries(usualTraits(type)))
    for (const [end, halves] of Object.entries(ends))
      species = withValue(species, [end, trait], String(sixDigits(middle + halves * half)));
  return species;
}

/** A hunter walks all that it can. */
const TIRELESS = 1e-6;

function speciesOfType(document: RunParams, type: SpeciesType): Section {
  const node = beforeFitting(type);
  const constants = constantsOf(document);
  let fitted = fitSpecies(soundSpecies(node)!, [], type.figures, { constants, celsius: TYPE_CELSIUS });
  // Until it has prey, its scales are centred on itself.
  if (isHunter(type)) fitted = withScalesFitted(fitted, [fitted], constants);
  const founders = proposedFounders(fitted, constants, moistCellsOf(document));
  const written = withSpeciesWritten(node, {
    ...fitted,
    maxVoracity: isHunter(type) ? TIRELESS : type.figures.adultMass,
  });
  return withValue(written, ['founders'], String(founders ?? 0));
}

/** A grazer eats every fungus. Who hunts whom follows from their sizes, but a hunter set by hand is given no new prey. */
export function addSpecies(document: RunParams, type: SpeciesType): RunParams {
  const [first] = document.world.life.animals;
  const name = freeName(document, type.name);
  const node = {
    ...speciesOfType(document, type),
    name,
    ...(first && { ecosystemSize: textAt(first, ['ecosystemSize']) }),
  };
  const [added, constants] = [soundSpecies(node)!, constantsOf(document)];
  const prey = document.world.life.animals.filter((other) => {
    const species = soundSpecies(other);
    return species && wouldEat(added, species, constants);
  });
  const fed = isHunter(type)
    ? withDiet(node, 'animals', [...prey.map(nameOf), ...(type.isCannibal ? [name] : [])])
    : withDiet(node, 'fungi', namesOf(document, 'fungi'));
  const hunted = withEach(document, ANIMALS_PATH, (other) => {
    const hunter = hunts(other) && soundSpecies(other);
    const takesIt = hunter && hasFittedScales(hunter) && wouldEat(hunter, added, constants);
    return takesIt ? withDiet(other, 'animals', [...dietOf(other, 'animals'), name]) : other;
  });
  return withHuntersRefitted(withInserted(hunted, ANIMALS_PATH, fed));
}

/** The species must be free of errors. */
export function withFigures(document: RunParams, index: number, asked: Asked, celsius: number): RunParams {
  const node = document.world.life.animals[index];
  const fitted = fitSpecies(soundSpecies(node)!, preyOf(document, node), asked, {
    constants: constantsOf(document),
    celsius,
  });
  const written = withValue(document, [...ANIMALS_PATH, index], withSpeciesWritten(node, fitted));
  return withFoundersFollowing(document, withHuntersRefitted(written));
}
