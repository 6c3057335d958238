// What can be checked of one species or fungus without looking at the others.
import { textAt } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { error, type Problem, removable, warning } from '../../tables/problem.ts';
import { tidy } from '../../tables/values.ts';
import { BIOLOGY, INHERITANCE } from '../schema/biology.ts';
import { FUNGUS } from '../schema/soil.ts';
import { SPECIES } from '../schema/species.ts';
import type { LeafSchema } from '../schema/builders.ts';
import { TRAIT_TABLES, TRAITS } from '../schema/traits.ts';
import { TYPED_FIGURE } from '../schema/typed-figures.ts';
import {
  ALL_TRAIT_KEYS,
  type Fungus,
  type HuntingMode,
  type Interval,
  type Norm,
  type Species,
  TRAIT_KEYS,
  type TraitKey,
} from '../study.ts';
import { checkName } from './names.ts';
import { checkPatches } from './patches.ts';
import { checkOrder, checkSection, given, listAt, numberAt, remembered, under, type Values } from './section.ts';
import { checkStage } from './stage.ts';

export interface CheckedSpecies {
  values: Values;
  /** Sound only where there is no error. Its diet is still empty. */
  species: Species;
  problems: Problem[];
}

/** Where their number is in error, these are the traits that every species has. */
const traitsOf = (values: Values): TraitKey[] =>
  ALL_TRAIT_KEYS.slice(0, numberAt(values, 'genetics', 'NumberOfTraits') || TRAIT_KEYS.length);

/** A trait that `NumberOfTraits` turns on needs its key in all four tables, and any other trait's keys are ignored. */
function checkOptionalTraits(node: unknown, values: Values): Problem[] {
  const count = numberAt(values, 'genetics', 'NumberOfTraits');
  return ALL_TRAIT_KEYS.flatMap((trait, index) => {
    if (index < TRAIT_KEYS.length || Number.isNaN(count)) return [];
    const { label } = TRAITS[trait];
    const written = TRAIT_TABLES.filter((table) => tidy(textAt(node, [table, trait])) !== '');
    if (index >= count) {
      const message = `"${label}" (${trait}) is ignored, because the species has ${count} traits. Set NumberOfTraits to ${index + 1} to use it.`;
      return written.slice(0, 1).map((table) => warning([table, trait], message));
    }
    return TRAIT_TABLES.filter((table) => !written.includes(table)).map((table) =>
      error([table, trait], `With ${count} traits, ${table} needs a value for "${label}" (${trait}).`),
    );
  });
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

/** Each key has no meaning without a humidity above 0 under another key. */
const NEEDS_HUMIDITY = [
  { key: 'desiccation', subject: 'Deaths from drying need', humidity: 'dryBelow' },
  { key: 'dryAvoidance', subject: 'Avoidance of dry soil needs', humidity: 'dryBelow' },
  { key: 'eggDesiccation', subject: 'Deaths of eggs from drying need', humidity: 'eggDryBelow' },
];

function checkTolerances(values: Values): Problem[] {
  const best = values.heatOptimum === undefined ? 'heatLimit' : 'heatOptimum';
  const lacking = NEEDS_HUMIDITY.filter(
    ({ key, humidity }) => numberAt(values, key) > 0 && !(numberAt(values, humidity) > 0),
  );
  return [
    ...checkOrder(SPECIES, values, ['coldLimit'], [best], true),
    ...checkOrder(SPECIES, values, ['heatOptimum'], ['heatLimit']),
    ...lacking.map(({ key, subject, humidity }) =>
      error([key], `${subject} a humidity above 0 in "${SPECIES.properties[humidity].title}" (${humidity}).`),
    ),
  ];
}

/** No form has a field for them, so an entry in error can be removed from the list of problems. */
function checkTypedFigures(values: Values): Problem[] {
  return listAt(values, 'typedFigures').flatMap((entry, index) =>
    checkSection(entry, TYPED_FIGURE).problems.map((problem) =>
      removable({ ...problem, path: ['typedFigures', index] }),
    ),
  );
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
    traitRanges: traitsOf(values).map((trait) => interval('TraitsRanges', trait)),
    traitLimits: traitsOf(values).map((trait) => interval('TraitLimits', trait)),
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
  const stageSchema = SPECIES.properties.founderStage as LeafSchema;
  const founders = checkStage(values, 'founderStage', stageSchema, numberAt(values, 'numberOfInstars'));
  problems.push(
    ...founders.problems,
    ...checkOptionalTraits(node, values),
    ...checkName(values.name),
    ...checkOrder(SPECIES, values, ['minRandomForEncounters'], ['maxRandomForEncounters']),
    ...checkOrder(SPECIES, values, ['minRandomForPredation'], ['maxRandomForPredation']),
    ...traitsOf(values).flatMap((trait) => checkTrait(values, trait)),
    ...checkAdultMass(values),
    ...checkTolerances(values),
    ...checkTypedFigures(values),
  );
  return { values, species: toSpecies({ ...values, founderStage: founders.stage }), problems };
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
      ...checkName(values.name),
      ...checkOrder(FUNGUS, values, ['minHR'], ['maxHR'], true),
      ...under(['patches'], painted.problems),
    ],
  };
});
