// Species with the same food and the same enemies find every cell equally appealing. They form a guild, for which
// appeal is judged, and a roulette wheel built, only once.
import type { Study } from '../../params/study.ts';

export interface Guilds {
  count: number;
  bySpecies: Uint8Array;
  /** By guild: the fungi that it eats. */
  fungi: number[][];
  /** By species: the guilds that it attracts and those that it scares. Its own kind does neither to an animal. */
  attracted: number[][];
  scared: number[][];
}

export function formGuilds({ species }: Study): Guilds {
  const outlooks = species.map(({ prey, fungi }, self) => ({
    fungi,
    prey: prey.filter((other) => other !== self),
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
    fungi: guilds.map(({ fungi }) => fungi),
    attracted: guildsWith('prey'),
    scared: guildsWith('predators'),
  };
}
