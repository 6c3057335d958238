// A new run's folder: its parameters, seed included, and its record. `executeRun` does the rest.
import { randomInt } from 'node:crypto';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { MODEL_VERSION } from '../../engine/index.ts';
import { checkDocument, FORMAT_VERSION, type RunParams, withValue } from '../../params/index.ts';
import { makeFolders } from '../files/folders.ts';
import { PARAMS_FILE } from '../projects/params-file.ts';
import { studyOf, writeParameters } from './parameters.ts';
import { RUN_FORMAT_VERSION, writeRunRecord } from './record.ts';
import { FolderTaken } from './refusal.ts';
import { recordParameters } from './resolved-parameters.ts';
import type { BranchPoint, OutputLevel, RunRecord } from './types.ts';

export interface NewRun {
  seed?: number;
  days?: number;
  outputs: OutputLevel;
  branch?: BranchPoint;
  /** A branch has its parent's. */
  caveat?: string;
  /** The caller can make the folder again after a power cut, so its run.json need not be synced. */
  isRepeatable?: boolean;
}

/** A drawn seed is short enough to copy by hand, and fits R's integers. */
const DRAWN_SEEDS = 2 ** 31 - 1;

function claimFolder(folder: string): void {
  const taken = new FolderTaken(`${folder} already has files in it, and a run never overwrites another.`);
  if (statSync(folder, { throwIfNoEntry: false })?.isFile())
    throw new FolderTaken(`${folder} is a file, not a folder.`);
  makeFolders(folder);
  if (readdirSync(folder).length > 0) throw taken;
  try {
    // Of two runs started at once, only one can make this file.
    writeFileSync(join(folder, PARAMS_FILE), '', { flag: 'wx' });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'EEXIST' ? taken : error;
  }
}

export function createRun(folder: string, document: RunParams, run: NewRun): RunRecord {
  const study = studyOf(checkDocument(document));
  const { simulation } = study;
  const seed = run.seed ?? simulation.seed ?? randomInt(1, DRAWN_SEEDS);
  const plannedDays = run.days ?? simulation.days;
  const seeded = withValue(document, ['simulation', 'seed'], String(seed));
  const now = new Date().toISOString();

  claimFolder(folder);
  try {
    writeParameters(folder, withValue(seeded, ['simulation', 'runDays'], String(plannedDays)), {
      sync: run.isRepeatable ? 'contents' : 'all',
    });
    return writeRunRecord(
      folder,
      {
        formatVersion: RUN_FORMAT_VERSION,
        status: 'running',
        caveat: run.caveat,
        paramsFormat: FORMAT_VERSION,
        branch: run.branch,
        seed,
        appVersion: version,
        modelVersion: MODEL_VERSION,
        outputs: run.outputs,
        plannedDays,
        createdAt: now,
        updatedAt: now,
        ...recordParameters(seeded, { ...study, simulation: { ...simulation, seed } }),
      },
      { sync: run.isRepeatable ? 'nothing' : 'all' },
    );
  } catch (error) {
    // Left empty, the folder can be tried again once the disk has room.
    rmSync(join(folder, PARAMS_FILE), { force: true });
    throw error;
  }
}
