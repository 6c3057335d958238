// runs/origin.json says what an experiment's runs were made from. Runs are matched to treatments by number, so after
// an edit to the design or the parameters they would be reported under values that they never had.
import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { MODEL_VERSION } from '../../../engine/index.ts';
import { pathInside } from '../../files/inside.ts';
import { VersionedFile } from '../../files/versioned-file.ts';
import { BadExperiment, DESIGN_FILE, storedForm } from '../design/design.ts';
import { baseText, type Plan } from '../design/plan.ts';

const originSchema = z.object({ design: z.unknown(), parametersSha256: z.string(), modelVersion: z.number() });
export type Origin = z.infer<typeof originSchema>;

export const originFile = (folder: string): VersionedFile<Origin> =>
  new VersionedFile(pathInside(folder, 'runs/origin.json'), 1, originSchema);

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

export function originOf(plan: Plan): Origin {
  const { formatVersion, treatments } = plan;
  const { seed, factors, samples, trajectories, fit } = storedForm(plan.design);
  return {
    // The treatments are in it too, in case another version should ever lay the same design out differently.
    design: JSON.parse(
      JSON.stringify({
        ...(formatVersion > 1 && { formatVersion }),
        seed,
        factors,
        samples,
        trajectories,
        paired: plan.isPaired || undefined,
        fitSha256: fit && sha256(JSON.stringify([fit.parameters, fit.sets])),
        treatmentsSha256: sha256(JSON.stringify(treatments)),
      }),
    ),
    parametersSha256: sha256(baseText(plan)),
    modelVersion: MODEL_VERSION,
  };
}

/** The file that differs between two origins, if one does. */
export function differingFile(a: Origin, b: Origin): string | undefined {
  if (!isDeepStrictEqual(a.design, b.design)) return DESIGN_FILE;
  return a.parametersSha256 === b.parametersSha256 ? undefined : 'run_params';
}

export function refuseChangedOrigin(folder: string, plan: Plan): void {
  const stored = originFile(folder).read();
  const changed = stored && differingFile(stored, originOf(plan));
  if (!changed) return;
  throw new BadExperiment(
    `The experiment's ${changed} has changed since its runs were made, so they no longer match it. Only the number of replicates can change. Undo the change, or move the "runs" folder away to start again.`,
  );
}

export function refuseOtherModel(found: number, wanted: number): void {
  if (found === wanted) return;
  throw new BadExperiment(
    `These runs were made with model version ${found}, and the others would have model version ${wanted}. One experiment cannot mix the two: continue with the Weaver Desktop that began it, or make a new experiment.`,
  );
}
