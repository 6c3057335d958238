// The state to resume from. A file is: MAGIC, the header's length as uint32, the header as JSON, the world's arrays as the
// header lists them, and a CRC-32 of all before it. Numbers are little-endian.
import { existsSync, fstatSync, fsyncSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { refuseNewerFormat } from '../../params/format-version.ts';
import {
  restoreCounts,
  savedArrays,
  savedCounts,
  type SavedCounts,
  restoreDerivedState,
  type World,
} from '../../engine/index.ts';
import { discard, renamePatiently, RUN_PATIENCE_MS, syncFolder } from '../files/atomic-file.ts';
import { bytesOf, readAll, withFile, writeAll } from '../files/descriptors.ts';
import { describeArray, emptyArrayLike, findMisfit, type StoredArray } from './checkpoint-arrays.ts';
import { CHECKPOINT_MIGRATIONS, type Conversion } from './checkpoint-migrations.ts';
import { withoutUnmarkedKeys } from './ignored-keys.ts';
import type { Ledger } from './ledger.ts';
import { CHECKPOINT_FILES, PARTIAL_CHECKPOINT_FILE as PARTIAL } from './output-names.ts';
import type { TextMarks } from './text-mark.ts';
import { RunRefused } from './refusal.ts';

export const CHECKPOINT_FORMAT_VERSION = CHECKPOINT_MIGRATIONS.length + 1;

const [LATEST, PREVIOUS] = CHECKPOINT_FILES;
const MAGIC = 'WEAVERCK';
const PREAMBLE_BYTES = MAGIC.length + 4;
const CHUNK_BYTES = 2 ** 20;
const MAX_HEADER_BYTES = 2 ** 27;

export interface Checkpoint {
  formatVersion: number;
  /** The text of run_params, to tell whether it has been edited since. */
  parameters: string;
  counts: SavedCounts;
  /** Where it is absent, a migration lists them. */
  arrays?: StoredArray[];
  ledger: Ledger;
  textMarks: TextMarks;
}

function uint32(value: number): Uint8Array {
  return bytesOf(Uint32Array.of(value));
}

/** The checkpoint before is kept, and at no moment is there no whole one. */
export function writeCheckpoint(
  folder: string,
  world: World,
  state: Pick<Checkpoint, 'parameters' | 'ledger' | 'textMarks'>,
): void {
  const arrays = savedArrays(world);
  const checkpoint: Checkpoint = {
    formatVersion: CHECKPOINT_FORMAT_VERSION,
    counts: savedCounts(world),
    arrays: arrays.map(describeArray),
    ...state,
  };
  const header = Buffer.from(JSON.stringify(checkpoint));
  const [partial, latest] = [join(folder, PARTIAL), join(folder, LATEST)];
  try {
    withFile(partial, 'w', (descriptor) => {
      let position = 0;
      let crc = 0;
      for (const part of [
        Buffer.from(MAGIC),
        uint32(header.length),
        header,
        ...arrays.map(({ array }) => bytesOf(array)),
      ]) {
        if (part.length > 0) crc = crc32(part, crc);
        writeAll(descriptor, part, position);
        position += part.length;
      }
      writeAll(descriptor, uint32(crc), position);
      fsyncSync(descriptor);
    });
    if (existsSync(latest)) renamePatiently(latest, join(folder, PREVIOUS), RUN_PATIENCE_MS);
    renamePatiently(partial, latest, RUN_PATIENCE_MS);
  } catch (error) {
    discard(partial);
    throw error;
  }
  syncFolder(folder);
}

function isWhole(descriptor: number): boolean {
  const end = fstatSync(descriptor).size - 4;
  if (end < PREAMBLE_BYTES) return false;
  const chunk = Buffer.alloc(CHUNK_BYTES);
  let crc = 0;
  for (let position = 0; position < end; position += CHUNK_BYTES) {
    const part = chunk.subarray(0, Math.min(CHUNK_BYTES, end - position));
    if (!readAll(descriptor, part, position)) return false;
    crc = crc32(part, crc);
  }
  return readAll(descriptor, chunk.subarray(0, 4), end) && chunk.readUInt32LE() === crc;
}

function readHeader(descriptor: number): { checkpoint: Checkpoint; arraysStart: number } | undefined {
  const preamble = Buffer.alloc(PREAMBLE_BYTES);
  if (!readAll(descriptor, preamble, 0) || preamble.toString('latin1', 0, MAGIC.length) !== MAGIC) return undefined;
  const header = Buffer.alloc(Math.min(MAX_HEADER_BYTES, preamble.readUInt32LE(MAGIC.length)));
  if (!readAll(descriptor, header, PREAMBLE_BYTES)) return undefined;
  return { checkpoint: JSON.parse(header.toString()), arraysStart: PREAMBLE_BYTES + header.length };
}

export interface FoundCheckpoint extends Checkpoint {
  name: string;
  arraysStart: number;
}

/** Newest first; one that is damaged gives only its name. Nothing is changed. */
export function* readCheckpoints(folder: string): Generator<FoundCheckpoint | { damaged: string }> {
  for (const name of [LATEST, PREVIOUS]) {
    const file = join(folder, name);
    if (!existsSync(file)) continue;
    const found = withFile(file, 'r', (descriptor) => isWhole(descriptor) && readHeader(descriptor));
    if (!found) {
      yield { damaged: name };
      continue;
    }
    const { checkpoint, arraysStart } = found;
    refuseNewerFormat(file, checkpoint.formatVersion, CHECKPOINT_FORMAT_VERSION, RunRefused);
    yield { ...checkpoint, parameters: withoutUnmarkedKeys(checkpoint.parameters), name, arraysStart };
  }
}

export function loadCheckpoint(folder: string, checkpoint: FoundCheckpoint, world: World): void {
  const file = join(folder, checkpoint.name);
  const refuse = (why: string): never => {
    throw new RunRefused(`${file} does not fit this run: ${why}. Delete it, and the run resumes from an earlier day.`);
  };
  restoreCounts(world, checkpoint.counts);
  const wanted = savedArrays(world);
  const migrations = CHECKPOINT_MIGRATIONS.slice(checkpoint.formatVersion - 1);
  const conversionsOf = (name: string): Conversion[] => migrations.flatMap((one) => one.conversions?.[name] ?? []);
  const stored = checkpoint.arrays ?? migrations[0]?.listArrays?.(wanted) ?? [];
  const misfit = findMisfit(stored, wanted, (name) => conversionsOf(name).length > 0);
  if (misfit) refuse(misfit);

  const unread = new Map(wanted.map((one) => [one.name, one]));
  withFile(file, 'r', (descriptor) => {
    let position = checkpoint.arraysStart;
    for (const { name, bytes } of stored) {
      const [{ array }, conversions] = [unread.get(name)!, conversionsOf(name)];
      const asStored = conversions.length > 0 ? emptyArrayLike(array, bytes) : array;
      readAll(descriptor, bytesOf(asStored), position);
      const converted = conversions.reduce((older, convert) => convert(older, world), asStored);
      if (converted.length !== array.length) refuse(`its ${name} has another length`);
      if (converted !== array) array.set(converted);
      unread.delete(name);
      position += bytes;
    }
    if (position + 4 !== fstatSync(descriptor).size) refuse('it has another length');
  });
  for (const { array, absent } of unread.values()) array.fill(absent!);
  restoreDerivedState(world);
}

/** Removes those newer than the one to be kept, or all: the outputs they counted on are about to be cut back. */
export function dropCheckpoints(folder: string, kept?: FoundCheckpoint): void {
  for (const name of [PARTIAL, LATEST, PREVIOUS]) {
    if (name === kept?.name) return;
    rmSync(join(folder, name), { force: true });
  }
}

/** A finished run has no days at risk, and one checkpoint is enough to extend it. */
export function dropPreviousCheckpoint(folder: string): void {
  if (existsSync(join(folder, LATEST))) discard(join(folder, PREVIOUS));
}
