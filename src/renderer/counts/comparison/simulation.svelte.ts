// A few runs of each treatment in the user's counts. They are kept only while the project is open.
import type { TreatmentRuns } from '../../../analysis/counts/comparison.ts';
import { AREA_NEEDS_CELL_SIZE } from '../../../analysis/fitting/points.ts';
import { surfaceOf } from '../../../analysis/fitting/simulated-counts.ts';
import type { RunParams } from '../../../params/index.ts';
import { messageOf } from '../../shared/messages.svelte.ts';
import { api, onEvent } from '../../state/api.svelte.ts';
import { counts } from '../../state/counts.svelte.ts';
import { editor } from '../../state/editor.svelte.ts';
import type { ImportedCounts } from '../../state/renamed-counts.ts';

export const SEEDS = [1, 2, 3, 4, 5];
const MOST_PLOTTED_DAYS = 200;

function daysToKeep(observed: number[]): number[] {
  const last = observed.reduce((a, b) => Math.max(a, b), 1);
  const step = Math.ceil(last / MOST_PLOTTED_DAYS);
  const regular = Array.from({ length: Math.floor(last / step) + 1 }, (_, index) => index * step);
  return [...new Set([...regular, ...observed])].sort((a, b) => a - b);
}

/** Why the counts cannot be compared with a run of the study as it is now. */
function obstacle(): string | undefined {
  const [lost] = counts.lostSpecies;
  if (!editor.study) return 'The study has errors. Correct them first: the top bar lists them.';
  if (lost)
    return `The study no longer has the species “${lost}”. Import your file again, and choose another species for it.`;
  const hasAreas = counts.points.some(({ area }) => area !== undefined);
  return hasAreas && !surfaceOf(editor.study.soil) ? AREA_NEEDS_CELL_SIZE : undefined;
}

class Simulation {
  #result = $state.raw<{ runs: TreatmentRuns; document: RunParams; imported: ImportedCounts }>();
  /** Present while it runs. */
  progress = $state.raw<{ done: number; total: number }>();
  problem = $state<string>();
  #isStopped = false;

  /** The runs belong to the table that they were made for. */
  readonly runs = $derived(this.#result?.imported.counts === counts.current?.counts ? this.#result?.runs : undefined);
  readonly isOutdated = $derived(
    this.runs !== undefined &&
      (this.#result!.document !== editor.document || this.#result!.imported !== counts.current),
  );

  constructor() {
    onEvent('project', () => ([this.#result, this.problem, this.#isStopped] = [undefined, undefined, true]));
    onEvent('simulated', (progress) => (this.progress &&= progress));
  }

  async start(): Promise<void> {
    const [imported, { document }] = [counts.current!, editor];
    const { treatments } = imported.record;
    this.problem = obstacle();
    if (this.problem || this.progress) return;
    [this.progress, this.#isStopped] = [{ done: 0, total: treatments.length * SEEDS.length }, false];
    try {
      const days = daysToKeep(counts.points.map(({ day }) => day));
      const runs = await api.fits.simulate(document, treatments, { seeds: SEEDS, days });
      if (!runs || this.#isStopped) return;
      this.#result = { runs: new Map(treatments.map(({ name }, index) => [name, runs[index]])), document, imported };
    } catch (error) {
      if (!this.#isStopped) this.problem = messageOf(error);
    } finally {
      this.progress = undefined;
    }
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await api.fits.stopSimulating();
  }
}

export const simulation = new Simulation();
