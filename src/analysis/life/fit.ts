// From what an ecologist knows of a species to its parameters. docs/species.md says which figure sets which.
import { slowness } from '../../engine/model/temperature.ts';
import { biologyOf, type Interval, type Species, TRAIT_KEYS } from '../../params/study.ts';
import { daysUnfed, fedLife } from './card.ts';
import { Female } from './female.ts';
import { agree, type Asked, crowdingForOne, type FigureKey, FIGURES, figuresOf } from './figures.ts';
import { hasFittedScales, withChances, withScalesFitted } from './prey.ts';
import { searchFor, sixDigits } from './search.ts';
import { adultMass, type Conditions, hatchlingMass, massAtLength, massOf, typical } from './typical.ts';

/** Half the width of a fitted range, from its middle. With wide limits nothing holds egg size back. */
const HALF_RANGES = {
  body_size: (middle: number) => 0.15 * middle,
  growth: (middle: number) => 0.08 * (middle - 1),
  pheno: (middle: number) => 0.2 * middle,
};
/** A `percentOfTimeSinceLastInstar` with which a fed juvenile does not molt short. */
const PATIENCE = 3;
const MOST_BATCHES = 250;
const MOST_ROUNDS = 5;
const APPETITES: Interval = { min: 1e-5, max: 100 };
const METABOLISMS: Interval = { min: 1e-5, max: 1000 };
const logistic = (score: number): number => 1 / (1 + Math.exp(-score));
const USUAL_CHANCES = { meeting: 0.05, killing: 0.5 };

/** A narrow range about this middle, with limits twice as wide. */
function withTrait(species: Species, trait: keyof typeof HALF_RANGES, middle: number): Species {
  const half = HALF_RANGES[trait](middle);
  const around = (reach: number): Interval => ({ min: sixDigits(middle - reach), max: sixDigits(middle + reach) });
  const index = TRAIT_KEYS.indexOf(trait);
  return {
    ...species,
    traitRanges: species.traitRanges.with(index, around(half)),
    traitLimits: species.traitLimits.with(index, around(2 * half)),
  };
}

function withSizes(species: Species, asked: Asked, shownAdult: number): Species {
  const massFrom = (length?: number): number | undefined => length && massAtLength(species, length);
  const [typedHatchling, typedAdult] = [
    asked.hatchlingMass ?? massFrom(asked.hatchlingLength),
    asked.adultMass ?? massFrom(asked.adultLength),
  ];
  if ((typedHatchling ?? typedAdult ?? asked.instars) === undefined) return species;
  const { instars = species.instars } = asked;
  // With one instar, the hatchling is the adult.
  const hatchling = typedHatchling ?? (instars === 1 ? typedAdult : undefined) ?? hatchlingMass(species);
  const gain = Math.max(1, (typedAdult ?? shownAdult) / hatchling);
  let sized = withTrait({ ...species, instars }, 'body_size', hatchling / massOf(species, 1));
  if (instars > 1) sized = withTrait(sized, 'growth', gain ** (1 / (species.lengthExponent * (instars - 1))));
  return {
    ...sized,
    densityEggMass: typical(sized, 'body_size'),
    densityGrowth: typical(sized, 'growth'),
    moltPatience: Math.max(PATIENCE, species.moltPatience),
    // A grazer's walk follows its appetite over this, and should not change with its size. A hunter walks all it can.
    maxVoracity: species.maxVoracity * (hasFittedScales(species) ? 1 : adultMass(sized) / adultMass(species)),
  };
}

function withDurations(species: Species, { daysAsEgg, lifespan }: Asked, conditions: Conditions): Species {
  const stretch = slowness(biologyOf(species, conditions.constants), species.hatchingQ10, conditions.celsius);
  if (stretch === Infinity) return species;
  const fitted = daysAsEgg === undefined ? species : withTrait(species, 'pheno', daysAsEgg / stretch);
  if (lifespan === undefined) return fitted;
  // Her age is a sum of rounded days, so the end is put inside the last day and not on its edge.
  return { ...fitted, lifespan: sixDigits((lifespan - 0.25) / stretch), maxBatches: MOST_BATCHES };
}

function withDaysUnfed(species: Species, days: number, conditions: Conditions): Species {
  const lasts = (metabolicScale: number): number => daysUnfed({ ...species, metabolicScale }, conditions) ?? Infinity;
  const start = species.metabolicScale ?? 1;
  if (lasts(start) === days) return species;
  return { ...species, metabolicScale: searchFor(-days, (scale) => -lasts(scale), METABOLISMS, start || 1) };
}

function withFirstEggs(species: Species, days: number, conditions: Conditions): Species {
  const takes = (voracityCoefficient: number): number =>
    fedLife({ ...species, voracityCoefficient }, conditions).daysToFirstEggs ?? Infinity;
  const start = biologyOf(species, conditions.constants).voracityCoefficient;
  if (takes(start) === days) return species;
  return { ...species, voracityCoefficient: searchFor(-days, (appetite) => -takes(appetite), APPETITES, start || 1) };
}

/** The `assignedForReproduction` at which the budget pays for so many eggs. */
function thresholdFor(species: Species, eggs: number, conditions: Conditions): number {
  const { body, eggMass, moltTank } = new Female(species, conditions, species.instars);
  return (eggs * eggMass + species.survivalReserve * species.deadlyTank * body) / (moltTank * body);
}

function withBatch(species: Species, eggs: number, conditions: Conditions): Species {
  const lays = (breedingThreshold: number): number =>
    fedLife({ ...species, breedingThreshold }, conditions).eggsInBatch ?? Infinity;
  if (Math.round(lays(species.breedingThreshold)) === eggs) return species;
  // She passes the threshold by up to a day's gain, so it lies lower than the eggs alone would put it.
  const range = { min: thresholdFor(species, 1, conditions), max: thresholdFor(species, eggs + 1, conditions) };
  if (!(range.max < Infinity)) return species;
  return { ...species, breedingThreshold: searchFor(eggs, lays, range, thresholdFor(species, eggs, conditions)) };
}

/** Appetite and the threshold to breed each move both figures. Where both cannot be had, the first eggs come first. */
function withBreeding(species: Species, { daysToFirstEggs, eggsInBatch }: Asked, conditions: Conditions): Species {
  const missOf = (one: Species): number => {
    const life = fedLife(one, conditions);
    const off = (wanted: number | undefined, found: number | null): number =>
      wanted === undefined ? 0 : Math.abs(Math.round(found ?? Infinity) - wanted);
    return 1e6 * off(daysToFirstEggs, life.daysToFirstEggs) + off(eggsInBatch, life.eggsInBatch);
  };
  let best = { species, miss: missOf(species) };
  let tried = species;
  for (let round = 0; round < MOST_ROUNDS && best.miss > 0; round++) {
    if (eggsInBatch !== undefined) tried = withBatch(tried, eggsInBatch, conditions);
    if (daysToFirstEggs !== undefined) tried = withFirstEggs(tried, daysToFirstEggs, conditions);
    const miss = missOf(tried);
    if (miss < best.miss) best = { species: tried, miss };
  }
  return best.species;
}

/** A cannibal is among its own prey. */
export const dietWith = (species: Species, diet: readonly Species[]): Species[] =>
  diet.map((prey) => (prey.name === species.name ? species : prey));

/** The figures that another's change would move, and that are kept as they were. */
const HELD: FigureKey[] = ['daysToFirstEggs', 'eggsInBatch', 'daysUnfed', 'cellHolds'];
/** Where the card's temperature shows no life to keep, that of a mild day is kept. */
const MILD_CELSIUS = 20;

/** The species that comes nearest to what is asked. `figuresOf` tells how near. */
export function fitSpecies(species: Species, diet: readonly Species[], asked: Asked, conditions: Conditions): Species {
  const { constants } = conditions;
  const shown = figuresOf(species, diet, conditions);
  const isTimed = [asked.daysToFirstEggs, asked.eggsInBatch, asked.daysUnfed].some((one) => one !== undefined);
  const kept = isTimed || shown.daysToFirstEggs !== null ? conditions : { constants, celsius: MILD_CELSIUS };
  const before = kept === conditions ? shown : figuresOf(species, diet, kept);
  const wanted: Asked = { ...asked };
  for (const key of HELD) {
    const value = before[key];
    if (value !== null) wanted[key] ??= key === 'cellHolds' ? value : Math.round(value);
  }

  let fitted = withDurations(withSizes(species, asked, shown.adultMass as number), asked, conditions);
  // Species of all sizes use about the same energy in a cell, so a larger one is rarer (Damuth's rule).
  const gain = adultMass(fitted) / adultMass(species);
  if (wanted.cellHolds && asked.cellHolds === undefined) wanted.cellHolds *= gain ** -0.75;
  if (wanted.daysUnfed !== undefined) fitted = withDaysUnfed(fitted, wanted.daysUnfed, kept);
  fitted = withBreeding(fitted, wanted, kept);

  const forOne = crowdingForOne(fitted, constants);
  if (forOne && wanted.cellHolds && !agree('cellHolds', forOne / (fitted.crowding ?? 0), wanted.cellHolds))
    fitted = { ...fitted, crowding: forOne / wanted.cellHolds };

  const hasNewChances = (asked.meeting ?? asked.killing) !== undefined;
  if (hasNewChances) {
    const keep = (chance: number | null, usual: number): number => (chance && chance < 1 ? chance : usual);
    const killing = asked.killing ?? (shown.killing || USUAL_CHANCES.killing);
    fitted = withChances(fitted, { meeting: asked.meeting ?? keep(shown.meeting, USUAL_CHANCES.meeting), killing });
  } else if (gain !== 1 && hasFittedScales(species)) {
    // A larger hunter needs more prey, and reaches further for it.
    const meeting = logistic(species.hunting.alpha);
    const killing = Math.min(1, meeting / species.hunting.killWindow.max);
    fitted = withChances(fitted, {
      meeting: Math.min(killing, FIGURES.meeting.max, meeting * Math.sqrt(gain)),
      killing,
    });
  }
  const isCentred = diet.length > 0 && (hasNewChances || hasFittedScales(species));
  return isCentred ? withScalesFitted(fitted, dietWith(fitted, diet), constants) : fitted;
}
