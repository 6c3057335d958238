import { z } from 'zod';
import { countRuns, FIT_LIMITS, type FitOutline } from '../../analysis/fitting/design.ts';
import { fittedSetsOf } from '../../analysis/fitting/question.ts';
import { LIMITS } from '../../params/index.ts';
import { STAGES } from '../../tables/counts/count.ts';
import { FitManager } from '../app/fit-manager.ts';
import type { Host } from '../app/host.ts';
import { studiesOfKeptSets } from '../fits/basis.ts';
import { exportFit, FIT_INSTRUCTIONS } from '../fits/cluster.ts';
import { fitDesignSchema, treatmentsSchema } from '../fits/design-file.ts';
import { type FitPlan, planFit } from '../fits/plan.ts';
import { simulateTreatments } from '../fits/simulate.ts';
import { cardsOfFit, withFittedValues, withRangesOfFit } from '../fits/studies.ts';
import type { FitPreview } from '../fits/types.ts';
import { documentSchema } from '../projects/document-schema.ts';
import { WarmProcesses } from '../run-process/warm-processes.ts';
import { call, folderNameArgument as name, jobsArgument, pathArgument } from './call.ts';

const text = z.string().max(10_000);
const trial = z.int().min(1).max(FIT_LIMITS.trials);

const counts = z.array(
  z.object({
    treatment: text,
    replicate: text,
    day: z.int().min(0),
    species: text,
    stage: z.enum(STAGES),
    count: z.number().min(0).nullable(),
    area: z.number().positive().optional(),
  }),
);

const simulations = z.strictObject({
  seeds: z.array(z.int().min(0)).min(1).max(1000),
  days: z.array(z.int().min(0).max(LIMITS.days)).min(1),
  maxPopulation: z.int().min(1).optional(),
});

const outlineOf = ({ design, parameters, points }: FitPlan): FitOutline => ({ design, parameters, points });

export function fitsGroup(host: Host) {
  const manager = new FitManager(host);
  let simulating: AbortController | undefined;
  host.whenLeaving(() => simulating?.abort());

  return {
    /**
     * Answers with the counts of each treatment and seed, or with nothing if it was stopped. It waits for no fit or
     * experiment, and stops an earlier call of its own.
     */
    simulate: call([documentSchema, treatmentsSchema, simulations], (base, treatments, asked) => {
      simulating?.abort();
      simulating = new AbortController();
      const processes = new WarmProcesses(host.shell.startRunProcess);
      return simulateTreatments(base, treatments, asked, {
        launch: (task) => host.launchTask(task, processes.start),
        signal: simulating.signal,
        onProgress: (done, total) => host.emit('simulated', { done, total }),
      }).finally(() => processes.close());
    }),
    stopSimulating: call([], () => simulating?.abort()),

    list: call([], () => manager.list()),
    preview: call([documentSchema, fitDesignSchema, counts], (base, design, rows): FitPreview => {
      const { plan, problems } = planFit(base, design, rows);
      return { problems, ...(plan && { outline: outlineOf(plan), runs: countRuns(plan.design, plan.points) }) };
    }),
    /** The fit keeps its own copies of the study and the counts. Answers with its name. */
    create: call([z.string().max(255), documentSchema, fitDesignSchema, counts], (typed, base, design, rows) =>
      manager.create(typed, base, design, rows),
    ),
    outline: call([name], async (which) => outlineOf((await manager.get(which)).plan)),
    /** What it was made from, for its methods or for a new fit like it. `warnings` are about the text of fit.json. */
    basis: call([name], async (which) => {
      const fit = await manager.get(which);
      const { plan, origin, warnings } = fit;
      return {
        document: plan.base,
        counts: plan.counts,
        simulated: studiesOfKeptSets(plan, fit.result()?.kept ?? []),
        appVersions: [origin.appVersion],
        modelVersion: origin.modelVersion,
        warnings,
      };
    }),
    progress: call([name], (which) => manager.progress(which)),
    /** Nothing until the first generation has ended. It changes with the `revision` of the progress. */
    result: call([name], async (which) => (await manager.get(which)).result()),
    /** Those of the generations that have ended. */
    trials: call([name], async (which) => (await manager.get(which)).generations.ended),

    start: call([name, jobsArgument], (which, jobs) => manager.start(which, jobs)),
    pause: call([name], (which) => manager.pause(which)),
    forceStop: call([name], (which) => manager.forceStop(which)),
    addGenerations: call([name, z.int().min(1).max(FIT_LIMITS.generations)], (which, added) =>
      manager.addGenerations(which, added),
    ),
    remove: call([name], (which) => manager.remove(which)),

    /** The study of a trial in a treatment, with its seed. `runs.start` makes a full run of it, with the same counts. */
    trialStudy: call(
      [name, trial, text, z.enum(['trial', 'prediction']).optional()],
      async (which, one, treatment, run) => (await manager.get(which)).documentOf(one, treatment, run === 'prediction'),
    ),
    /** This study with the values of the kept set that lies nearest the medians. */
    withValues: call([name, documentSchema], async (which, document) => {
      const { parameters, kept, typicalSet } = await manager.finalResult(which);
      const { base } = (await manager.get(which)).plan;
      return withFittedValues(
        withRangesOfFit(document, base, parameters),
        parameters,
        kept[typicalSet],
        cardsOfFit(base, parameters),
      );
    }),
    /** For a question with this fit: the `fit` of an experiment's design, and this study made ready for its values. */
    question: call([name, documentSchema], async (which, document) => {
      const result = await manager.finalResult(which);
      const { base } = (await manager.get(which)).plan;
      const cards = cardsOfFit(base, result.parameters);
      return {
        fit: { ...fittedSetsOf(which, result), ...(cards && { cards }) },
        document: withRangesOfFit(document, base, result.parameters),
      };
    }),

    /** Answers with the folder that it made inside `parent`. */
    exportForCluster: call([name, pathArgument], async (which, parent) => ({
      folder: exportFit(await manager.get(which), parent, host.shell.appFolder),
      instructions: FIT_INSTRUCTIONS,
    })),
    /** Answers with the number of trials and predictions that were new. */
    bringBack: call([name, pathArgument], (which, folder) => manager.bringBack(which, folder)),
  };
}
