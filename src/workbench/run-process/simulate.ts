// The loop of a run: a day, its outputs, now and then a checkpoint, until something stops it.
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  hasRoomForADay,
  isExtinct,
  liveOneDay,
  OutOfRoom,
  populate,
  savedBytes,
  type ThreadCrew,
  type World,
} from '../../engine/index.ts';
import { type RunParams, writeRunParams } from '../../params/index.ts';
import { isHeld } from '../files/atomic-file.ts';
import {
  dropCheckpoints,
  dropPreviousCheckpoint,
  type FoundCheckpoint,
  writeCheckpoint,
} from '../run-folder/checkpoint.ts';
import { createLedger, enterDay, type Ledger, summarise } from '../run-folder/ledger.ts';
import { Outputs } from './outputs/outputs.ts';
import { CheckpointClock, ProgressMeter, seconds } from './pacing.ts';
import { allDied, pastMemory, pastMemoryInMidDay, pastPopulationLimit } from './reasons.ts';
import { allowDeepInlining, suitableThreads } from './resources.ts';
import type { OutputLevel, RunOptions, RunProgress, RunStatus, RunSummary } from '../run-folder/types.ts';

export interface RunHooks {
  onProgress?: (progress: RunProgress) => void;
  /** Hears, before the first day, why days are run again. */
  onSetback?: (setback: string) => void;
  /** Hears the name of each phase or chore as it ends, for timing. */
  onLap?: (name: string) => void;
  /** Aborting it pauses the run at the end of the day. */
  signal?: AbortSignal;
}

export interface Simulation extends RunHooks {
  folder: string;
  document: RunParams;
  /** Empty, or loaded from `checkpoint`. */
  world: World;
  crew: ThreadCrew;
  checkpoint?: FoundCheckpoint;
  level: OutputLevel;
  options: RunOptions;
  onCheckpoint: (summary: RunSummary) => void;
}

interface Stop {
  status: RunStatus;
  reason?: string;
}

function reasonToStop({ world, signal }: Simulation): Stop | undefined {
  const { day } = world.today;
  const { animals } = world.census;
  const { days, maxPopulation = Infinity } = world.study.simulation;
  if (isExtinct(world)) return { status: 'extinct', reason: allDied(day) };
  if (day >= days) return { status: 'finished' };
  if (animals > maxPopulation)
    return { status: 'population-limit', reason: pastPopulationLimit(day, animals, maxPopulation) };
  if (!hasRoomForADay(world)) return { status: 'population-limit', reason: pastMemory(day) };
  if (signal?.aborted) return { status: 'paused' };
}

async function liveAndRecord(run: Simulation, outputs: Outputs): Promise<Stop & { summary: RunSummary }> {
  const { folder, world, crew, options } = run;
  const { days } = world.study.simulation;
  const ledger: Ledger = run.checkpoint?.ledger ?? createLedger(world.links.length);
  const started = seconds() - ledger.seconds;
  const meter = new ProgressMeter();
  const clock = new CheckpointClock();
  let savedDay = run.checkpoint?.counts.day;

  const record = (): void => {
    outputs.addDay();
    enterDay(ledger, world);
    ledger.seconds = seconds() - started;
    run.onLap?.('outputs');
  };
  const report = (isSaving?: true): void => {
    outputs.publish();
    const progress = meter.read(ledger, days, world.census.animals);
    run.onProgress?.(isSaving ? { ...progress, isSaving } : progress);
    run.onLap?.('outputs');
  };
  const save = (): void => {
    const textMarks = outputs.sync();
    if (savedDay !== ledger.day)
      writeCheckpoint(folder, world, { parameters: writeRunParams(run.document), ledger, textMarks });
    savedDay = ledger.day;
  };
  const saveOnTheWay = (): void => {
    try {
      save();
      run.onCheckpoint(summarise(ledger, world, 'running'));
    } catch (error) {
      // The checkpoint before still stands, and by the next the file may be free.
      if (!isHeld(error)) throw error;
    }
  };

  if (!run.checkpoint) {
    populate(world, crew);
    run.onLap?.('start');
    record();
  }
  let stop: Stop | undefined;
  while (!(stop = reasonToStop(run))) {
    if (meter.isDue()) report();
    if (
      options.checkpointDays
        ? ledger.day % options.checkpointDays === 0
        : clock.mayBeDue() && clock.isDue(savedBytes(world))
    ) {
      clock.time(savedBytes(world), saveOnTheWay);
      run.onLap?.('checkpoints');
    }
    if (!options.threads) crew.growTo(suitableThreads(world.today.living, days - ledger.day));
    try {
      crew.withSideWork(
        () => outputs.workOnBacklog(),
        () => liveOneDay(world, crew, run.onLap),
      );
    } catch (error) {
      // The days before are whole, and may show what went wrong.
      outputs.publish();
      if (!(error instanceof OutOfRoom)) throw error;
      // The outputs end with yesterday, and the last checkpoint stands.
      stop = { status: 'population-limit', reason: pastMemoryInMidDay(ledger.day, savedDay) };
      break;
    }
    record();
    await nextTurn();
  }

  if (stop.status === 'paused') {
    report(true);
    // The news leaves before the checkpoint takes the thread.
    await nextTurn();
  }
  outputs.conclude(ledger);
  run.onLap?.('outputs');
  const needsNoCheckpoint =
    stop.status === 'extinct' || (stop.status === 'finished' && options.finalCheckpoint === false);
  if (needsNoCheckpoint) outputs.finish();
  else if (world.today.day !== ledger.day) outputs.sync();
  else save();
  if (needsNoCheckpoint) dropCheckpoints(folder);
  else if (stop.status === 'finished') dropPreviousCheckpoint(folder);
  run.onLap?.('lastSave');
  report();
  return { ...stop, summary: summarise(ledger, world, stop.status) };
}

/** Returns once all that the run wrote is durable and closed. */
export async function simulate(run: Simulation): Promise<Stop & { summary: RunSummary }> {
  const { folder, world, crew, checkpoint } = run;
  allowDeepInlining();
  dropCheckpoints(folder, checkpoint);
  const outputs = new Outputs(
    folder,
    world,
    crew,
    run.level,
    checkpoint && { day: checkpoint.counts.day, textMarks: checkpoint.textMarks },
  );
  try {
    crew.growTo(run.options.threads ?? 1);
    return await liveAndRecord(run, outputs);
  } finally {
    outputs.close();
  }
}
