// How much of the machine a run takes.
import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { offerForReuse, startColumnsShort, type World } from '../../engine/index.ts';

/** The rest is for the system, the app and the run's own code. */
const MEMORY_SHARE = 0.85;
/** The address space that Node reserves for itself and a few threads. */
const NODE_ADDRESS_BYTES = 2.5e9;
const LEAST_BYTES = 5e7;

/** The living animals that keep one more thread busy enough to repay its start and its waking. */
const LIVING_PER_THREAD = 5000;
const MOST_THREADS = 16;

/**
 * They have V8 inline every small function of the engine and none of its loops: a formula that is called instead has its
 * arguments and result boxed on the heap. Results are the same either way.
 */
export const INLINING_FLAGS = [
  '--max-inlined-bytecode-size=200',
  '--max-inlined-bytecode-size-cumulative=3000',
  // A loop that is compiled on a day when few are awake would otherwise keep its calls for the whole run.
  '--min-inlining-frequency=0',
  // V8's quicker compiler would copy a hot loop into its caller, and run that slow copy for many days.
  '--no-maglev-inlining',
];

export const allowDeepInlining = (): void => INLINING_FLAGS.forEach((flag) => setFlagsFromString(flag));

/** What `ulimit -v` leaves, as on some clusters. Columns reserve address space for well over the memory that they use. */
function bytesWithinAddressLimit(): number {
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1];
    return limit ? Math.max(LEAST_BYTES, (Number(limit) - NODE_ADDRESS_BYTES) / 3) : Infinity;
  } catch {
    // Only Linux has that file, and only Linux enforces the limit.
    return Infinity;
  }
}

/** What SLURM granted the job. It limits a cgroup above the process's own, or polls, and Node sees neither. */
function bytesOfSlurmJob(): number {
  const { SLURM_MEM_PER_NODE, SLURM_MEM_PER_CPU, SLURM_CPUS_ON_NODE, SLURM_CPUS_PER_TASK } = process.env;
  const cpus = Number(SLURM_CPUS_ON_NODE) || Number(SLURM_CPUS_PER_TASK) || 1;
  const megabytes = Number(SLURM_MEM_PER_NODE) || Number(SLURM_MEM_PER_CPU) * cpus;
  // A request for 0 is one for all the node's memory.
  return megabytes > 0 ? megabytes * 2 ** 20 : Infinity;
}

export function runMemoryBytes(): number {
  return Math.min(
    MEMORY_SHARE * Math.min(totalmem(), process.constrainedMemory() || Infinity, bytesOfSlurmJob()),
    bytesWithinAddressLimit(),
  );
}

export function suitableThreads(living: number, daysLeft: number): number {
  // A thread compiles the engine for itself, which a run with under a second of work left would not win back.
  if (living * daysLeft < 4e6) return 1;
  return Math.max(1, Math.min(availableParallelism(), MOST_THREADS, Math.floor(living / LIVING_PER_THREAD)));
}

/** A longer run gains little from code that is already compiled, and a new process begins with clean memory. */
const MOST_SECONDS_KEPT = 3;
/** A process that has grown is ended, which gives all its memory back at once. */
const MOST_BYTES_KEPT = 300e6;

/** Whether a process whose run took this long should do the next too. Under a limit on addresses, none does. */
export const isWorthKeeping = (seconds: number): boolean =>
  seconds < MOST_SECONDS_KEPT && process.memoryUsage.rss() < MOST_BYTES_KEPT && bytesWithinAddressLimit() === Infinity;

const WORLDS_BETWEEN_COLLECTIONS = 16;
let worldsEnded = 0;
let collectGarbage: (() => void) | undefined;

/** Call it between two worlds of one process, once nothing uses the earlier one. By default that is the last to run. */
export function releaseWorld(world?: World): void {
  offerForReuse(world);
  startColumnsShort();
  // A world of another size needs new columns. V8 does not count shared memory, so it would keep many of those.
  if (++worldsEnded % WORLDS_BETWEEN_COLLECTIONS !== 2) return;
  if (!collectGarbage) {
    setFlagsFromString('--expose-gc');
    collectGarbage = runInNewContext('globalThis.gc');
  }
  collectGarbage?.();
}
