// Divides the day's change of each mean trait among its causes. trait-sums.ts adds up the traits in between.
import { pushOnMean } from '../model/price.ts';
import { type Crew, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { NATURAL_DEATH, PREDATED, STARVED } from '../state/animals.ts';
import {
  ARRIVALS,
  BIRTHS,
  endsStretch,
  FIRST_MISHAP,
  linkAccount,
  OLD_AGE,
  ownAccount,
  type Selection,
  STARVATION,
} from '../state/selection.ts';
import type { World } from '../state/world.ts';

function enter({ entered, open, isUsed }: Selection, account: number, count: number): void {
  if (entered[account] === 0) isUsed[(open[++open[0]] = account)] = 1;
  entered[account] += count;
}

function accountOfDeath({ animals, fates, kinds, selection }: World, slot: number): number {
  const species = animals.species[slot];
  const state = animals.state[slot];
  if (state === PREDATED) return linkAccount(selection, kinds[fates.cause[slot]].linkFrom[species]);
  if (state === STARVED) return ownAccount(selection, species, STARVATION);
  return ownAccount(selection, species, state === NATURAL_DEATH ? OLD_AGE : FIRST_MISHAP + fates.cause[slot]);
}

export function assignAccounts(from: number, to: number): void {
  const { world } = active;
  const { accounts, dead } = world.lists;
  for (let i = from; i < to; i++) accounts[i] = accountOfDeath(world, dead[i]);
}

/** Gives each dead animal its account. Call this once the day is counted. */
export function openAccounts(world: World, crew: Crew): void {
  const { selection, animals, census, lists, today } = world;
  const { entered, open } = selection;
  for (; open[0] > 0; open[0]--) entered[open[open[0]]] = 0;
  if (endsStretch(selection, today.day - 1)) {
    selection.change.fill(0);
    selection.isUsed.fill(0);
  }
  selection.population.set(census.populations);
  census.births.forEach(
    (births, species) => births > 0 && enter(selection, ownAccount(selection, species, BIRTHS), births),
  );
  for (let slot = today.firstBorn - today.arrived; slot < today.firstBorn; slot++)
    enter(selection, ownAccount(selection, animals.species[slot], ARRIVALS), 1);
  crew.run(assignAccounts, today.dead, slicesFor(today.dead, 2048));
  for (let i = 0; i < today.dead; i++) enter(selection, lists.accounts[i], 1);
}

/** Call this once today's sums of the trait are complete. */
export function closeAccounts(trait: number): void {
  const { selection, moments, kinds } = active.world;
  const { open, sum, mean, population } = selection;
  for (let i = 1; i <= open[0]; i++) {
    const account = open[i];
    const species = selection.species[account];
    const at = trait * selection.accounts + account;
    const ofSpecies = trait * kinds.length + species;
    if (population[species] > 0) {
      // A species' first day has no mean before it to move.
      const before = Number.isNaN(mean[ofSpecies]) ? moments.sum[ofSpecies] / population[species] : mean[ofSpecies];
      const push = pushOnMean(sum[at], selection.entered[account], before, population[species]);
      const brings = account < selection.firstLink && account % selection.causes <= ARRIVALS;
      selection.change[at] += brings ? push : -push;
    }
    sum[at] = 0;
  }
}

export function rememberMeans({ selection, moments, census }: World): void {
  const { populations } = census;
  for (let at = 0; at < moments.sum.length; at++) {
    const population = populations[at % populations.length];
    if (population > 0) selection.mean[at] = moments.sum[at] / population;
  }
}
