// One hunter's turn among the residents of the cell it stands in.
import { active } from '../state/active.ts';
import { logistic, logisticExceeds, quickLog } from '../math/arithmetic.ts';
import { chanceOfPassing, killScore } from '../model/formulas.ts';
import { logFounderEvent } from '../state/founder-log.ts';
import { NO_LINK, type Kind } from '../state/kinds.ts';
import { boundsUnder } from '../state/prey-bounds.ts';
import type { Random } from '../math/random.ts';
import {
  BODY,
  BYTES,
  EATEN,
  ENCOUNTERS,
  HALVES,
  MASS,
  MAX_ENCOUNTERS,
  MEAL,
  SPECIES,
  SPEED,
  VORACITY,
  WORDS,
} from '../state/residents.ts';
import { LINK_BIOMASS, LINK_ENCOUNTERS, LINK_FIELDS, LINK_KILLS } from '../state/tallies.ts';

/** Above this chance of an encounter, looking at every resident is quicker than skipping. */
const SKIPPING_PAYS = 0.5;

/** A meeting, and perhaps a kill. Returns whether the hunter has now eaten its fill. */
function attack(kind: Kind, seat: number, prey: number, tally: number, random: Random): boolean {
  const { world } = active;
  const { floats, halves, bytes } = world.residents.records;
  const { links } = world.tallies;
  const sizeRatio = floats[seat * WORDS + BODY] / floats[prey * WORDS + BODY];
  const speedRatio = floats[seat * WORDS + SPEED] / floats[prey * WORDS + SPEED];
  const { min, max } = kind.hunting.killWindow;
  const killed = logisticExceeds(
    killScore(kind.killTerms, sizeRatio, speedRatio),
    min + (max - min) * random.uniform(),
  );

  if (halves[prey * HALVES + ENCOUNTERS] < MAX_ENCOUNTERS) halves[prey * HALVES + ENCOUNTERS]++;
  links[tally + LINK_ENCOUNTERS]++;
  if (world.founderLog) logFounderEvent(world.founderLog, seat, prey, killed);
  if (!killed) return false;
  links[tally + LINK_KILLS]++;
  links[tally + LINK_BIOMASS] += floats[prey * WORDS + MASS];
  floats[seat * WORDS + MEAL] += floats[prey * WORDS + MASS];
  bytes[prey * BYTES + EATEN] = world.today.round + 1;
  return floats[seat * WORDS + MEAL] >= floats[seat * WORDS + VORACITY];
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
  const { floats, bytes } = world.residents.records;
  const { order } = world.residents.columns;
  const { maxPreyMassRatio, maxInspections } = world.study.constants;
  const { encounterTerms: terms, linkFrom } = kind;
  const window = kind.hunting.encounterWindow;
  const voracity = floats[seat * WORDS + VORACITY];
  if (floats[seat * WORDS + MEAL] >= voracity) return;

  // For one hunter, the score of an encounter is linear in the prey's voracity and body.
  const body = floats[seat * WORDS + BODY];
  const base = terms.constant + terms.hunterVoracity * voracity + terms.hunterSize * body;
  const perVoracity = terms.preyVoracity + terms.voracityProduct * voracity;
  const perBody = terms.preySize + terms.sizeProduct * body;
  const heaviest = maxPreyMassRatio * floats[seat * WORDS + MASS];

  const { upTo } = world.preyBounds;
  const bounds = boundsUnder(heaviest);
  let best = chanceOfPassing(logistic(base + perVoracity * upTo[bounds] + perBody * upTo[bounds + 1]), window);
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
    const link = linkFrom[bytes[prey * BYTES + SPECIES]];
    if (floats[prey * WORDS + MASS] >= heaviest || link === NO_LINK || prey === seat || bytes[prey * BYTES + EATEN])
      continue;
    const score = base + perVoracity * floats[prey * WORDS + VORACITY] + perBody * floats[prey * WORDS + BODY];
    if (!logisticExceeds(score, window.min + (window.max - window.min) * best * random.uniform())) continue;
    if (attack(kind, seat, prey, tallies + link * LINK_FIELDS, random)) return;
  }
}
