// The figures that come from a female's energy budget. Each of their four parameters moves several figures, so the
// parameters are searched for in turn until all the figures hold.
import { biologyOf, type Constants, type Interval, type Species } from '../../params/study.ts';
import { daysToFirstEggs, daysUnfed, type FedLife, fedLife } from './card.ts';
import { Female } from './female.ts';
import { type FigureKey, type Figures, shows, type Target } from './figures.ts';
import type { Targets } from './fit-traits.ts';
import { searchFor, sixDigits } from './search.ts';
import type { Conditions } from './typical.ts';

const ENERGY_FIGURES = ['daysUnfed', 'daysToFirstEggs', 'lifespan', 'eggsInBatch', 'eggsInLife'] as const;

export interface Goal {
  targets: Targets;
  /** The other targets are figures as the card showed them, which may change so that the typed ones hold. */
  typed: ReadonlySet<FigureKey>;
  constants: Constants;
}

const APPETITES: Interval = { min: 1e-5, max: 100 };
const METABOLISMS: Interval = { min: 1e-5, max: 1000 };
const EGG_COSTS: Interval = { min: 1, max: 1e7 };
const MOST_ROUNDS = 6;
/** The share of `maxReproductionEvents` to aim at, where they would otherwise end her life early. */
const SPARE_BATCHES = 0.9;

/** Changes one parameter, for the sake of one figure. */
type Step = (species: Species, goal: Goal) => Species;

function stepFor(key: FigureKey, step: (species: Species, wanted: number, at: Conditions) => Species): Step {
  return (species, { targets, constants }) => {
    const target = targets[key];
    return target ? step(species, target.value, { constants, celsius: target.celsius }) : species;
  };
}

type Parameter = 'metabolicScale' | 'voracityCoefficient' | 'eggCost';

/** The species stays as it is where the figure already holds, so that a key that it lacks is not added. */
function withSearched(
  species: Species,
  { parameter, range, at }: { parameter: Parameter; range: Interval; at: Conditions },
  wanted: number,
  figure: (one: Species) => number,
  change = (value: number): Species => ({ ...species, [parameter]: value }),
): Species {
  if (Math.round(figure(species)) === wanted) return species;
  const start = biologyOf(species, at.constants)[parameter];
  const found = searchFor({ wanted, figure: (value) => figure(change(value)), trend: 'falls', range, start });
  return found === start ? species : change(found);
}

const metabolismForDaysUnfed = stepFor('daysUnfed', (species, days, at) =>
  withSearched(
    species,
    { parameter: 'metabolicScale', range: METABOLISMS, at },
    days,
    (one) => daysUnfed(one, at) ?? Infinity,
  ),
);

const appetiteForFirstEggs = stepFor('daysToFirstEggs', (species, days, at) =>
  withSearched(
    species,
    { parameter: 'voracityCoefficient', range: APPETITES, at },
    days,
    (one) => daysToFirstEggs(one, at) ?? Infinity,
  ),
);

/** `assignedForReproduction` is a line in the number of eggs that the budget pays for. */
function thresholdLine(species: Species, at: Conditions): { forNoEggs: number; perEgg: number } {
  const { body, costOfEgg, adultMoltTank } = new Female(species, at, species.instars);
  return {
    forNoEggs: (species.survivalReserve * species.deadlyTank) / adultMoltTank,
    perEgg: costOfEgg / (adultMoltTank * body),
  };
}

function withBatchOf(species: Species, eggs: number, at: Conditions): Species {
  const lays = (breedingThreshold: number): number =>
    fedLife({ ...species, breedingThreshold }, at).eggsInBatch ?? Infinity;
  if (Math.abs(lays(species.breedingThreshold) - eggs) < 0.5) return species;
  const { forNoEggs, perEgg } = thresholdLine(species, at);
  // She passes the threshold by up to a day's gain, so it lies lower than the eggs alone would put it.
  const range = { min: forNoEggs + perEgg, max: forNoEggs + (eggs + 1) * perEgg };
  if (!(range.max < Infinity)) return species;
  const start = forNoEggs + eggs * perEgg;
  return { ...species, breedingThreshold: searchFor({ wanted: eggs, figure: lays, trend: 'rises', range, start }) };
}

const thresholdForBatch = stepFor('eggsInBatch', withBatchOf);

/** She keeps the number of her batches, and they share the eggs of her life. */
const thresholdForEggsInLife = stepFor('eggsInLife', (species, eggs, at) =>
  withBatchOf(species, Math.max(1, eggs / Math.max(1, fedLife(species, at).batches.length)), at),
);

/** Larger batches, where she would otherwise lay her last one before she is old. */
const thresholdForLifespan = stepFor('lifespan', (species, days, at) => {
  const { ending, lifespan, daysToFirstEggs, eggsInBatch } = fedLife(species, at);
  if (ending !== 'last batch' || !eggsInBatch) return species;
  const shareLived = (lifespan! - daysToFirstEggs! + 1) / (days - daysToFirstEggs! + 1);
  return shareLived > 0 ? withBatchOf(species, Math.ceil(eggsInBatch / shareLived / SPARE_BATCHES), at) : species;
});

/** The threshold follows the cost, so that a batch keeps its size and the number of batches changes. */
const costForNumberOfBatches = stepFor('eggsInLife', (species, eggs, at) => {
  const { forNoEggs, perEgg } = thresholdLine(species, at);
  const budget = Math.max(perEgg, species.breedingThreshold - forNoEggs) / (species.eggCost ?? 1);
  if (!(budget < Infinity)) return species;
  return withSearched(
    species,
    { parameter: 'eggCost', range: EGG_COSTS, at },
    eggs,
    (one) => fedLife(one, at).eggsInLife,
    (eggCost) => ({ ...species, eggCost, breedingThreshold: sixDigits(forNoEggs + budget * eggCost) }),
  );
});

/** The threshold stays, so that the size of a batch changes and their number does not. */
const costFor = (key: 'eggsInBatch' | 'eggsInLife'): Step =>
  stepFor(key, (species, eggs, at) =>
    withSearched(species, { parameter: 'eggCost', range: EGG_COSTS, at }, eggs, (one) => fedLife(one, at)[key] ?? 0),
  );

const KEEP_ALL = [
  metabolismForDaysUnfed,
  thresholdForBatch,
  thresholdForLifespan,
  appetiteForFirstEggs,
  costForNumberOfBatches,
];

/** Where the steps above leave an essential figure unmet, these give up the size of a batch or the eggs in a life. */
const FALLBACKS = [
  [thresholdForLifespan, costFor('eggsInLife')],
  [thresholdForEggsInLife, costFor('eggsInLife')],
  [thresholdForLifespan, costFor('eggsInBatch')],
];

/** What a figure that does not hold counts for. A miss of each kind outweighs all misses of the kinds below it. */
const WEIGHTS = { typed: 1e6, essential: 1e3, laying: 1 };

interface Trial {
  species: Species;
  /** 0 where every target holds. */
  miss: number;
}

function trialOf(species: Species, { targets, typed, constants }: Goal): Trial {
  const lives = new Map<number, FedLife>();
  const missOf = (target: Target): number => {
    const { key, value, celsius } = target;
    const at = { constants, celsius };
    if (key !== 'daysUnfed' && !lives.has(celsius)) lives.set(celsius, fedLife(species, at));
    const figures: Partial<Figures> =
      key === 'daysUnfed' ? { daysUnfed: daysUnfed(species, at) } : { ...lives.get(celsius), instars: null };
    if (shows(figures, target)) return 0;
    const kind = typed.has(key) ? 'typed' : key.startsWith('eggs') ? 'laying' : 'essential';
    const distance = Math.abs(Math.log((figures[key] || 1e-9) / value));
    return WEIGHTS[kind] * (1 + distance);
  };
  return { species, miss: ENERGY_FIGURES.reduce((sum, key) => sum + (targets[key] ? missOf(targets[key]) : 0), 0) };
}

/** The best species on the way, as the steps are repeated. */
function bestAfter(steps: readonly Step[], start: Trial, goal: Goal, isEnough: (trial: Trial) => boolean): Trial {
  let [best, { species }] = [start, start];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = species;
    for (const step of steps) {
      if (isEnough(best)) return best;
      const stepped = step(species, goal);
      const trial = stepped === species ? best : trialOf(stepped, goal);
      if (trial.miss < best.miss) best = trial;
      species = stepped;
    }
    if (species === before) break;
  }
  return best;
}

export function withEnergyBudget(species: Species, goal: Goal): Species {
  const first = bestAfter(KEEP_ALL, trialOf(species, goal), goal, ({ miss }) => miss === 0);
  const keepsEssentials = ({ miss }: Trial): boolean => miss < WEIGHTS.essential;
  let best = first;
  for (const steps of FALLBACKS) {
    if (keepsEssentials(best)) break;
    const trial = bestAfter([...steps, metabolismForDaysUnfed, appetiteForFirstEggs], first, goal, keepsEssentials);
    if (trial.miss < best.miss) best = trial;
  }
  return best.species;
}

/** Brings the eggs in a life from within half a batch to the nearest egg, where no other figure suffers. */
export function withEggsRefined(species: Species, goal: Goal): Species {
  const refined = costFor('eggsInLife')(species, goal);
  return refined !== species && trialOf(refined, goal).miss === 0 ? refined : species;
}
