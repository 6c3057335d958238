// From what an ecologist knows of a species to its parameters. docs/species.md says which figure sets which.
import type { Constants, Species } from '../../params/study.ts';
import { daysUnfed, fedLife } from './card.ts';
import {
  agree,
  type Asked,
  cellHoldsAfterGain,
  crowdingForOne,
  type FigureKey,
  FIGURES,
  type Figures,
  figuresOf,
  meetingAfterGain,
  type Target,
  targetsOf,
} from './figures.ts';
import { withEggsRefined, withEnergyBudget } from './fit-energy.ts';
import { type Targets, withDurations, withSizes } from './fit-traits.ts';
import { hasFittedScales, withChances, withScalesFitted } from './prey.ts';
import { adultMass, type Conditions, MILD_CELSIUS } from './typical.ts';

const SIZE_FIGURES: FigureKey[] = ['adultLength', 'adultMass', 'hatchlingLength', 'hatchlingMass', 'instars'];
const USUAL_CHANCES = { meeting: 0.05, killing: 0.5 };

const logistic = (score: number): number => 1 / (1 + Math.exp(-score));
const byKey = (targets: readonly Target[]): Targets => Object.fromEntries(targets.map((one) => [one.key, one]));

/** A cannibal is among its own prey. */
export const dietWith = (species: Species, diet: readonly Species[]): Species[] =>
  diet.map((prey) => (prey.name === species.name ? species : prey));

/** The figures of her life that another's change would move, as they are now. The fit keeps them where it can. */
export function keptFigures(species: Species, conditions: Conditions): Target[] {
  const breedsHere = fedLife(species, conditions).daysToFirstEggs !== null;
  const at = breedsHere ? conditions : { ...conditions, celsius: MILD_CELSIUS };
  const { daysToFirstEggs, eggsInBatch, eggsInLife, lifespan, ending } = fedLife(species, at);
  const kept: Asked = {
    daysToFirstEggs: daysToFirstEggs ?? undefined,
    eggsInBatch: eggsInBatch === null ? undefined : Math.round(eggsInBatch),
    // A species that has no cost of an egg is not given one only to keep this figure.
    eggsInLife: (species.eggCost && eggsInLife) || undefined,
    lifespan: ending === 'old age' ? lifespan! : undefined,
    daysUnfed: daysUnfed(species, at) ?? undefined,
  };
  return targetsOf(kept, at.celsius);
}

/** `gain` is the adult's mass over what it was. */
function withCrowding(species: Species, typed: Targets, shown: Figures, gain: number, constants: Constants): Species {
  const wanted = typed.cellHolds?.value ?? (shown.cellHolds && cellHoldsAfterGain(shown.cellHolds, gain));
  const forOne = wanted && crowdingForOne(species, constants);
  if (!forOne || (!typed.cellHolds && agree('cellHolds', forOne / species.crowding!, wanted))) return species;
  return { ...species, crowding: forOne / wanted };
}

/** The chances of a typical hunter against its typical prey, once its scales are centred on them. */
function withTypicalChances(species: Species, typed: Targets, shown: Figures, gain: number): Species {
  const { alpha, killWindow } = species.hunting;
  const isUsable = (chance: number | null): chance is number => chance !== null && chance > 0 && chance < 1;
  const now = hasFittedScales(species)
    ? { meeting: logistic(alpha), killing: Math.min(1, logistic(alpha) / killWindow.max) }
    : {
        meeting: isUsable(shown.meeting) ? shown.meeting : USUAL_CHANCES.meeting,
        killing: shown.killing || USUAL_CHANCES.killing,
      };
  const killing = typed.killing?.value ?? now.killing;
  const grown =
    gain === 1 ? now.meeting : Math.min(now.killing, killing, FIGURES.meeting.max, meetingAfterGain(now.meeting, gain));
  return withChances(species, { meeting: typed.meeting?.value ?? grown, killing });
}

/**
 * The species that comes nearest to what is asked. `figuresOf` tells how near. `standing` are the figures that were
 * typed before and still hold: they count as much as the new ones.
 */
export function fitSpecies(
  species: Species,
  diet: readonly Species[],
  asked: Asked,
  conditions: Conditions,
  standing: readonly Target[] = [],
): Species {
  const { constants, celsius } = conditions;
  const shown = figuresOf(species, diet, conditions);
  const fresh = byKey(targetsOf(asked, celsius));
  const typed = { ...byKey(standing), ...fresh };

  let fitted = withDurations(species, fresh, constants);
  if (SIZE_FIGURES.some((key) => fresh[key]))
    fitted = withSizes(fitted, typed, { key: 'adultMass', value: shown.adultMass!, celsius });
  const gain = agree('adultMass', adultMass(fitted), adultMass(species)) ? 1 : adultMass(fitted) / adultMass(species);

  const targets = { ...byKey(keptFigures(species, conditions)), ...typed };
  const goal = { targets, typed: new Set(Object.keys(typed) as FigureKey[]), constants };
  const balanced = withEnergyBudget(fitted, goal);
  fitted = fresh.eggsInLife || balanced !== fitted ? withEggsRefined(balanced, goal) : fitted;
  fitted = withCrowding(fitted, typed, shown, gain, constants);

  const hasNewChances = Boolean(fresh.meeting ?? fresh.killing);
  const isCentred = hasNewChances || hasFittedScales(species);
  if (hasNewChances || (isCentred && gain !== 1)) fitted = withTypicalChances(fitted, typed, shown, gain);
  return isCentred && diet.length > 0 ? withScalesFitted(fitted, dietWith(fitted, diet), constants) : fitted;
}
