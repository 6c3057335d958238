// Species with the same diet, enemies and avoidance of dry soil find every cell equally appealing. They form a guild,
// for which appeal and the roulette wheel are computed only once.
import { grazedBy, type Study } from '../../params/study.ts';

/** Several lists in one array. List n runs from `starts[n]` up to `starts[n + 1]`. */
interface Lists {
  starts: Int32Array;
  members: Int32Array;
}

function joinLists(lists: number[][]): Lists {
  let end = 0;
  return {
    starts: Int32Array.of(0, ...lists.map(({ length }) => (end += length))),
    members: Int32Array.from(lists.flat()),
  };
}

export interface Guilds {
  count: number;
  bySpecies: Uint8Array;
  /** By guild: the fungi and foods that it eats, and how it avoids dry soil. */
  grazed: number[][];
  dryAvoidance: Float64Array;
  dryBelow: Float64Array;
  /** By species: the guilds that it attracts and those that it scares. Its own kind does neither to an animal. */
  attracted: Lists;
  scared: Lists;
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
    attracted: joinLists(guildsWith('prey')),
    scared: joinLists(guildsWith('predators')),
  };
}
