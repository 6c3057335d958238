// The open project's imported counts. Each change is stored at once, apart from the study and its Undo.
import { untrack } from 'svelte';
import { type Point, pointsOf } from '../../analysis/fitting/points.ts';
import { namesOf } from '../../params/edits/index.ts';
import type { RunParams } from '../../params/index.ts';
import { type Count, speciesIn } from '../../tables/counts/count.ts';
import { readTidyCounts, writeTidyCounts } from '../../tables/counts/tidy-csv.ts';
import { sizeProblem } from '../../tables/decode.ts';
import { READING_LIMITS } from '../../tables/limits.ts';
import type { CountsRecord } from '../../workbench/api/types.ts';
import { attempt, messageOf } from '../shared/messages.svelte.ts';
import { api } from './api.svelte.ts';
import { editor } from './editor.svelte.ts';
import { project } from './project.svelte.ts';
import { earlierNamesIn, findNewNames, type ImportedCounts, renamedSpecies, withNewNames } from './renamed-counts.ts';

function tableOf(counts: Count[]): Uint8Array {
  const bytes = new TextEncoder().encode(writeTidyCounts(counts));
  const tooLarge = sizeProblem(bytes.length, READING_LIMITS.countsBytes);
  if (tooLarge) throw new Error(`The tidy table is too large to store. ${tooLarge.message}`);
  return bytes;
}

class ProjectCounts {
  current = $state.raw<ImportedCounts>();
  isLoaded = $state(false);
  /** Why the stored counts cannot be read. */
  problem = $state<string>();
  readonly #rows = $derived(this.current?.counts ?? []);
  /** The replicates of each treatment, day, species and stage, together. */
  readonly points = $derived(pointsOf(this.#rows));
  /** The species in the counts that the study no longer has. */
  readonly lostSpecies = $derived.by(() => {
    const names = namesOf(editor.document, 'animals');
    const counted = [...new Set(this.points.map(({ species }) => species))];
    return [...new Set(counted.flatMap((species) => speciesIn(species, names)))].filter(
      (name) => !names.includes(name),
    );
  });

  /** The treatment that the user has chosen for plots of runs. Null hides the counts. */
  wanted = $state<string | null>();
  /** Without a choice, it is the first treatment that changes the least in the study. */
  readonly plotted = $derived.by(() => {
    const treatments = this.current?.record.treatments ?? [];
    if (this.wanted === null || treatments.some(({ name }) => name === this.wanted)) return this.wanted!;
    return treatments.toSorted((a, b) => Object.keys(a.set).length - Object.keys(b.set).length).at(0)?.name ?? null;
  });

  /** Call while the frame of an open project starts. */
  follow(): void {
    [this.current, this.problem, this.isLoaded] = [undefined, undefined, false];
    this.wanted = undefined;
    void this.#load();
    let before: RunParams | undefined;
    $effect(() => {
      const { document } = editor;
      if (!this.isLoaded) return;
      untrack(() => this.#followRenames(before, document));
      before = document;
    });
  }

  async #load(): Promise<void> {
    const opened = project.current;
    try {
      const stored = await api.counts.read();
      if (project.current !== opened) return;
      this.current = stored && { record: stored.record, counts: readTidyCounts(stored.table) };
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.isLoaded = true;
  }

  #followRenames(before: RunParams | undefined, after: RunParams): void {
    if (!this.current) return;
    const newNames = findNewNames(this.current.record, before, after);
    if (newNames.size === 0) return;
    const renamed = (this.current = withNewNames(this.current, newNames));
    if (!project.current?.readOnly) void attempt(() => this.store(renamed));
  }

  async store(imported: ImportedCounts): Promise<void> {
    const opened = project.current!;
    const earlier = this.current;
    await api.counts.store(opened.folder, imported.record, tableOf(imported.counts));
    if (project.current === opened && this.current === earlier) [this.current, this.problem] = [imported, undefined];
  }

  async setTreatments(treatments: CountsRecord['treatments']): Promise<void> {
    const { record } = (this.current = { ...this.current!, record: { ...this.current!.record, treatments } });
    await api.counts.store(project.current!.folder, record);
  }

  async remove(): Promise<void> {
    await api.counts.remove(project.current!.folder);
    [this.current, this.problem] = [undefined, undefined];
  }

  /** A treatment's points, for the species that a run has and under the names that it has for them. */
  pointsFor(names: readonly string[], treatment = this.plotted): Point[] {
    if (!this.current) return [];
    const { record } = this.current;
    const newNames = earlierNamesIn(record, names);
    return this.points.flatMap((point) => {
      if (point.treatment !== treatment) return [];
      const species = newNames.size > 0 ? renamedSpecies(point.species, record, newNames) : point.species;
      return speciesIn(species, names).every((name) => names.includes(name)) ? { ...point, species } : [];
    });
  }
}

export const counts = new ProjectCounts();

/** A table with one treatment need not name it. */
export const treatmentLabel = (name: string): string => name || 'All counts';
