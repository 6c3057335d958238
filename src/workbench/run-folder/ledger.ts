// The totals of a run over its whole days, and the summary made from them.
import { LINK_FIELDS, LINK_KILLS, traitMean, type World } from '../../engine/index.ts';
import { basalResources, traitKeysOf } from '../../params/study.ts';
import type { MeanTraits, RunStatus, RunSummary } from './types.ts';

export interface Ledger {
  /** The last whole day. */
  day: number;
  seconds: number;
  animalDays: number;
  births: number;
  peak: number;
  killsByLink: number[];
  founderEvents: number;
}

export function createLedger(links: number): Ledger {
  return {
    day: 0,
    seconds: 0,
    animalDays: 0,
    births: 0,
    peak: 0,
    killsByLink: new Array(links).fill(0),
    founderEvents: 0,
  };
}

export function enterDay(ledger: Ledger, { today, census, founderLog }: World): void {
  ledger.day = today.day;
  ledger.animalDays += today.living;
  for (const births of census.births) ledger.births += births;
  ledger.peak = Math.max(ledger.peak, census.animals);
  for (let link = 0; link < ledger.killsByLink.length; link++)
    ledger.killsByLink[link] += census.links[link * LINK_FIELDS + LINK_KILLS];
  ledger.founderEvents = founderLog?.length[0] ?? 0;
}

export function summarise(ledger: Ledger, world: World, status: RunStatus): RunSummary {
  const { study, census } = world;
  const meanTraits = (species: number): MeanTraits =>
    Object.fromEntries(
      traitKeysOf(study.species[species]).map((key, trait) => [key, traitMean(world, species, trait)]),
    );
  return {
    status,
    seed: world.seed,
    days: ledger.day,
    seconds: Number(ledger.seconds.toFixed(3)),
    animalDays: ledger.animalDays,
    births: ledger.births,
    kills: ledger.killsByLink.reduce((sum, kills) => sum + kills, 0),
    peak: ledger.peak,
    fungi: Object.fromEntries(basalResources(study).map(({ name }, index) => [name, census.fungi[index]])),
    species: study.species.map(({ name }, index) => {
      const population = census.populations[index];
      return population > 0 ? { name, population, meanTraits: meanTraits(index) } : { name, population };
    }),
  };
}
