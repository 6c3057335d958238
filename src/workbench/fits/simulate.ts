// Runs a study in each of some treatments, with each of some seeds, and keeps only the counts.
import { FIT_DEFAULTS, type FitTreatment } from '../../analysis/fitting/design.ts';
import type { SimulatedCounts } from '../../analysis/fitting/simulated-counts.ts';
import { checkDocument, type RunParams } from '../../params/index.ts';
import { quote } from '../../tables/problem.ts';
import { listErrors } from '../projects/read-document.ts';
import { studyOrFault, treatmentOf } from './studies.ts';
import { TaskQueue, type TaskQueueOptions } from './task-queue.ts';

export interface Simulations {
  /** Each treatment is run once with each. */
  seeds: number[];
  /** The days to count on. The runs end with the last, whatever `runDays` is. */
  days: number[];
  maxPopulation?: number;
}

function refuseInvalid(base: RunParams, treatments: FitTreatment[]): void {
  const { study, problems } = checkDocument(base);
  if (!study) throw new Error(`The study has errors.\n${listErrors(problems)}`);
  for (const treatment of treatments) {
    const treat = treatmentOf(base, treatment);
    const found = typeof treat === 'string' ? treat : studyOrFault(() => treat(base, 0));
    if (typeof found === 'string') throw new Error(`Treatment ${quote(treatment.name)}: ${found}`);
  }
}

/** By treatment, and then by seed. Undefined where the signal stopped it. */
export async function simulateTreatments(
  base: RunParams,
  treatments: FitTreatment[],
  { seeds, days: asked, maxPopulation = FIT_DEFAULTS.maxPopulation }: Simulations,
  options: TaskQueueOptions & { signal?: AbortSignal; onProgress?(done: number, total: number): void },
): Promise<SimulatedCounts[][] | undefined> {
  refuseInvalid(base, treatments);
  const days = [...new Set(asked)].sort((a, b) => a - b);
  const jobs = treatments.flatMap((treatment) => seeds.map((seed) => ({ treatment, seed })));
  const runs = new Map<number, SimulatedCounts>();
  const queue = new TaskQueue<SimulatedCounts>(
    {
      taskOf(job) {
        const { treatment, seed } = jobs[job];
        return { kind: 'simulation', base, treatment, days, settings: { seed, lastDay: days.at(-1)!, maxPopulation } };
      },
      accept(job, counts) {
        runs.set(job, counts);
        options.onProgress?.(runs.size, jobs.length);
      },
    },
    options,
  );
  options.signal?.addEventListener('abort', () => queue.forceStop());
  queue.add([...jobs.keys()]);
  await queue.work();
  if (queue.problem) throw new Error(queue.problem);
  if (queue.isPaused) return undefined;
  return treatments.map((_, treatment) => seeds.map((_, seed) => runs.get(treatment * seeds.length + seed)!));
}
