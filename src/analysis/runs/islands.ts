// Local extinctions and recolonisations.

export interface IslandFate {
  losses: number[];
  /** Days on which it had some again after a loss. A first settling is not a return. */
  returns: number[];
}

export function fateOf(days: readonly number[], counts: Float64Array): IslandFate {
  const fate: IslandFate = { losses: [], returns: [] };
  for (let index = 1; index < days.length; index++) {
    const [had, has] = [counts[index - 1] > 0, counts[index] > 0];
    if (had && !has) fate.losses.push(days[index]);
    if (!had && has && fate.losses.length > 0) fate.returns.push(days[index]);
  }
  return fate;
}
