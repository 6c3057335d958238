// What can be checked of one species or fungus without looking at the others.
import { LIMITS } from '../limits.ts';
import { error, type Problem, warning } from '../../tables/problem.ts';
import { BIOLOGY, INHERITANCE } from '../schema/biology.ts';
import { FUNGUS } from '../schema/soil.ts';
import { SPECIES } from '../schema/species.ts';
import { TRAITS } from '../schema/traits.ts';
import {
  type Fungus,
  type HuntingMode,
  type Interval,
  type Norm,
  type Species,
  TRAIT_KEYS,
  type TraitKey,
} from '../study.ts';
import { nameDoubt, nameFault } from './names.ts';
import { checkPatches } from './patches.ts';
import { checkOrder, checkSection, given, listAt, numberAt, remembered, under, type Values } from './section.ts';

export interface CheckedSpecies {
  values: Values;
  /** Sound only where there is no error. Its diet is still empty. */
  species: Species;
  problems: Problem[];
}

function checkName({ name }: Values): Problem[] {
  if (typeof name !== 'string') return [];
  const [fault, doubt] = [nameFault(name), nameDoubt(name)];
  return fault ? [error(['name'], fault)] : doubt ? [warning(['name'], doubt)] : [];
}

function checkTrait(values: Values, trait: TraitKey): Problem[] {
  const reversed = [
    ...checkOrder(SPECIES, values, ['minTraitsRanges', trait], ['maxTraitsRanges', trait]),
    ...checkOrder(SPECIES, values, ['minTraitLimits', trait], ['maxTraitLimits', trait]),
  ];
  if (reversed.length > 0) return reversed;
  const [min, max] = [numberAt(values, 'minTraitLimits', trait), numberAt(values, 'maxTraitLimits', trait)];
  return ['minTraitsRanges', 'maxTraitsRanges'].flatMap((end) => {
    const value = numberAt(values, end, trait);
    if (!(value < min || value > max)) return [];
    const limit =
      value < min
        ? `below its lower limit of ${min} (minTraitLimits)`
        : `above its upper limit of ${max} (maxTraitLimits)`;
    return [error([end, trait], `The range of "${TRAITS[trait].label}" reaches ${value}, ${limit}.`)];
  });
}

function checkAdultMass(values: Values): Problem[] {
  const molts = numberAt(values, 'numberOfInstars') - 1;
  const gain = numberAt(values, 'maxTraitsRanges', 'growth') ** (numberAt(values, 'B') * molts);
  if (!(numberAt(values, 'maxTraitsRanges', 'body_size') * gain > LIMITS.magnitude)) return [];
  const message = `After ${molts} molts an adult could weigh over ${LIMITS.magnitude} mg, too much to compute with. Lower the instars or the growth per molt.`;
  return [warning(['numberOfInstars'], message)];
}

function checkTolerances(values: Values): Problem[] {
  const best = values.heatOptimum === undefined ? 'heatLimit' : 'heatOptimum';
  const neverDries = numberAt(values, 'desiccation') > 0 && !(numberAt(values, 'dryBelow') > 0);
  return [
    ...checkOrder(SPECIES, values, ['coldLimit'], [best], true),
    ...checkOrder(SPECIES, values, ['heatOptimum'], ['heatLimit']),
    ...(neverDries
      ? [error(['desiccation'], 'Deaths from drying need a humidity above 0 in "Dries out below" (dryBelow).')]
      : []),
  ];
}

function toSpecies(values: Values): Species {
  const at = (...path: string[]): number => numberAt(values, ...path);
  const interval = (key: string, ...rest: string[]): Interval => ({
    min: at(`min${key}`, ...rest),
    max: at(`max${key}`, ...rest),
  });
  const norm = (key: string): Norm => ({ mean: at(`mean${key}`), sd: at(`sd${key}`) });
  return {
    name: (values.name as string | undefined) ?? '',
    huntingMode: values.huntingMode as HuntingMode,
    prey: [],
    fungi: [],
    loci: at('genetics', 'NumberOfLoci'),
    alleles: at('genetics', 'NumberOfAlleles'),
    traitsPerModule: at('genetics', 'traitsPerModule'),
    restrict: at('restrict'),
    rho: at('correlationCoeficientRHO'),
    traitRanges: TRAIT_KEYS.map((trait) => interval('TraitsRanges', trait)),
    traitLimits: TRAIT_KEYS.map((trait) => interval('TraitLimits', trait)),
    lengthCoefficient: at('A'),
    lengthExponent: at('B'),
    densityGrowth: at('forDensitiesGrowth'),
    densityEggMass: at('forDensitiesEggSize'),
    dryFraction: at('forControlingDryBodyMass'),
    minCondition: at('minCondition'),
    maxVoracity: at('maxVoracityT'),
    maxSearchArea: at('maxSearchAreaT'),
    maxEncounters: at('maxEncountersT'),
    deadlyTank: at('deadlyTank'),
    backgroundDeath: at('probabilityDeathFromBackground'),
    instars: at('numberOfInstars'),
    growthShare: at('assignedForGrowth'),
    moltPatience: at('percentOfTimeSinceLastInstar'),
    breedingThreshold: at('assignedForReproduction'),
    survivalReserve: at('keepForSurv'),
    maxBatches: at('maxReproductionEvents'),
    hatchingQ10: at('Q10phenology'),
    hunting: {
      alpha: at('alphaForPredation'),
      encounterWindow: interval('RandomForEncounters'),
      killWindow: interval('RandomForPredation'),
      preySize: norm('SizeHunted'),
      preyVoracity: norm('VorHunted'),
      hunterSize: norm('SizeHunter'),
      hunterVoracity: norm('VorHunter'),
      sizeProduct: norm('SizeXSize'),
      voracityProduct: norm('VorXVor'),
      sizeRatio: norm('SizeRatio'),
      speedRatio: norm('SpdRatio'),
    },
    ...given(values, Object.keys(BIOLOGY)),
    ...given((values.genetics ?? {}) as Values, Object.keys(INHERITANCE)),
  };
}

/** Problems have paths from the species. */
export const checkSpecies = remembered((node): CheckedSpecies => {
  const { values, problems } = checkSection(node, SPECIES);
  problems.push(
    ...checkName(values),
    ...checkOrder(SPECIES, values, ['minRandomForEncounters'], ['maxRandomForEncounters']),
    ...checkOrder(SPECIES, values, ['minRandomForPredation'], ['maxRandomForPredation']),
    ...TRAIT_KEYS.flatMap((trait) => checkTrait(values, trait)),
    ...checkAdultMass(values),
    ...checkTolerances(values),
  );
  return { values, species: toSpecies(values), problems };
});

/** Problems have paths from the fungus, which is sound only where none is an error. */
export const checkFungus = remembered((node): { fungus: Fungus; problems: Problem[] } => {
  const { values, problems } = checkSection(node, FUNGUS);
  const painted = checkPatches(listAt(values, 'patches'), 'fungus');
  const at = (key: string): number => numberAt(values, key);
  return {
    fungus: {
      name: (values.name as string | undefined) ?? '',
      sporeMass: at('sporeMass'),
      inedibleMass: at('minimumFungus'),
      activationEnergy: at('ACTIVATION_ENERGY'),
      normalization: at('NORMALIZATION_B'),
      humidity: { min: at('minHR'), max: at('maxHR') },
      rateScale: at('maxRScale'),
      zeroExponent: at('zeroFungi'),
      patches: painted.patches,
    },
    problems: [
      ...problems,
      ...checkName(values),
      ...checkOrder(FUNGUS, values, ['minHR'], ['maxHR'], true),
      ...under(['patches'], painted.problems),
    ],
  };
});
