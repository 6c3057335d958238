// One hunter searches the residents of the cell that it stands in.
import { logistic, logisticExceeds, quickLog } from '../math/arithmetic.ts';
import type { Random } from '../math/random.ts';
import {
  chanceOfPassing,
  encounterScore,
  killScore,
  scoreOfHunter,
  scorePerPreyBody,
  scorePerPreyVoracity,
} from '../model/hunting.ts';
import { active } from '../state/active.ts';
import { logFounderEvent } from '../state/founder-log.ts';
import { type Kind, NO_LINK } from '../state/kinds.ts';
import { boundsUnder } from '../state/prey-bounds.ts';
import {
  bodyOf,
  countEncounter,
  isHidden,
  massOf,
  mealOf,
  roundEatenIn,
  setMeal,
  setRoundEatenIn,
  speciesOf,
  speedOf,
  voracityOf,
} from '../state/records.ts';
import { LINK_BIOMASS, LINK_ENCOUNTERS, LINK_FIELDS, LINK_KILLS } from '../state/tallies.ts';

/** Above this chance of an encounter, looking at every resident is quicker than skipping. */
const SKIPPING_PAYS = 0.5;

/** Counts an encounter, and draws whether it ends in a kill. Returns whether the hunter is now full. */
function attack(kind: Kind, seat: number, prey: number, tally: number, random: Random): boolean {
  const { world } = active;
  const { records } = world.residents;
  const { links } = world.tallies;
  const sizeRatio = bodyOf(records, seat) / bodyOf(records, prey);
  const speedRatio = speedOf(records, seat) / speedOf(records, prey);
  const { min, max } = kind.hunting.killWindow;
  const killed = logisticExceeds(
    killScore(kind.killTerms, sizeRatio, speedRatio),
    min + (max - min) * random.uniform(),
  );

  countEncounter(records, prey);
  links[tally + LINK_ENCOUNTERS]++;
  if (world.founderLog) logFounderEvent(world.founderLog, seat, prey, killed);
  if (!killed) return false;
  links[tally + LINK_KILLS]++;
  links[tally + LINK_BIOMASS] += massOf(records, prey);
  setMeal(records, seat, mealOf(records, seat) + massOf(records, prey));
  world.residents.columns.killer[prey] = speciesOf(records, seat);
  setRoundEatenIn(records, prey, world.today.round + 1);
  return mealOf(records, seat) >= voracityOf(records, seat);
}

/**
 * Encounters are rare, so the hunter does not draw for every resident it checks. It skips a geometric number of them,
 * at the best chance that any could have, and meets the one it lands on with that one's chance over the best. The
 * outcomes have the same distribution.
 */
export function hunt(
  kind: Kind,
  seat: number,
  first: number,
  residents: number,
  tallies: number,
  random: Random,
): void {
  const { world } = active;
  const { records } = world.residents;
  const { order } = world.residents.columns;
  const { maxPreyMassRatio, maxInspections } = world.study.constants;
  const { encounterTerms: terms, linkFrom } = kind;
  const window = kind.hunting.encounterWindow;
  const voracity = voracityOf(records, seat);
  if (mealOf(records, seat) >= voracity) return;

  const body = bodyOf(records, seat);
  const base = scoreOfHunter(terms, voracity, body);
  const perVoracity = scorePerPreyVoracity(terms, voracity);
  const perBody = scorePerPreyBody(terms, body);
  const heaviest = maxPreyMassRatio * massOf(records, seat);

  const { upTo } = world.preyBounds;
  const bounds = boundsUnder(heaviest);
  const bestScore = encounterScore(base, perVoracity, upTo[bounds], perBody, upTo[bounds + 1]);
  let best = chanceOfPassing(logistic(bestScore), window);
  if (best === 0) return;
  if (best > SKIPPING_PAYS) best = 1;
  const skipScale = best < 1 ? 1 / quickLog(1 - best - 1e-15) : 0;

  const looks = Math.min(residents, maxInspections);
  const start = (random.uniform() * residents) | 0;
  for (let look = 0; ; look++) {
    const skipped = quickLog(1 - random.uniform()) * skipScale;
    if (look + skipped >= looks) return;
    look += skipped | 0;
    const at = start + look - residents;
    const prey = order[first + at + (residents & (at >> 31))];
    const link = linkFrom[speciesOf(records, prey)];
    // These tests share one branch, because the processor would often guess each of them wrongly.
    const isUnsuitable = +(massOf(records, prey) >= heaviest) | +(link === NO_LINK) | +(prey === seat);
    if (isUnsuitable | roundEatenIn(records, prey) | +isHidden(records, prey)) continue;
    const score = encounterScore(base, perVoracity, voracityOf(records, prey), perBody, bodyOf(records, prey));
    if (!logisticExceeds(score, window.min + (window.max - window.min) * best * random.uniform())) continue;
    if (attack(kind, seat, prey, tallies + link * LINK_FIELDS, random)) return;
  }
}
