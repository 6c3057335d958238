// One hunter's turn among the residents of the cell it stands in.
import type { Norm } from '../params/study.ts';
import { log32, logistic } from './arithmetic.ts';
import { chanceOfPassing, encounterScore, killScore, type Contender } from './formulas.ts';
import { logFounderEvent } from './founder-log.ts';
import { NO_LINK, type Kind } from './kinds.ts';
import type { Random } from './random.ts';
import {
  BODY,
  BYTES,
  EATEN,
  ENCOUNTERS,
  HALVES,
  MASS,
  MAX_ENCOUNTERS,
  MEAL,
  ROUNDS_LEFT,
  SPECIES,
  SPEED,
  VORACITY,
  WORDS,
} from './residents.ts';
import { LINK_BIOMASS, LINK_ENCOUNTERS, LINK_FIELDS, LINK_KILLS } from './tallies.ts';
import type { World } from './world.ts';

/** Above this chance of an encounter, looking at every resident is quicker than skipping. */
const SKIPPING_PAYS = 0.5;

const NOBODY: Contender = { body: 0, voracity: 0, speed: 0 };
const hunter: Contender = { body: 0.5, voracity: 0.5, speed: 0.5 };

function perSd({ sd }: Norm): number {
  return sd > 0 ? 1 / sd : 0;
}

/** A meeting, and perhaps a kill. */
function attack(world: World, kind: Kind, seat: number, prey: number, tally: number, random: Random): void {
  const { floats, halves, bytes } = world.residents.records;
  const { links } = world.tallies;
  const sizeRatio = floats[seat * WORDS + BODY] / floats[prey * WORDS + BODY];
  const speedRatio = floats[seat * WORDS + SPEED] / floats[prey * WORDS + SPEED];
  const probability = logistic(killScore(kind.hunting, world.study.constants.predationSlope, sizeRatio, speedRatio));
  const { min, max } = kind.hunting.killWindow;
  const killed = probability > min + (max - min) * random.uniform();

  if (halves[prey * HALVES + ENCOUNTERS] < MAX_ENCOUNTERS) halves[prey * HALVES + ENCOUNTERS]++;
  links[tally + LINK_ENCOUNTERS]++;
  if (world.founderLog) logFounderEvent(world.founderLog, seat, prey, killed);
  if (!killed) return;
  links[tally + LINK_KILLS]++;
  links[tally + LINK_BIOMASS] += floats[prey * WORDS + MASS];
  floats[seat * WORDS + MEAL] += floats[prey * WORDS + MASS];
  bytes[prey * BYTES + EATEN] = 1;
  bytes[prey * BYTES + ROUNDS_LEFT] = 0;
}

/**
 * Encounters are rare, so the hunter does not draw for every resident it checks. It skips a geometric number of them,
 * at the best chance that any could have, and meets the one it lands on with that one's chance over the best. The
 * outcomes have the same distribution.
 */
export function hunt(world: World, kind: Kind, seat: number, site: number, tallies: number, random: Random): void {
  const { firstSeat, topVoracity, topBody } = world.sites.columns;
  const first = firstSeat[site];
  const residents = firstSeat[site + 1] - first;
  if (residents === 0) return;
  const { floats, bytes } = world.residents.records;
  const { order } = world.residents.columns;
  const { encounterSlope, maxPreyMassRatio, maxInspections } = world.study.constants;
  const { hunting, linkFrom } = kind;

  // The score of an encounter is linear in the prey's voracity and body.
  const voracity = (hunter.voracity = floats[seat * WORDS + VORACITY]);
  const body = (hunter.body = floats[seat * WORDS + BODY]);
  const base = encounterScore(hunting, encounterSlope, hunter, NOBODY);
  const perVoracity = encounterSlope * (perSd(hunting.preyVoracity) + voracity * perSd(hunting.voracityProduct));
  const perBody = encounterSlope * (perSd(hunting.preySize) + body * perSd(hunting.sizeProduct));
  const heaviest = maxPreyMassRatio * floats[seat * WORDS + MASS];

  const bestScore = base + perVoracity * topVoracity[site] + perBody * Math.min(topBody[site], heaviest);
  let best = chanceOfPassing(logistic(bestScore), hunting.encounterWindow);
  if (best === 0) return;
  if (best > SKIPPING_PAYS) best = 1;
  const skipScale = best < 1 ? 1 / Math.min(-best, log32(1 - best)) : 0;

  const looks = Math.min(residents, maxInspections);
  const start = random.below(residents);
  for (let look = 0; floats[seat * WORDS + MEAL] < voracity; look++) {
    if (best < 1) {
      const skipped = log32(1 - random.uniform()) * skipScale;
      if (skipped >= looks) return;
      look += skipped | 0;
    }
    if (look >= looks) return;
    const at = start + look;
    const prey = order[first + (at < residents ? at : at - residents)];
    const link = linkFrom[bytes[prey * BYTES + SPECIES]];
    if (link === NO_LINK || prey === seat || bytes[prey * BYTES + EATEN] || floats[prey * WORDS + MASS] >= heaviest)
      continue;
    const score = base + perVoracity * floats[prey * WORDS + VORACITY] + perBody * floats[prey * WORDS + BODY];
    if (random.uniform() * best >= chanceOfPassing(logistic(score), hunting.encounterWindow)) continue;
    attack(world, kind, seat, prey, tallies + link * LINK_FIELDS, random);
  }
}
