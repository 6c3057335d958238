// Unpacks a colleague's zip. Nothing in it is trusted: not its names, its sizes or its checksums.
import { createWriteStream } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { dirname, posix } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { makeFolders } from '../files/folders.ts';
import { pathInside } from '../files/inside.ts';
import { PARAMS_FILE } from '../projects/params-file.ts';
import type { Transfer } from './write-zip.ts';

const MOST_ENTRIES = 1_000_000;
/** What a file or folder takes of a disk, however small. */
const BLOCK_BYTES = 4096;
const [TYPE_BITS, SYMBOLIC_LINK] = [0o170000, 0o120000];
/** What macOS adds to a zip. */
const LITTER = /(^|\/)(__MACOSX\/|\.DS_Store$)/;
/** A colon would name a hidden stream on Windows, and these names a device. */
const UNSAFE_ON_WINDOWS = /[:\p{Cc}]|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.[^/]*)?(\/|$)/iu;

class Refusal extends Error {}

function entriesOf(zip: ZipFile): Promise<Entry[]> {
  if (zip.entryCount > MOST_ENTRIES) throw new Refusal('it holds over a million files');
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) => {
      if (!entry.fileName.endsWith('/') && !LITTER.test(entry.fileName)) entries.push(entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}

const contentsOf = (zip: ZipFile, entry: Entry): Promise<Readable> =>
  new Promise((resolve, reject) =>
    zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream))),
  );

/** The entries in the outermost folder that has a run_params, by their names within it. */
function projectIn(entries: Entry[]): [string, Entry][] {
  for (const entry of entries) {
    if (((entry.externalFileAttributes >>> 16) & TYPE_BITS) === SYMBOLIC_LINK)
      throw new Refusal(`"${entry.fileName}" in it is a symbolic link`);
    if (entry.isEncrypted()) throw new Refusal('it has a password. Unpack it yourself, and open its folder');
    if (UNSAFE_ON_WINDOWS.test(entry.fileName))
      throw new Refusal(`"${entry.fileName}" in it is not a safe name for a file`);
  }
  const depthOf = (name: string): number => name.split('/').length;
  const [first, second] = entries
    .map(({ fileName }) => fileName)
    .filter((name) => posix.basename(name) === PARAMS_FILE)
    .sort((a, b) => depthOf(a) - depthOf(b));
  if (!first) throw new Refusal('it has no run_params, so it is not a Weaver project');
  if (second && depthOf(second) === depthOf(first))
    throw new Refusal('it holds several projects. Unpack it yourself, and open one');
  const root = first.slice(0, -PARAMS_FILE.length);
  return entries
    .filter(({ fileName }) => fileName.startsWith(root))
    .map((entry) => [entry.fileName.slice(root.length), entry]);
}

async function checkRoom(folder: string, files: [string, Entry][]): Promise<void> {
  const { bavail, bsize } = await statfs(folder);
  const needed = files.reduce(
    (total, [name, entry]) => total + entry.uncompressedSize + BLOCK_BYTES * name.split('/').length,
    0,
  );
  const gigabytes = (bytes: number): string => `${Number((bytes / 1e9).toPrecision(2)).toLocaleString('en')} GB`;
  if (needed > (bavail * bsize) / 2)
    throw new Refusal(
      `it would unpack to ${gigabytes(needed)}, more than half of the ${gigabytes(bavail * bsize)} that are free on this disk`,
    );
}

async function unpack(zip: ZipFile, folder: string, { signal, onProgress }: Transfer): Promise<void> {
  const files = projectIn(await entriesOf(zip));
  await checkRoom(folder, files);
  const total = files.reduce((bytes, [, entry]) => bytes + entry.uncompressedSize, 0);
  let done = 0;
  for (const [name, entry] of files) {
    const path = pathInside(folder, name);
    makeFolders(dirname(path));
    let checksum = 0;
    // yauzl stops an entry that turns out longer than it said.
    await pipeline(
      await contentsOf(zip, entry),
      async function* (chunks) {
        for await (const chunk of chunks as AsyncIterable<Buffer>) {
          checksum = crc32(chunk, checksum);
          onProgress?.((done += chunk.length), total);
          yield chunk;
        }
      },
      createWriteStream(path, { flags: 'wx' }),
      { signal },
    );
    if (checksum !== entry.crc32) throw new Error(`${name} is not as it was packed`);
  }
}

function explain(error: NodeJS.ErrnoException): Error {
  const cause = { cause: error };
  if (error instanceof Refusal) return new Error(`This zip was not opened: ${error.message}.`, cause);
  const [, outside] = /^(?:invalid relative path|absolute path): (.*)/s.exec(error.message) ?? [];
  if (outside)
    return new Error(`This zip was not opened: "${outside}" in it would lie outside the project's folder.`, cause);
  if (error.code === 'EEXIST' || error.code === 'ENOTDIR')
    return new Error('This zip was not opened: two files in it have the same name.', cause);
  if (error.name === 'AbortError' || error.syscall) return error;
  const detail = /central directory/i.test(error.message)
    ? 'it is cut short, or is no zip'
    : error.message.replace(/\.$/, '');
  return new Error(`This zip is damaged: ${detail}. Ask for it to be sent again.`, cause);
}

/** Into an empty folder. After an error the folder may hold part of it. */
export async function readZip(file: string, folder: string, transfer: Transfer = {}): Promise<void> {
  let zip: ZipFile | undefined;
  try {
    zip = await new Promise<ZipFile>((resolve, reject) =>
      yauzl.open(file, { lazyEntries: true, autoClose: false }, (error, opened) =>
        error ? reject(error) : resolve(opened),
      ),
    );
    await unpack(zip, folder, transfer);
  } catch (error) {
    throw explain(error as Error);
  } finally {
    zip?.close();
  }
}
