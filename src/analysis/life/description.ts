// The cards of a whole study, as `weaver describe` and reports give them.
import { celsiusOn } from '../../engine/model/weather.ts';
import { checkDocument, type RunParams, type Study } from '../../params/index.ts';
import { type LifeCard, lifeCard } from './card.ts';
import { type Figures, figuresOf } from './figures.ts';
import { commonGarden, type DatedMeans, type Garden, GARDEN_KEYS, type MeanTraits, withMeanTraits } from './garden.ts';
import { type PreyChances, preyChances } from './prey.ts';
import { type TemperatureLimits, temperatureLimitsOf } from './temperatures.ts';

export interface SpeciesDescription
  extends
    Figures,
    TemperatureLimits,
    Pick<Garden, 'walkingSpeed' | 'appetite'>,
    Pick<LifeCard, 'ending' | 'isTooHotForEggs' | 'r' | 'batches'> {
  eggsInLife: number;
  name: string;
  growth: LifeCard['instars'];
  prey: PreyChances[];
}

export function describeSpecies(study: Study, index: number, celsius: number): SpeciesDescription {
  const species = study.species[index];
  const diet = species.prey.map((prey) => study.species[prey]);
  const conditions = { constants: study.constants, celsius };
  const { eggsInLife, ending, isTooHotForEggs, r, instars, batches } = lifeCard(species, conditions);
  const { walkingSpeed, appetite } = commonGarden(species, {}, conditions);
  return {
    name: species.name,
    ...figuresOf(species, diet, conditions),
    eggsInLife,
    walkingSpeed,
    appetite,
    ...temperatureLimitsOf(species),
    ending,
    isTooHotForEggs,
    r,
    growth: instars,
    batches,
    prey: preyChances(species, diet, conditions),
  };
}

export interface EvolvedDescription extends Garden, Partial<Omit<SpeciesDescription, keyof Garden>> {
  name: string;
  /** Where the species is absent, its figures are null. */
  isPresent: boolean;
  /** The garden of its first day. Null for a species that never came. */
  founders: (Garden & { day: number }) | null;
}

/** The card of a species' mean traits on one day of a run. Its prey keep the middles of their ranges. */
export function describeEvolved(
  study: Study,
  index: number,
  celsius: number,
  first: DatedMeans,
  means: MeanTraits | null,
): EvolvedDescription {
  const [species, conditions] = [study.species[index], { constants: study.constants, celsius }];
  const founders = first.means && { day: first.day, ...commonGarden(species, first.means, conditions) };
  if (!means) {
    const nothing = Object.fromEntries(GARDEN_KEYS.map((key) => [key, null])) as Garden;
    return { name: species.name, ...nothing, isPresent: false, founders };
  }
  const evolved = { ...study, species: study.species.with(index, withMeanTraits(species, means)) };
  return {
    ...describeSpecies(evolved, index, celsius),
    ...commonGarden(species, means, conditions),
    isPresent: true,
    founders,
  };
}

/** Ten years. Of a longer run, this many days are taken at even steps. */
const MOST_DAYS = 3650;

/** The run's days, each with its temperature outside the warm patches. */
export function daysOfRun(study: Study): { day: number; celsius: number }[] {
  const days = Math.max(1, study.simulation.days);
  const forecast = { ...study, events: study.events?.filter(({ type }) => type === 'heat') };
  return Array.from({ length: Math.min(days, MOST_DAYS) }, (_, index) => {
    const day = 1 + Math.floor(index * Math.max(1, days / MOST_DAYS));
    return { day, celsius: celsiusOn(forecast, day) };
  });
}

/** The soil's temperature or, where the weather varies, the run's mean to a tenth of a degree. */
export function usualCelsius(study: Study): number {
  const all = daysOfRun(study).map(({ celsius }) => celsius);
  if (all.every((celsius) => celsius === all[0])) return all[0];
  return Number((all.reduce((sum, celsius) => sum + celsius) / all.length).toFixed(1));
}

/** NaN while the study has an error. */
export function usualCelsiusIn(document: RunParams): number {
  const { study } = checkDocument(document);
  return study ? usualCelsius(study) : NaN;
}
