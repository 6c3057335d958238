// Why a species declined: its deaths and eggs in the decline, compared with its usual ones before it.
import { YEAR } from '../../params/index.ts';
import { sum } from '../statistics/summaries.ts';
import type { Decline } from './decline.ts';

type AtRisk = 'animalDays' | 'eggDays';

/** Who can die of each cause. */
const AT_RISK = {
  predated: ['animalDays'],
  starved: ['animalDays'],
  senesced: ['animalDays'],
  heat: ['animalDays', 'eggDays'],
  drying: ['animalDays', 'eggDays'],
  crowding: ['animalDays'],
  removal: ['animalDays', 'eggDays'],
  unhatched: ['eggDays'],
  background: ['animalDays'],
} satisfies Record<string, AtRisk[]>;
export type DeathCause = keyof typeof AT_RISK;
const DEATH_CAUSES = Object.keys(AT_RISK) as DeathCause[];

/** What was counted of one species on the days after `from`, up to and including `to`. */
export interface PeriodCounts {
  from: number;
  to: number;
  /** The living animals and the eggs at the start of each day, added up over the days. */
  animalDays: number;
  eggDays: number;
  deaths: Record<DeathCause, number>;
  births: number;
  /** The mean biomass of the other species, fungi and foods that it may eat, in mg. */
  food: number;
}

export interface Loss extends Decline {
  node: number;
  during: PeriodCounts;
  /** Null where the decline began too soon after the species was first there. */
  usual: PeriodCounts | null;
  /** Its predators in the decline, with the most kills first. */
  eaters: { node: number; kills: number }[];
  foods: number[];
}

/** Fewer days than this do not show what is usual. */
const FEWEST_USUAL_DAYS = 7;

/** Up to a year before the decline. `arrival` is the first day of the species' last stay. */
export function usualPeriod({ from: to }: Decline, arrival: number): { from: number; to: number } | null {
  return to - arrival < FEWEST_USUAL_DAYS ? null : { from: Math.max(arrival, to - YEAR), to };
}

export interface Reason {
  cause: DeathCause | 'fewEggs';
  /** Deaths, or eggs laid. */
  counted: number;
  /** What the same animals and eggs would have had at the usual rates. Null where those are not known. */
  expected: number | null;
}

/** A number is unusual if it is this many times the usual one, or for eggs this many times smaller. */
const UNUSUAL = 2;
/** The difference must also explain this share of the animals and eggs that were lost. */
const LEAST_OF_FALL = 0.1;
/** Of several causes of death, one with a smaller share than this is not named. */
const NOTABLE = 0.2;

function notable(reasons: Reason[], sizeOf: (reason: Reason) => number): Reason[] {
  const ranked = reasons.filter((reason) => sizeOf(reason) > 0).sort((a, b) => sizeOf(b) - sizeOf(a));
  const total = sum(ranked.map(sizeOf));
  return ranked.filter((reason, place) => place === 0 || sizeOf(reason) >= NOTABLE * total);
}

/**
 * The causes of death that rose far above their usual rates, the greatest first, and then a lack of eggs. Where nothing
 * was unusual, or the usual rates are not known, they are the most common causes of death.
 */
export function reasonsFor({
  during,
  usual,
  before,
  left,
}: Pick<Loss, 'during' | 'usual' | 'before' | 'left'>): Reason[] {
  const expectedOf = (countIn: (period: PeriodCounts) => number, atRisk: readonly AtRisk[]): number | null => {
    const exposureIn = (period: PeriodCounts): number => sum(atRisk.map((key) => period[key]));
    return usual && (countIn(usual) * exposureIn(during)) / Math.max(1, exposureIn(usual));
  };
  const deaths = DEATH_CAUSES.map((cause): Reason => ({
    cause,
    counted: during.deaths[cause],
    expected: expectedOf((period) => period.deaths[cause], AT_RISK[cause]),
  }));
  const eggs: Reason = {
    cause: 'fewEggs',
    counted: during.births,
    expected: expectedOf(({ births }) => births, ['animalDays']),
  };

  const excessOf = ({ cause, counted, expected }: Reason): number => {
    // Crowding weakens as a population falls, so it does not explain a collapse that has any other reason.
    if (expected === null || cause === 'crowding') return 0;
    const [more, fewer] = cause === 'fewEggs' ? [expected, counted] : [counted, expected];
    return more >= UNUSUAL * fewer && more - fewer >= LEAST_OF_FALL * (before - left) ? more - fewer : 0;
  };
  // Deaths are ranked without the eggs, because a species that was growing fast always misses very many eggs.
  const unusual = [...notable(deaths, excessOf), ...notable([eggs], excessOf)];
  return unusual.length > 0 ? unusual : notable(deaths, ({ counted }) => counted);
}
