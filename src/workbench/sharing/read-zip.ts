// Unpacks a colleague's zip. Nothing in it is trusted: not its names, its sizes or its checksums.
import { type FileHandle, open, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as zip from '@zip.js/zip.js/lib/zip-core-native.js';
import { makeFolders } from '../files/folders.ts';
import { pathInside } from '../files/inside.ts';
import type { Transfer } from './transfer.ts';
import { type PackedFile, projectFilesIn, Refusal } from './zip-directory.ts';

/** What a file or folder takes of a disk, however small. */
const BLOCK_BYTES = 4096;

/** Reads a zip of any size from the disk, a piece at a time. */
class DiskReader extends zip.Reader<FileHandle> {
  readonly #file: FileHandle;

  constructor(file: FileHandle, size: number) {
    super(file);
    this.#file = file;
    this.size = size;
  }

  override async readUint8Array(position: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.size - position)));
    const { bytesRead } = await this.#file.read(bytes, 0, bytes.length, position);
    return bytes.subarray(0, bytesRead);
  }
}

async function checkRoom(folder: string, files: PackedFile[]): Promise<void> {
  const { bavail, bsize } = await statfs(folder);
  const needed = files.reduce(
    (total, { name, entry }) => total + entry.uncompressedSize + BLOCK_BYTES * name.split('/').length,
    0,
  );
  const gigabytes = (bytes: number): string => `${Number((bytes / 1e9).toPrecision(2)).toLocaleString('en')} GB`;
  if (needed > (bavail * bsize) / 2)
    throw new Refusal(
      `it would unpack to ${gigabytes(needed)}, more than half of the ${gigabytes(bavail * bsize)} that are free on this disk`,
    );
}

async function unpack(files: PackedFile[], folder: string, { signal, onProgress }: Transfer): Promise<void> {
  const total = files.reduce((bytes, { entry }) => bytes + entry.uncompressedSize, 0);
  let done = 0;
  for (const { name, entry } of files) {
    const path = pathInside(folder, name);
    makeFolders(dirname(path));
    const output = await open(path, 'wx');
    async function write(chunk: Uint8Array): Promise<void> {
      await output.appendFile(chunk);
      onProgress?.((done += chunk.length), total);
    }
    try {
      // zip.js stops an entry that turns out longer than it said.
      await entry.getData(new WritableStream({ write }), { signal });
    } catch (error) {
      throw Object.assign(error as Error, { entryName: name });
    } finally {
      await output.close();
    }
  }
}

function explain(error: NodeJS.ErrnoException & { entryName?: string }): Error {
  const refused = (why: string): Error => new Error(`This zip was not opened: ${why}.`, { cause: error });
  const damaged = (how: string): Error =>
    new Error(`This zip is damaged: ${how}. Ask for it to be sent again.`, { cause: error });
  if (error instanceof Refusal) return refused(error.message);
  if (error.syscall !== undefined) {
    const isClash = error.code === 'EEXIST' || error.code === 'ENOTDIR';
    return isClash ? refused('two files in it have the same name') : error;
  }
  switch (error.message) {
    case zip.ERR_UNSUPPORTED_COMPRESSION:
      return refused(
        `${error.entryName ?? 'a file in it'} is compressed by a method that Weaver cannot read. Unpack it yourself, and open its folder`,
      );
    case zip.ERR_SPLIT_ZIP_FILE:
      return refused('it is one part of a zip that was split. Unpack it yourself, and open its folder');
    case zip.ERR_BAD_FORMAT:
    case zip.ERR_EOCDR_NOT_FOUND:
      return damaged('it is cut short, or is no zip');
  }
  return damaged(
    error.entryName ? `${error.entryName} is not as it was packed` : 'its list of files does not match what it holds',
  );
}

/** Into an empty folder. After an error the folder may hold part of it. */
export async function readZip(path: string, folder: string, transfer: Transfer): Promise<void> {
  const file = await open(path);
  try {
    const files = await projectFilesIn(new DiskReader(file, (await file.stat()).size));
    await checkRoom(folder, files);
    await unpack(files, folder, transfer);
  } catch (error) {
    transfer.signal?.throwIfAborted();
    throw explain(error as Error);
  } finally {
    await file.close();
  }
}
