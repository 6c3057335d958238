import { createReadStream, existsSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { renameWhenFree } from '../files/atomic-file.ts';
import type { Purpose } from '../files/layout.ts';
import { portableName, portablePaths } from '../files/portable-names.ts';
import { FIT_FILE } from '../fits/design-file.ts';
import { isRunLocked } from '../run-folder/lock.ts';
import { bytesOf, listProject, type ProjectFile } from './contents.ts';
import { sharedText } from './own-paths.ts';
import { type Transfer, withTemporaryPath } from './transfer.ts';

export const SHARE_LEVELS = ['parameters', 'results', 'everything'] as const;
export type ShareLevel = (typeof SHARE_LEVELS)[number];

const PURPOSES: Record<ShareLevel, Purpose[]> = {
  parameters: ['parameters'],
  results: ['parameters', 'results'],
  everything: ['parameters', 'results', 'perAnimal', 'checkpoints', 'replaced'],
};

export const filesAt = (level: ShareLevel, files: ProjectFile[], withCounts = false): ProjectFile[] =>
  files.filter(({ purpose }) => PURPOSES[level].includes(purpose) || (withCounts && purpose === 'counts'));

function unusedZip(parent: string, name: string): string {
  for (let number = 1; ; number++) {
    const file = join(parent, `${name}${number > 1 ? ` ${number}` : ''}.zip`);
    if (!existsSync(file)) return file;
  }
}

async function pack(files: ProjectFile[], root: string, path: string, { signal, onProgress }: Transfer): Promise<void> {
  const names = portablePaths(files.map(({ name }) => name));
  const texts = files.map(sharedText);
  const total = bytesOf(files);
  let done = 0;
  let reading: Readable | undefined;

  const target = await open(path, 'wx');
  try {
    const zip = new ZipFile();
    const output = zip.outputStream as Readable;
    zip.on('error', (error) => output.destroy(error));
    files.forEach((file, index) => {
      const [name, text] = [`${root}/${names[index]}`, texts[index]];
      if (text !== undefined) done += file.bytes;
      if (typeof text === 'string') zip.addBuffer(Buffer.from(text), name);
      if (text !== undefined) return;
      zip.addReadStreamLazy(
        name,
        { size: file.bytes, compressionLevel: file.purpose === 'checkpoints' ? 1 : 6 },
        (give) => {
          reading = createReadStream(file.path).on('error', (error) => output.destroy(error));
          give(null, reading);
          reading.on('data', ({ length }) => onProgress?.((done += length), total));
        },
      );
    });
    zip.end();
    await writeFile(target, output, { signal });
    await target.sync();
  } finally {
    reading?.destroy();
    await target.close();
  }
}

function refuseWhileRunning(files: ProjectFile[], level: ShareLevel): void {
  for (const [folder, own] of Map.groupBy(files, ({ owner }) => owner)) {
    const kind = own.some(({ path }) => basename(path) === FIT_FILE) ? 'fit' : 'run';
    if ((kind === 'fit' || level !== 'parameters') && isRunLocked(folder))
      throw new Error(`The ${kind} "${basename(folder)}" is running. Pause it, or let it end, before sharing results.`);
  }
}

/** Answers with the zip, which is there only once it is whole. */
export async function writeZip(
  project: string,
  level: ShareLevel,
  parent: string,
  transfer: Transfer,
  withCounts = false,
): Promise<string> {
  const files = filesAt(level, await listProject(project), withCounts);
  refuseWhileRunning(files, level);

  const name = portableName(basename(project));
  return withTemporaryPath(parent, transfer, async (partial) => {
    await pack(files, name, partial, transfer);
    const target = unusedZip(parent, name);
    await renameWhenFree(partial, target, transfer.signal);
    return target;
  });
}
