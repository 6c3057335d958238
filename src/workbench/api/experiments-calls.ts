import { z } from 'zod';
import { checkDocument, ALL_TRAIT_KEYS } from '../../params/index.ts';
import { call, pathArgument } from './call.ts';
import { documentSchema } from '../projects/document-schema.ts';
import type { Host } from '../app/host.ts';
import { basisOf } from '../experiments/running/basis.ts';
import { INSTRUCTIONS } from '../experiments/cluster/cluster-scripts.ts';
import { bringBack, exportForCluster } from '../experiments/cluster/cluster.ts';
import { designSchema, MAX_RUNS } from '../experiments/design/design.ts';
import { ExperimentManager } from '../app/experiment-manager.ts';
import { dailyMeanCurve, meanCurve, measureRuns } from '../experiments/running/measures.ts';
import { meanWeb } from '../experiments/running/mean-web.ts';
import { outlineOf, rowOf } from '../experiments/running/progress.ts';
import { documentOf } from '../experiments/design/plan.ts';
import { rankFactors, sensitivityText } from '../experiments/running/sensitivity.ts';
import { outcomeColumns, summaryText } from '../experiments/running/summary.ts';
import type { DesignWarning } from '../experiments/types.ts';
import { previewDesign } from '../experiments/design/validation.ts';

/** One folder of `experiments`, and so never a way out of it. */
const name = z
  .string()
  .max(255)
  .regex(/^[^./\\\0][^/\\\0]*$/);
const index = z.int().min(0);
const run = z.int().min(1).max(MAX_RUNS);
const jobs = z.int().min(1).max(1024).optional();

const someDays = { from: index, to: index, species: index.optional() };
const measure = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('alive'), among: z.enum(['all', 'hunter', 'grazer']) }),
  z.object({ kind: z.literal('crossings'), among: z.enum(['all', 'hunter', 'grazer']) }),
  z.object({ kind: z.literal('extinction'), species: index }),
  z.object({ kind: z.literal('window'), of: z.enum(['abundance', 'biomass']), variation: z.boolean(), ...someDays }),
  z.object({
    kind: z.literal('setback'),
    of: z.enum(['fall', 'days']),
    factor: index,
    control: z.number(),
    ...someDays,
  }),
  z.object({ kind: z.literal('survival'), species: index }),
  z.object({ kind: z.literal('population'), species: index.optional() }),
  z.object({ kind: z.literal('metric'), key: z.string().max(100), window: z.enum(['whole', 'end']) }),
  z.object({ kind: z.literal('trait'), trait: z.enum(ALL_TRAIT_KEYS), species: index.optional() }),
]);

const page = z.object({
  stage: z.enum(['done', 'running', 'failed', 'waiting', 'left-out']).optional(),
  first: index,
  count: index.max(500),
});

export function experimentsGroup(host: Host) {
  const manager = new ExperimentManager(host);
  const curvesCall = (curveOf: typeof meanCurve) =>
    call([name, z.array(z.array(index).max(MAX_RUNS)).max(20), index.optional()], async (which, groups, species) => {
      const experiment = await manager.get(which);
      return Promise.all(groups.map((treatments) => curveOf(experiment, treatments, species)));
    });

  return {
    list: call([], () => manager.list()),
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

    measure: call([name, measure], async (which, what) => measureRuns(await manager.get(which), what)),
    /** For a screening. */
    ranking: call([name, measure], async (which, what) => {
      const experiment = await manager.get(which);
      return rankFactors(experiment, await measureRuns(experiment, what));
    }),
    sensitivity: call([name], async (which) => {
      const experiment = await manager.get(which);
      return sensitivityText(experiment, outcomeColumns(experiment.study));
    }),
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
      return groups.map((treatments) => meanWeb(experiment, treatments));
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
      host.writablePath(`experiments/${which}`);
      return bringBack(await manager.getIdle(which), folder).finally(() => manager.announce());
    }),
  };
}
