import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { discard, renamePatiently } from '../files/atomic-file.ts';
import { isRunLocked } from '../run-folder/lock.ts';
import { bytesOf, listProject, type ProjectFile, type Purpose } from './contents.ts';
import { sharedText } from './own-paths.ts';

export const SHARE_LEVELS = ['parameters', 'results', 'everything'] as const;
export type ShareLevel = (typeof SHARE_LEVELS)[number];

export interface Transfer {
  signal?: AbortSignal;
  /** In bytes, as they are outside the zip. */
  onProgress?: (done: number, total: number) => void;
}

const PURPOSES: Record<ShareLevel, Purpose[]> = {
  parameters: ['parameters'],
  results: ['parameters', 'results'],
  everything: ['parameters', 'results', 'perAnimal', 'checkpoints', 'other'],
};

export const filesAt = (level: ShareLevel, files: ProjectFile[]): ProjectFile[] =>
  files.filter(({ purpose }) => PURPOSES[level].includes(purpose));

function unusedZip(parent: string, name: string): string {
  for (let number = 1; ; number++) {
    const file = join(parent, `${name}${number > 1 ? ` ${number}` : ''}.zip`);
    if (!existsSync(file)) return file;
  }
}

/** Answers with the zip, which is there only once it is whole. */
export async function writeZip(
  project: string,
  level: ShareLevel,
  parent: string,
  { signal, onProgress }: Transfer = {},
): Promise<string> {
  const files = filesAt(level, await listProject(project));
  const busy = [...new Set(files.flatMap(({ run }) => run ?? []))].find(isRunLocked);
  if (busy && level !== 'parameters')
    throw new Error(`The run "${basename(busy)}" is going on. Pause it, or let it end, before sharing results.`);

  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  zip.on('error', (error) => output.destroy(error));
  const total = bytesOf(files);
  let done = 0;
  let reading: Readable | undefined;
  for (const file of files) {
    const [name, text] = [`${basename(project)}/${file.name}`, sharedText(file)];
    if (text !== undefined) done += file.bytes;
    if (typeof text === 'string') zip.addBuffer(Buffer.from(text), name);
    if (text !== undefined) continue;
    zip.addReadStreamLazy(
      name,
      { size: file.bytes, compressionLevel: file.purpose === 'checkpoints' ? 1 : 6 },
      (give) => {
        reading = createReadStream(file.path).on('error', (error) => output.destroy(error));
        give(null, reading);
        reading.on('data', ({ length }) => onProgress?.((done += length), total));
      },
    );
  }
  zip.end();

  const target = unusedZip(parent, basename(project));
  const partial = `${target}.partial`;
  try {
    await pipeline(output, createWriteStream(partial, { flush: true }), { signal });
    renamePatiently(partial, target);
    return target;
  } finally {
    reading?.destroy();
    discard(partial);
  }
}
