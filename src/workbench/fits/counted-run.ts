// A run without a folder. It keeps nothing but its counts on the days that are asked for.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type SimulatedCounts, surfaceOf } from '../../analysis/fitting/simulated-counts.ts';
import {
  createEmptyWorld,
  hasRoomForADay,
  isExtinct,
  liveOneDay,
  OutOfRoom,
  populate,
  stagesOf,
  ThreadCrew,
} from '../../engine/index.ts';
import { startBytes, type Study } from '../../params/index.ts';
import { allowDeepInlining, releaseWorld } from '../run-process/resources.ts';

/** How often it looks for a request to pause. */
const TURN_MS = 50;

export interface Counting {
  /** In ascending order. The run ends with the last. */
  days: readonly number[];
  memoryBytes: number;
  signal: AbortSignal;
  /** Hears the counts so far after each of those days, and can end the run by answering true. */
  isEnough?(counts: SimulatedCounts): boolean;
}

/** The study has its seed and its population limit. It throws `OutOfRoom`, or the signal's reason. */
export async function countRun(study: Study, counting: Counting): Promise<SimulatedCounts> {
  const { days, memoryBytes, signal, isEnough } = counting;
  const { seed = 0, maxPopulation = Infinity } = study.simulation;
  const none = (): number[] => [];
  const species = study.species.map(({ name }) => ({ name, eggs: none(), juveniles: none(), adults: none() }));
  const counts: SimulatedCounts = { days: [], species, surface: surfaceOf(study.soil) };
  if (study.founders > maxPopulation) return { ...counts, passedLimitOn: 0 };
  const { soil, animals } = startBytes(study);
  if (soil + animals > memoryBytes) throw new OutOfRoom('its soil and its founders');

  allowDeepInlining();
  const world = createEmptyWorld(study, seed, { spareBytes: memoryBytes - soil, followFounders: false });
  try {
    const crew = new ThreadCrew(world);
    let turnAt = performance.now();
    populate(world, crew);
    for (const day of days) {
      while (world.today.day < day && !isExtinct(world)) {
        if (!hasRoomForADay(world)) throw new OutOfRoom(`${world.census.animals} animals`);
        liveOneDay(world, crew);
        if (world.census.animals > maxPopulation) return { ...counts, passedLimitOn: world.today.day };
        if (performance.now() - turnAt < TURN_MS) continue;
        await nextTurn();
        signal.throwIfAborted();
        turnAt = performance.now();
      }
      counts.days.push(day);
      species.forEach((series, index) => {
        const stages = stagesOf(world.census, index);
        for (const stage of ['eggs', 'juveniles', 'adults'] as const) series[stage].push(stages[stage]);
      });
      if (isEnough?.(counts)) break;
    }
    return counts;
  } finally {
    releaseWorld(world);
  }
}
