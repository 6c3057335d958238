// A species by stage, at the end of the day that was last counted.
import { EGG } from '../state/animals.ts';
import { type Census, countInState } from '../state/census.ts';
import { INSTAR_FIELDS, INSTAR_MASS } from '../state/tallies.ts';

export interface Stages {
  /** With the founders that have yet to wake. */
  eggs: number;
  juveniles: number;
  adults: number;
  /** The mean of body and reserve together, in mg. It is null where there are no adults. */
  adultMass: number | null;
}

export function stagesOf(census: Census, species: number): Stages {
  const { instars, firstInstar } = census;
  const last = INSTAR_FIELDS * (firstInstar[species + 1] - 1);
  let juveniles = 0;
  for (let at = INSTAR_FIELDS * firstInstar[species]; at < last; at += INSTAR_FIELDS) juveniles += instars[at];
  const adults = instars[last];
  return {
    eggs: countInState(census, species, EGG),
    juveniles,
    adults,
    adultMass: adults > 0 ? instars[last + INSTAR_MASS] / adults : null,
  };
}

/** The living animals in each instar of the first species, then in each instar of the second, and so on. */
export const countsByInstar = ({ instars }: Census): Uint32Array =>
  new Uint32Array(instars.length / INSTAR_FIELDS).map((_, instar) => instars[INSTAR_FIELDS * instar]);
