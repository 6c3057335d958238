// Inherited traits never change, so each species' sums of them are kept up from its births, arrivals and deaths.
import { TRAITS } from '../model/genetics.ts';
import type { Crew } from '../slices.ts';
import { active } from '../state/active.ts';
import { TRAIT_COLUMNS } from '../state/animals.ts';
import type { World } from '../state/world.ts';
import { findPresent } from './compaction.ts';

/** Rounding errors made while a species was this many times as numerous could begin to show; the sums then start afresh. */
const DECLINE = 1000;

/** Over `slots` from `from` to `to`, or without a list, over those slots themselves. */
function accumulate(trait: number, slots: Int32Array | undefined, from: number, to: number, sign: number): void {
  const { moments, animals, kinds } = active.world;
  const values = animals[TRAIT_COLUMNS[trait]];
  // Animals of a species come in runs, which are added up before anything is stored.
  for (let i = from; i < to;) {
    const species = animals.species[slots ? slots[i] : i];
    const origin = moments.origin[trait * kinds.length + species];
    let sum = 0;
    let sumOfSquares = 0;
    for (; i < to; i++) {
      const slot = slots ? slots[i] : i;
      if (animals.species[slot] !== species) break;
      const distance = values[slot] - origin;
      sum += distance;
      sumOfSquares += distance * distance;
    }
    moments.sum[trait * kinds.length + species] += sign * sum;
    moments.sumOfSquares[trait * kinds.length + species] += sign * sumOfSquares;
  }
}

export function followTraits(from: number, to: number): void {
  const { lists, today } = active.world;
  for (let trait = from; trait < to; trait++) {
    accumulate(trait, undefined, today.firstBorn - today.arrived, today.firstBorn + today.born, 1);
    accumulate(trait, lists.dead, 0, today.dead, -1);
  }
}

function sumAfresh(world: World, crew: Crew): void {
  findPresent(world, crew);
  world.moments.sum.fill(0);
  world.moments.sumOfSquares.fill(0);
  for (let trait = 0; trait < TRAITS; trait++) accumulate(trait, world.lists.present, 0, world.today.present, 1);
}

export function updateTraitMoments(world: World, crew: Crew, populations: Float64Array): void {
  const { highestPopulation } = world.moments;
  if (populations.some((population, species) => population > 0 && population * DECLINE < highestPopulation[species])) {
    sumAfresh(world, crew);
    highestPopulation.set(populations);
    return;
  }
  crew.run(followTraits, TRAITS, world.today.born + world.today.dead > 4096 ? TRAITS : 1);
  populations.forEach(
    (population, species) => (highestPopulation[species] = Math.max(highestPopulation[species], population)),
  );
}
