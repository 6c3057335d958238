// The cards of a whole study, as `weaver describe` and reports give them.
import { celsiusOn } from '../../engine/model/weather.ts';
import type { Study } from '../../params/study.ts';
import { type LifeCard, lifeCard } from './card.ts';
import { type Figures, figuresOf } from './figures.ts';
import { type PreyChances, preyChances } from './prey.ts';

export interface SpeciesDescription extends Figures, Pick<LifeCard, 'eggsInLife' | 'ending' | 'r' | 'batches'> {
  name: string;
  growth: LifeCard['instars'];
  prey: PreyChances[];
}

export function describeSpecies(study: Study, index: number, celsius: number): SpeciesDescription {
  const species = study.species[index];
  const diet = species.prey.map((prey) => study.species[prey]);
  const conditions = { constants: study.constants, celsius };
  const { eggsInLife, ending, r, instars, batches } = lifeCard(species, conditions);
  return {
    name: species.name,
    ...figuresOf(species, diet, conditions),
    eggsInLife,
    ending,
    r,
    growth: instars,
    batches,
    prey: preyChances(species, diet, conditions),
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
