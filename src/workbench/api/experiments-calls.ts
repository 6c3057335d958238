import { z } from 'zod';
import { checkDocument } from '../../params/index.ts';
import { call, folderNameArgument as name, jobsArgument as jobs, pathArgument } from './call.ts';
import { countingSchema, responseArgument } from './response-argument.ts';
import { documentSchema } from '../projects/document-schema.ts';
import type { Host } from '../app/host.ts';
import { basisOf } from '../experiments/running/basis.ts';
import { INSTRUCTIONS } from '../experiments/cluster/cluster-scripts.ts';
import { bringBack, exportForCluster } from '../experiments/cluster/cluster.ts';
import { designSchema, MAX_RUNS } from '../experiments/design/design.ts';
import { ExperimentManager } from '../app/experiment-manager.ts';
import {
  dailyMeanCurve,
  eventCourses,
  meanCurve,
  meanWebOf,
  measureRuns,
  rankingOf,
} from '../experiments/running/measures.ts';
import { outlineOf } from '../experiments/running/outline.ts';
import { rowOf } from '../experiments/running/progress.ts';
import { documentOf } from '../experiments/design/plan.ts';
import { sensitivityText } from '../experiments/running/sensitivity.ts';
import { summaryText } from '../experiments/running/summary.ts';
import type { DesignWarning } from '../experiments/types.ts';
import { checkDesign, previewDesign } from '../experiments/design/validation.ts';

const index = z.int().min(0);
const run = z.int().min(1).max(MAX_RUNS);

const page = z.object({
  stage: z.enum(['done', 'running', 'failed', 'waiting', 'left-out']).optional(),
  first: index,
  count: index.max(500),
});

export function experimentsGroup(host: Host) {
  const manager = new ExperimentManager(host);
  const curvesCall = (curveOf: typeof meanCurve) =>
    call(
      [name, z.array(z.array(index).max(MAX_RUNS)).max(20), index.optional(), countingSchema.optional()],
      async (which, groups, species, counting) => {
        const experiment = await manager.get(which);
        return Promise.all(groups.map((treatments) => curveOf(experiment, treatments, species, counting)));
      },
    );

  return {
    list: call([], () => manager.list()),
    check: call([documentSchema, designSchema], checkDesign),
    preview: call([documentSchema, designSchema], previewDesign),
    /** The experiment keeps its own copy of the document. Answers with its name. */
    create: call([z.string().max(255), documentSchema, designSchema], (typed, base, design) =>
      manager.create(typed, base, design),
    ),
    outline: call([name], async (which) => outlineOf(await manager.get(which))),
    warnings: call([name], async (which): Promise<DesignWarning[]> => {
      const experiment = await manager.get(which);
      return [
        ...experiment.warnings.map((line) => ({ message: line.replace(/^warning: /, '') })),
        ...(await experiment.treatmentWarnings()),
      ];
    }),
    progress: call([name], (which) => manager.progress(which)),
    runs: call([name, page], async (which, { stage, first, count }) => {
      const experiment = await manager.get(which);
      const runs = stage ? experiment.runsAt(stage) : experiment.allRuns();
      return runs.slice(first, first + count).map((one) => rowOf(experiment, one));
    }),

    start: call([name, jobs], (which, atOnce) => manager.start(which, { jobs: atOnce })),
    pause: call([name], (which) => manager.pause(which)),
    forceStop: call([name], (which) => manager.forceStop(which)),
    /** One failed run, or all of them. */
    retry: call([name, run.optional()], async (which, one) =>
      manager.start(which, { runs: one ? [one] : (await manager.get(which)).runsAt('failed') }),
    ),
    addReplicates: call([name, run], (which, added) => manager.addReplicates(which, added)),
    remove: call([name], (which) => manager.remove(which)),

    measure: call([name, responseArgument], async (which, what) => measureRuns(await manager.get(which), what)),
    eventCourses: call([name, responseArgument, z.array(run).max(100)], async (which, what, runs) =>
      eventCourses(await manager.get(which), what, runs),
    ),
    /** For a screening. */
    ranking: call([name, responseArgument], async (which, what) => rankingOf(await manager.get(which), what)),
    sensitivity: call([name], async (which) => sensitivityText(await manager.get(which))),
    /** The study of each of these treatments, as its first replicate has it. */
    studies: call([name, z.array(index).max(50)], async (which, treatments) => {
      const { plan } = await manager.get(which);
      return treatments.flatMap(
        (one) => (one < plan.treatments.length && checkDocument(documentOf(plan, one + 1)).study) || [],
      );
    }),
    /** A curve for each list of treatments, through the days that a plot needs. */
    curves: curvesCall(meanCurve),
    dailyCurves: curvesCall(dailyMeanCurve),
    /** A web for each list of treatments. */
    meanWebs: call([name, z.array(z.array(index).max(MAX_RUNS)).max(20)], async (which, groups) => {
      const experiment = await manager.get(which);
      return groups.map((treatments) => meanWebOf(experiment, treatments));
    }),
    basis: call([name], async (which) => basisOf(await manager.get(which))),
    summary: call([name], async (which) => summaryText(await manager.get(which))),

    /** Answers with the folder that it made inside `parent`. */
    exportForCluster: call([name, pathArgument], async (which, parent) => ({
      folder: await exportForCluster(await manager.get(which), parent, host.shell.appFolder),
      instructions: INSTRUCTIONS,
    })),
    /** Answers with the number of runs that were new. */
    bringBack: call([name, pathArgument], async (which, folder) => {
      manager.writableFolder(which);
      return bringBack(await manager.getIdle(which), folder).finally(() => manager.announce());
    }),
  };
}
