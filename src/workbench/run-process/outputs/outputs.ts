// Everything that a run writes as it goes. Opening the outputs at a checkpoint cuts them back to that day.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Crew, World } from '../../../engine/index.ts';
import { renamePatiently, RUN_PATIENCE_MS, syncFolder } from '../../files/atomic-file.ts';
import { syncFile } from '../../files/descriptors.ts';
import { makeFolder } from '../../files/folders.ts';
import type { Ledger } from '../../run-folder/ledger.ts';
import {
  ANIMALS_FOLDER,
  animalsFile,
  dayInName,
  GROWING_OUTPUTS,
  isAnimalsFile,
  isSnapshotFile,
  MATRICES_FOLDER,
  matrixFiles,
  SNAPSHOTS_FOLDER,
  snapshotStems,
  SUMMARY_FILE,
  TRAITS_FILE,
} from '../../run-folder/output-names.ts';
import { RESULTS_FILE } from '../../run-folder/results-schema.ts';
import type { OutputLevel } from '../../run-folder/types.ts';
import { addAnimalsOfTheDay, addNewbornRows } from './animal-rows.ts';
import { addSummaryRow } from './daily-summary.ts';
import { writeMatrices } from './matrices.ts';
import { resultsReach } from './results-check.ts';
import { ResultsWriter } from './results-writer.ts';
import { writeSnapshots } from './snapshots.ts';
import { TextFile, writeTextFile } from './text-file.ts';
import { holdsMark, NO_TEXT, type TextMarks } from '../../run-folder/text-mark.ts';

export interface OutputMark {
  day: number;
  textMarks: TextMarks;
}

/** What is wrong with the outputs, unless all that a checkpoint counts on having been written is still there. */
export function faultyOutput(folder: string, { day, textMarks }: OutputMark): string | undefined {
  const marks = Object.entries({ [SUMMARY_FILE]: textMarks.summary, [TRAITS_FILE]: textMarks.traits });
  const changed = marks.find(([name, mark]) => !holdsMark(join(folder, name), mark));
  if (changed) return `${changed[0]} has been changed or deleted`;
  return resultsReach(folder, day) ? undefined : `${RESULTS_FILE} is damaged or lacks some days`;
}

/** Moves all outputs into a new folder within the run's. */
export function setOutputsAside(folder: string, aside: string): void {
  makeFolder(aside);
  for (const name of [...GROWING_OUTPUTS, `${RESULTS_FILE}-shm`, MATRICES_FOLDER])
    if (existsSync(join(folder, name))) renamePatiently(join(folder, name), join(aside, name), RUN_PATIENCE_MS);
}

function removeFiles(folder: string, isStale: (name: string) => boolean): void {
  if (!existsSync(folder)) return;
  for (const name of readdirSync(folder)) if (isStale(name)) rmSync(join(folder, name));
}

function removeFilesAfter(folder: string, { study }: World, day: number): void {
  const stems = snapshotStems(study);
  removeFiles(join(folder, ANIMALS_FOLDER), (name) => dayInName(name) > day && isAnimalsFile(name));
  removeFiles(join(folder, SNAPSHOTS_FOLDER), (name) => dayInName(name) > day && isSnapshotFile(name, stems));
  // The matrices are of the run as it last stopped, and must not pass for those of a run that then crashes.
  const matrices = Object.values(matrixFiles(study));
  removeFiles(join(folder, MATRICES_FOLDER), (name) => matrices.includes(name));
}

export class Outputs {
  private readonly folder: string;
  private readonly world: World;
  private readonly level: OutputLevel;
  private readonly results: ResultsWriter;
  private readonly summary: TextFile;
  private readonly traits?: TextFile;
  /** Files written since the last `sync`. */
  private unsynced: string[] = [];

  constructor(folder: string, world: World, crew: Crew, level: OutputLevel, kept?: OutputMark) {
    this.folder = folder;
    this.world = world;
    this.level = level;
    // First, so that nothing is cut back where another program holds it.
    this.results = new ResultsWriter(folder, world, crew, kept?.day);
    try {
      removeFilesAfter(folder, world, kept?.day ?? -1);
      this.summary = new TextFile(join(folder, SUMMARY_FILE), kept?.textMarks.summary.length);
      if (level === 'all' && world.study.simulation.saveConstitutiveTraits) {
        this.traits = new TextFile(join(folder, TRAITS_FILE), kept?.textMarks.traits.length);
      }
    } catch (error) {
      this.close();
      throw error;
    }
  }

  addDay(): void {
    const { world } = this;
    const { animalFileInterval, snapshotInterval } = world.study.simulation;
    const isDue = (interval: number): boolean =>
      this.level === 'all' && interval > 0 && world.today.day % interval === 0;
    addSummaryRow(this.summary, world);
    if (this.traits) addNewbornRows(this.traits, world);
    if (isDue(animalFileInterval)) {
      const path = join(this.subfolder(ANIMALS_FOLDER), animalsFile(world.today.day));
      writeTextFile(path, (file) => addAnimalsOfTheDay(file, world));
      this.unsynced.push(path);
    }
    if (isDue(snapshotInterval)) this.unsynced.push(...writeSnapshots(this.subfolder(SNAPSHOTS_FOLDER), world));
    this.results.addDay();
  }

  /** Does a small part of the writing that waits, and returns whether there was any. */
  workOnBacklog(): boolean {
    return this.results.file.workOnBacklog();
  }

  /** Lets other programs see the days so far. */
  publish(): void {
    this.summary.flush();
    this.traits?.flush();
    this.results.file.commit();
  }

  /** Makes the days so far durable. */
  sync(): TextMarks {
    for (const path of this.unsynced) syncFile(path);
    for (const folder of new Set(this.unsynced.map(dirname))) syncFolder(folder);
    this.unsynced = [];
    this.results.file.sync();
    return { summary: this.summary.sync(), traits: this.traits?.sync() ?? NO_TEXT };
  }

  /** Makes all outputs durable, for a run that ends without a checkpoint. The file system's journal keeps their names. */
  finish(): void {
    for (const path of this.unsynced.splice(0)) syncFile(path);
    this.summary.sync();
    this.traits?.sync();
    this.results.file.finish();
  }

  /** What is written when the run stops. A world left in mid-day has no last frame to give. */
  conclude(ledger: Ledger): void {
    if (this.world.today.day === ledger.day) this.results.closeLastDay();
    this.unsynced.push(...writeMatrices(this.folder, this.world, ledger));
  }

  close(): void {
    this.results.file.close();
    // The constructor may not have got this far.
    this.summary?.close();
    this.traits?.close();
  }

  private subfolder(name: string): string {
    makeFolder(join(this.folder, name));
    return join(this.folder, name);
  }
}
