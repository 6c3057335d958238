// Species with the same food, the same enemies and the same avoidance of dry soil find every cell equally appealing. They form a guild, for which
// appeal is judged, and a roulette wheel built, only once.
import { grazedBy, type Study } from '../../params/study.ts';

export interface Guilds {
  count: number;
  bySpecies: Uint8Array;
  /** By guild: the fungi and foods that it eats, and how it avoids dry soil. */
  grazed: number[][];
  dryAvoidance: Float64Array;
  dryBelow: Float64Array;
  /** By species: the guilds that it attracts and those that it scares. Its own kind does neither to an animal. */
  attracted: number[][];
  scared: number[][];
}

export function formGuilds(study: Study): Guilds {
  const { species } = study;
  const outlooks = species.map((one, self) => ({
    grazed: grazedBy(one, study),
    dryAvoidance: one.dryAvoidance ?? 0,
    dryBelow: one.dryAvoidance ? (one.dryBelow ?? 0) : 0,
    prey: one.prey.filter((other) => other !== self),
    predators: [...species.keys()].filter((other) => other !== self && species[other].prey.includes(self)),
  }));
  const keys = outlooks.map((outlook) => JSON.stringify(outlook));
  const distinct = [...new Set(keys)];
  const guilds = distinct.map((key) => outlooks[keys.indexOf(key)]);
  const guildsWith = (role: 'prey' | 'predators'): number[][] =>
    species.map((_, member) => [...guilds.keys()].filter((guild) => guilds[guild][role].includes(member)));

  const bySpecies = new Uint8Array(256);
  bySpecies.set(keys.map((key) => distinct.indexOf(key)));
  return {
    count: guilds.length,
    bySpecies,
    grazed: guilds.map(({ grazed }) => grazed),
    dryAvoidance: Float64Array.from(guilds, ({ dryAvoidance }) => dryAvoidance),
    dryBelow: Float64Array.from(guilds, ({ dryBelow }) => dryBelow),
    attracted: guildsWith('prey'),
    scared: guildsWith('predators'),
  };
}
