// The figures that give their parameters directly: sizes, days as an egg, and lifespan.
import { slowness } from '../../engine/model/temperature.ts';
import { biologyOf, type Constants, type Interval, type Species, TRAIT_KEYS } from '../../params/study.ts';
import { agree, type FigureKey, type Target } from './figures.ts';
import { hasFittedScales } from './prey.ts';
import { sixDigits } from './search.ts';
import {
  adultMass,
  hatchlingMass,
  massAtLength,
  massOf,
  REFERENCE_CELSIUS,
  typical,
  typicalFeltCelsius,
} from './typical.ts';

export type Targets = Partial<Record<FigureKey, Target>>;

/** Half the width of a fitted range, from its middle. */
const HALF_RANGES = {
  body_size: (middle: number) => 0.15 * middle,
  growth: (middle: number) => 0.08 * (middle - 1),
  pheno: (middle: number) => 0.2 * middle,
};
/** A `percentOfTimeSinceLastInstar` with which a fed juvenile does not molt short. */
const PATIENCE = 3;
export const MOST_BATCHES = 250;
/** The exponents of length that the mass of an animal can follow. */
const LENGTH_EXPONENTS: Interval = { min: 1, max: 4 };

/** The width of a trait's limits over that of its range. Without stabilising selection, only the limits keep eggs from shrinking. */
export const limitWidthOf = ({ selectionWidth }: Pick<Species, 'selectionWidth'>): number => (selectionWidth ? 3 : 2);

/** A narrow range about this middle. */
function withTrait(species: Species, trait: keyof typeof HALF_RANGES, middle: number): Species {
  const half = HALF_RANGES[trait](middle);
  const around = (reach: number): Interval => ({ min: sixDigits(middle - reach), max: sixDigits(middle + reach) });
  const index = TRAIT_KEYS.indexOf(trait);
  return {
    ...species,
    traitRanges: species.traitRanges.with(index, around(half)),
    traitLimits: species.traitLimits.with(index, around(limitWidthOf(species) * half)),
  };
}

/** The mass of an adult that grew at the target's temperature, over that of a founder. */
function sizeFactor(species: Species, { celsius }: Target): number {
  const { sizePerDegree = 0, instars } = species;
  return instars > 1 ? Math.exp(sizePerDegree * (typicalFeltCelsius(species, celsius) - REFERENCE_CELSIUS)) : 1;
}

/** A length and a mass of one stage can both hold only with their own `A`, and those of both stages with their own `B` too. */
function withShape(species: Species, targets: Targets): Species {
  const { hatchlingLength, hatchlingMass, adultLength, adultMass } = targets;
  const hatchling = hatchlingLength && hatchlingMass && { length: hatchlingLength.value, mass: hatchlingMass.value };
  const adult = adultLength &&
    adultMass && {
      length: adultLength.value,
      mass: (adultMass.value * sizeFactor(species, adultLength)) / sizeFactor(species, adultMass),
    };
  const stage = adult ?? hatchling;
  if (!stage) return species;
  const slope =
    hatchling && adult ? Math.log(adult.mass / hatchling.mass) / Math.log(adult.length / hatchling.length) : NaN;
  const isPossible = slope >= LENGTH_EXPONENTS.min && slope <= LENGTH_EXPONENTS.max;
  const lengthExponent = isPossible ? sixDigits(slope) : species.lengthExponent;
  return { ...species, lengthExponent, lengthCoefficient: sixDigits(stage.mass / stage.length ** lengthExponent) };
}

/** `shownAdult` is the adult mass that stays where no size of the adult is among the targets. */
export function withSizes(species: Species, targets: Targets, shownAdult: Target): Species {
  const instars = targets.instars?.value ?? species.instars;
  let sized = withShape({ ...species, instars }, targets);
  const massFrom = (mass?: Target, length?: Target): Target | undefined =>
    mass ?? (length && { ...length, value: massAtLength(sized, length.value) });
  const typedAdult = massFrom(targets.adultMass, targets.adultLength);
  // With one instar, the hatchling is the adult.
  const hatchling =
    massFrom(targets.hatchlingMass, targets.hatchlingLength) ?? (instars === 1 ? typedAdult : undefined);
  if (hatchling) {
    sized = withTrait(sized, 'body_size', hatchling.value / massOf(species, 1));
    sized = { ...sized, densityEggMass: typical(sized, 'body_size') };
  }
  if (instars > 1) {
    const adult = typedAdult ?? shownAdult;
    const gain = Math.max(1, adult.value / sizeFactor(sized, adult) / hatchlingMass(sized));
    sized = withTrait(sized, 'growth', gain ** (1 / (sized.lengthExponent * (instars - 1))));
  }
  const isResized = !agree('adultMass', adultMass(sized), adultMass(species));
  return {
    ...sized,
    densityGrowth: typical(sized, 'growth'),
    moltPatience: Math.max(PATIENCE, species.moltPatience),
    // A grazer's walk follows its appetite over this, and should not change with its size. A hunter walks all it can.
    maxVoracity:
      species.maxVoracity * (isResized && !hasFittedScales(species) ? adultMass(sized) / adultMass(species) : 1),
  };
}

export function withDurations(species: Species, { daysAsEgg, lifespan }: Targets, constants: Constants): Species {
  const stretchOf = ({ celsius }: Target): number =>
    slowness(biologyOf(species, constants), species.hatchingQ10, typicalFeltCelsius(species, celsius));
  let fitted = species;
  if (daysAsEgg && stretchOf(daysAsEgg) < Infinity)
    fitted = withTrait(fitted, 'pheno', daysAsEgg.value / stretchOf(daysAsEgg));
  if (!lifespan || stretchOf(lifespan) === Infinity) return fitted;
  // Her age is a sum of rounded days, so the end is put inside the last day and not on its edge.
  return { ...fitted, lifespan: sixDigits((lifespan.value - 0.25) / stretchOf(lifespan)), maxBatches: MOST_BATCHES };
}
