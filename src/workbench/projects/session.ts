// One open project: its run_params as last read or saved, its unsaved edits, and a watch on the file.
import { accessSync, constants, existsSync, realpathSync, statSync, unwatchFile, watchFile } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  encodingWarning,
  readRunParams,
  RUN_PARAMS_NAMES,
  type RunParams,
  writeRunParams,
} from '../../params/index.ts';
import { removeLeftovers, writeAtomically } from '../files/atomic-file.ts';
import { explainError } from '../files/explain-error.ts';
import { type Draft, DraftFile, fingerprint } from './drafts.ts';
import { unusedPath } from '../files/inside.ts';
import { locateParamsFile, ORIGINAL_PARAMS_FILE } from './params-file.ts';
import { readSmallFile } from '../files/small-file.ts';
import { readDocument } from './read-document.ts';

/** Polling, unlike the system's notifications, also works in synced and network folders. */
const WATCH_INTERVAL_MS = 700;

const READ_ONLY_MESSAGE = 'This project is read-only. Use Save as to make a copy to work on.';

/** A document with the fingerprint of the run_params that it was read from, or that was edited to make it. */
export interface Revised {
  document: RunParams;
  revision: string;
}

export interface Saved extends Revised {
  /** Where the file's encoding had to be guessed. */
  encodingWarning?: string;
}

export interface OpenProject {
  folder: string;
  name: string;
  readOnly: boolean;
  saved: Saved;
  /** `recovered` edits were left by an earlier session, and not by this one before the page was reloaded. */
  unsaved?: Revised & { editedAt: string; recovered: boolean };
  /** Why unsaved edits cannot be kept. */
  draftProblem?: string;
}

export type OnDisk = Saved | { unreadable: string; revision: string };

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    // An administrator passes that check whatever the mode. On Windows, ordinary folders often carry the read-only mark.
    return process.platform === 'win32' || (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/** Comments are in no document, and so would be lost by a save. */
function hasComments(bytes: Buffer): boolean {
  const outsideStrings = bytes
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/"[^"\n]*"/g, '');
  return /#|\/[/*]/.test(outsideStrings);
}

export class ProjectSession {
  readonly folder: string;
  readonly readOnly: boolean;
  readonly #file: string;
  readonly #drafts: DraftFile;
  #saved: Saved;
  #draft?: Draft;
  #draftIsRecovered = true;
  #draftProblem?: string;
  #onTouch?: () => void;

  /** `path` is the project's folder or its run_params. */
  constructor(path: string, settingsFolder: string) {
    const file = locateParamsFile(path);
    if (!RUN_PARAMS_NAMES.includes(basename(file))) {
      throw new Error(`${basename(file)} is not a project's run_params. Use Import to make a project from it.`);
    }
    this.folder = realpathSync(dirname(file));
    this.#file = join(this.folder, basename(file));
    // The run_params in a run's own folder is the record of what was run.
    this.readOnly = !isWritable(this.folder) || !isWritable(this.#file) || existsSync(join(this.folder, 'run.json'));
    this.#saved = this.#read(readSmallFile(this.#file));
    this.#drafts = new DraftFile(settingsFolder, this.folder);
    try {
      this.#draft = this.#drafts.read();
    } catch (error) {
      this.#draftProblem = explainError(error);
    }
    // A crash between a save and the removal of its draft leaves nothing to recover.
    if (this.#draft && fingerprint(writeRunParams(this.#draft.document)) === this.#saved.revision) this.keepDraft();
  }

  #read(bytes: Buffer): Saved {
    const document = readDocument(bytes, this.#file);
    return { document, revision: fingerprint(bytes), encodingWarning: encodingWarning(bytes) };
  }

  describe(): OpenProject {
    return {
      folder: this.folder,
      name: basename(this.folder),
      readOnly: this.readOnly,
      saved: this.#saved,
      unsaved: this.#draft && { ...this.#draft, recovered: this.#draftIsRecovered },
      draftProblem: this.#draftProblem,
    };
  }

  /** This session's edits, where there are any. */
  get unsaved(): Revised | undefined {
    return this.#draftIsRecovered ? undefined : this.#draft;
  }

  /** Without edits, forgets those that were kept. */
  keepDraft(edits?: Revised): void {
    this.#draft = edits && { project: this.folder, editedAt: new Date().toISOString(), ...edits };
    this.#draftIsRecovered = false;
    if (this.#draftProblem) return;
    if (this.#draft) this.#drafts.write(this.#draft);
    else this.#drafts.remove();
  }

  requireWritable(): void {
    if (this.readOnly) throw new Error(READ_ONLY_MESSAGE);
    if (existsSync(this.folder)) return;
    throw new Error(
      `The project is no longer at ${this.folder}. If it was moved or renamed, open it at its new place. Save as keeps any unsaved edits.`,
    );
  }

  /** Returns the new revision, or writes nothing and returns undefined if the file is not the one that was edited. */
  save({ document, revision }: Revised): string | undefined {
    this.requireWritable();
    if (existsSync(this.#file)) {
      const before = readSmallFile(this.#file);
      if (fingerprint(before) !== revision) return undefined;
      const { document: readable, problems } = readRunParams(before);
      const newer = problems.find(({ path, severity }) => path[0] === 'formatVersion' && severity === 'error');
      if (newer) throw new Error(newer.message);
      if (!readable || hasComments(before) || encodingWarning(before))
        writeAtomically(unusedPath(join(this.folder, ORIGINAL_PARAMS_FILE)), before);
    }
    const text = writeRunParams(document);
    removeLeftovers(this.#file);
    writeAtomically(this.#file, text);
    this.#saved = { document, revision: fingerprint(text) };
    this.keepDraft();
    return this.#saved.revision;
  }

  readAgain(): OnDisk {
    let revision = '';
    try {
      const bytes = readSmallFile(this.#file);
      revision = fingerprint(bytes);
      if (revision !== this.#saved.revision) this.#saved = this.#read(bytes);
      return this.#saved;
    } catch (error) {
      return { unreadable: explainError(error), revision };
    }
  }

  watch(onTouch: () => void): void {
    watchFile(this.#file, { interval: WATCH_INTERVAL_MS, persistent: false }, (this.#onTouch = onTouch));
  }

  close(): void {
    if (this.#onTouch) unwatchFile(this.#file, this.#onTouch);
  }
}
