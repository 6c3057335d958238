// Random food webs at a chosen animal connectance: animal links / animal species².
import { ANIMALS_PATH, type RunParams } from '../document.ts';
import type { Interval } from '../study.ts';
import { hunts, withDiet } from './diet.ts';
import { namesOf, withEach } from './tree.ts';

/** Whole numbers below a bound, from SplitMix64 (Steele et al. 2014). A stored seed must always give the same web. */
function seededDraws(seed: number): (bound: number) => number {
  let state = BigInt(seed);
  const mix = (x: bigint, shift: bigint, factor: bigint): bigint => BigInt.asUintN(64, (x ^ (x >> shift)) * factor);
  return (bound) => {
    state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n);
    const mixed = mix(mix(mix(state, 30n, 0xbf58476d1ce4e5b9n), 27n, 0x94d049bb133111ebn), 31n, 1n);
    return Number((mixed * BigInt(bound)) >> 64n);
  };
}

function roles(document: RunParams): { count: number; hunters: number[]; grazers: number[] } {
  const animals = document.world.life.animals;
  const indices = [...animals.keys()];
  return {
    count: animals.length,
    hunters: indices.filter((index) => hunts(animals[index])),
    grazers: indices.filter((index) => !hunts(animals[index])),
  };
}

/** From one grazer for each hunter to every hunter eating every species. Undefined where no web can be drawn. */
export function connectanceRange(document: RunParams): Interval | undefined {
  const { count, hunters, grazers } = roles(document);
  if (hunters.length === 0 || grazers.length === 0) return undefined;
  return { min: hunters.length / count ** 2, max: hunters.length / count };
}

/** Why no web can be drawn at this connectance, if none can. */
export function connectanceObjection(document: RunParams, connectance: number): string | undefined {
  const range = connectanceRange(document);
  if (!range) return 'A random web needs at least one hunter and one species that does not hunt.';
  const { count, hunters } = roles(document);
  const links = Math.round(connectance * count ** 2);
  if (links >= hunters.length && links <= hunters.length * count) return undefined;
  const [min, max] = [range.min, range.max].map((end) => Number(end.toPrecision(count > 20 ? 5 : 3)));
  return `With ${hunters.length} of ${count} species hunting, animal connectance must be from ${min} to ${max}.`;
}

/**
 * Replaces the links among animals with round(connectance · species²) random ones. Each hunter first gets one grazer;
 * the rest are drawn evenly from the other pairs of a hunter and a species, cannibalism included. Fungus diets stay.
 */
export function drawRandomWeb(document: RunParams, connectance: number, seed: number): RunParams {
  const objection = connectanceObjection(document, connectance);
  if (objection) throw new Error(objection);
  const { count, hunters, grazers } = roles(document);
  const below = seededDraws(seed);
  const link = (hunter: number, prey: number): number => hunter * count + prey;

  const links = new Set(hunters.map((hunter) => link(hunter, grazers[below(grazers.length)])));
  const names = namesOf(document, 'animals');
  const open = hunters.flatMap((hunter) => names.map((_, prey) => link(hunter, prey))).filter((one) => !links.has(one));
  while (links.size < Math.round(connectance * count ** 2)) {
    const drawn = below(open.length);
    links.add(open[drawn]);
    open.copyWithin(drawn, -1).pop();
  }
  return withEach(document, ANIMALS_PATH, (species, index) =>
    withDiet(
      species,
      'animals',
      names.filter((_, prey) => links.has(link(index, prey))),
    ),
  );
}
