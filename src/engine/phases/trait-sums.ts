// Inherited traits never change, so each species' sums of them are updated from its births, arrivals and deaths.
import type { Crew } from '../slices.ts';
import { active } from '../state/active.ts';
import { traitColumn } from '../state/animals.ts';
import { ARRIVALS, BIRTHS, ownAccount } from '../state/selection.ts';
import type { World } from '../state/world.ts';
import { findPresent } from './compaction.ts';
import { openAccounts, rememberMeans, closeAccounts } from './selection.ts';

/** After a species declines by this factor, earlier rounding errors could show. Its sums are then recomputed. */
const DECLINE = 1000;

/** These stand in place of a cause: the animals are entered in no account, or in those of `lists.accounts`. */
const [UNENTERED, AS_LISTED] = [-1, -2];

/** Runs over the entries of `slots` from `from` to `to`. Without a list, it runs over the slots in that range. */
function accumulate(trait: number, slots: Int32Array | undefined, from: number, to: number, cause: number): void {
  const { moments, animals, kinds, selection, lists } = active.world;
  const values = traitColumn(animals, trait);
  const firstAccount = trait * selection.accounts;
  const sign = cause === AS_LISTED ? -1 : 1;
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
      if (cause === AS_LISTED) selection.sum[firstAccount + lists.accounts[i]] += distance;
    }
    if (cause >= 0) selection.sum[firstAccount + ownAccount(selection, species, cause)] += sum;
    moments.sum[trait * kinds.length + species] += sign * sum;
    moments.sumOfSquares[trait * kinds.length + species] += sign * sumOfSquares;
  }
}

export function updateTraitSums(from: number, to: number): void {
  const { lists, today } = active.world;
  for (let trait = from; trait < to; trait++) {
    accumulate(trait, undefined, today.firstBorn - today.arrived, today.firstBorn, ARRIVALS);
    accumulate(trait, undefined, today.firstBorn, today.firstBorn + today.born, today.day > 0 ? BIRTHS : UNENTERED);
    accumulate(trait, lists.dead, 0, today.dead, AS_LISTED);
    closeAccounts(trait);
  }
}

function recomputeSums(world: World, crew: Crew): void {
  findPresent(world, crew);
  world.moments.sum.fill(0);
  world.moments.sumOfSquares.fill(0);
  for (let trait = 0; trait < world.rules.traits; trait++)
    accumulate(trait, world.lists.present, 0, world.today.present, UNENTERED);
}

export function updateTraitMoments(world: World, crew: Crew, populations: Float64Array): void {
  const { highestPopulation } = world.moments;
  const { traits } = world.rules;
  openAccounts(world, crew);
  crew.run(updateTraitSums, traits, world.today.born + world.today.dead > 256 ? traits : 1);
  if (populations.some((population, species) => population > 0 && population * DECLINE < highestPopulation[species])) {
    recomputeSums(world, crew);
    highestPopulation.fill(0);
  }
  populations.forEach(
    (population, species) => (highestPopulation[species] = Math.max(highestPopulation[species], population)),
  );
  rememberMeans(world);
}
