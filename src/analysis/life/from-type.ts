// The parameters of a new species of one of the types.
import { defaultSpecies, type RunParams, type Section, type TraitKey, withValue } from '../../params/index.ts';
import { targetsOf } from './figures.ts';
import { limitWidthOf } from './fit-traits.ts';
import { fitSpecies } from './fit.ts';
import { withHeatToleranceEvolving } from './inheritance.ts';
import { withScalesFitted } from './prey.ts';
import { constantsOf, moistCellsOf, proposedFounders, soundSpecies } from './proposals.ts';
import { sixDigits } from './search.ts';
import { isHunter, type SpeciesType, TYPE_CELSIUS } from './species-types.ts';
import { REFERENCE_CELSIUS } from './typical.ts';
import { withSpeciesWritten } from './writing.ts';

/** The middle of each trait that the fit leaves alone, and half its range. */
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

const INHERITANCE = { mutationRate: 0.002, heritability: 0.3, selectionWidth: 5 };

const asTexts = (numbers: Record<string, number>): Section =>
  Object.fromEntries(Object.entries(numbers).map(([key, value]) => [key, String(value)]));

function beforeFitting(type: SpeciesType): Section {
  const base = defaultSpecies(type.name);
  const desiccation = type.isHardy ? 0.02 : 0.1;
  let species: Section = {
    ...base,
    ...asTexts({
      ...{ A: type.shape[0], B: type.shape[1], restrict: 0, Q10phenology: 0.45, refuge: 1 },
      ...{ coldLimit: 3, ...type.heat, sizePerDegree: -0.01, eggCost: 1 },
      ...{ dryBelow: 55, desiccation, dryAvoidance: 8, eggDryBelow: 60, eggDesiccation: 2 * desiccation },
      ...(type.femaleShare && { femaleShare: type.femaleShare }),
      probabilityDeathFromBackground: sixDigits(1 / type.figures.lifespan),
    }),
    huntingMode: isHunter(type) ? 'active_hunting' : 'does_not_hunt',
    reproduction: type.reproduction,
    founderStage: 'mixed',
    genetics: { ...base.genetics, ...asTexts(INHERITANCE) },
  };
  const limit = limitWidthOf(INHERITANCE);
  const ends = { minTraitLimits: -limit, minTraitsRanges: -1, maxTraitsRanges: 1, maxTraitLimits: limit };
  for (const [trait, [middle, half]] of Object.entries(usualTraits(type)))
    for (const [end, halves] of Object.entries(ends))
      species = withValue(species, [end, trait], String(sixDigits(middle + halves * half)));
  return withHeatToleranceEvolving(species, true);
}

/** A hunter walks all that it can. */
const TIRELESS = 1e-6;

/** It has no diet yet. */
export function speciesOfType(document: RunParams, type: SpeciesType): Section {
  const node = beforeFitting(type);
  const constants = constantsOf(document);
  const { adultMass, ...figures } = type.figures;
  const founderMass = targetsOf({ adultMass }, REFERENCE_CELSIUS);
  let fitted = fitSpecies(soundSpecies(node)!, [], figures, { constants, celsius: TYPE_CELSIUS }, founderMass);
  // Until it has prey, its scales are centred on itself.
  if (isHunter(type)) fitted = withScalesFitted(fitted, [fitted], constants);
  const founders = proposedFounders(fitted, constants, moistCellsOf(document));
  const written = withSpeciesWritten(node, {
    ...fitted,
    maxVoracity: isHunter(type) ? TIRELESS : adultMass,
  });
  return withValue(written, ['founders'], String(founders ?? 0));
}
