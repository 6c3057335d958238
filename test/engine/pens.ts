// Worlds in which one rule can be watched: a few cells, ample fungus, and animals that are all alike.
import { PRESENT } from '../../src/engine/state/animals.ts';
import { countMishaps } from '../../src/engine/state/census.ts';
import { box, changed, everywhere, fixedTraits, FUNGUS, slotsIn, SPRINGTAIL, startWorld } from './worlds.ts';

/** Adults of 1 mg that wake on day 1, and neither breed nor die unless they are told to. */
export const IDLERS = {
  ...fixedTraits({ pheno: 1, body_size: 1, energy_tank: 0.5 }),
  ...{ restrict: 1, numberOfInstars: 1, forDensitiesEggSize: 1, probabilityDeathFromBackground: 0 },
  ...{ assignedForReproduction: 1e6, deadlyTank: 0, metabolicScale: 0, Q10phenology: 0.5 },
};

/** Adults that lay a few eggs as soon as they wake, and then die of it. */
export const BREEDERS = {
  ...IDLERS,
  assignedForReproduction: 0,
  keepForSurv: 0,
  voracityCoefficient: 10,
  maxReproductionEvents: 1,
};

/** One species, at 15 °C unless `soil` or `climate` says otherwise. */
export function pen(species, { size = [1, 1, 1], founders = 1000, soil, fungus, others = [], seed = 1, ...rest } = {}) {
  const started = startWorld(
    {
      soil: { ...box(...size), temperature: 15, minK: 1e6, maxK: 1e6, ...soil },
      animals: [changed(SPRINGTAIL, { ...species, founders }), ...others],
      fungi: [changed(FUNGUS, { patches: everywhere(1), ...fungus })],
      ...rest,
    },
    { seed, spareBytes: 2 ** 29 },
  );
  const { world } = started;
  return {
    ...started,
    animals: world.animals,
    slots: (states = PRESENT) => slotsIn(world, states).filter((slot) => world.animals.species[slot] === 0),
    population: () => world.census.populations[0],
    deadOf: (mishap) => countMishaps(world.census, 0, mishap),
  };
}

/** How many standard errors a count is from what this chance gives. */
export const surprise = (count, trials, chance) =>
  Math.abs(count - trials * chance) / Math.sqrt(trials * chance * (1 - chance));
